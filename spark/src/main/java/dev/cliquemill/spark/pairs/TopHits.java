package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.Groups;
import dev.cliquemill.spark.row.Result;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** Keeps each query's best hits of all tiles, ties going to the smaller id. Rows that are not hits all stay. */
final class TopHits {
    private static final Comparator<PairResult> BEST_FIRST = Comparator.<PairResult>comparingDouble(
                    hit -> -hit.overlap().similarity())
            .thenComparing(hit -> String.valueOf(hit.targetId()));

    private TopHits() {}

    /** In an all-against-all run, each hit is a candidate for both of its structures, so it is also turned round. */
    static JavaRDD<Result> select(JavaRDD<Result> results, int top, boolean symmetric) {
        return results.map(result -> (PairResult) result)
                .flatMap(row -> (symmetric && isHit(row) ? List.of(row, row.swapped()) : List.of(row)).iterator())
                .mapToPair(row -> new Tuple2<>(String.valueOf(row.queryId()), Codec.pack(row)))
                .repartitionAndSortWithinPartitions(new HashPartitioner(results.getNumPartitions()))
                .mapPartitions(sorted ->
                        Groups.of(sorted).flatMap(group -> best(group, top)).iterator());
    }

    private static Stream<Result> best(List<byte[]> group, int top) {
        List<PairResult> rows = group.stream()
                .map(bytes -> Codec.unpack(bytes, PairResult.class))
                .toList();
        // A reused symmetric run holds a hit in both directions already.
        Set<String> seen = new HashSet<>();
        Stream<PairResult> hits = rows.stream()
                .filter(row -> isHit(row) && seen.add(String.valueOf(row.targetId())))
                .sorted(BEST_FIRST)
                .limit(top);
        return Stream.concat(hits, rows.stream().filter(row -> !isHit(row)));
    }

    private static boolean isHit(PairResult row) {
        return row.statistics().status().isHit();
    }
}
