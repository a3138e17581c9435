package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.folder.Staging;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.spark.row.CarryingRow;
import dev.cliquemill.spark.row.Result;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;

/** Brings a run's best hits and their structures to the driver, for an {@link Illustrator}. */
final class ShownHits {
    private static final int MOST = 12;

    private static final Comparator<PairResult> BEST_FIRST = Comparator.<PairResult>comparingDouble(
                    hit -> -hit.overlap().similarity())
            .thenComparing(hit -> String.valueOf(hit.queryId()))
            .thenComparing(hit -> String.valueOf(hit.targetId()));

    private ShownHits() {}

    /** Writes nothing if there is no hit. */
    static <M> List<StagedFile> write(
            Illustrator<M> illustrator, JavaRDD<Result> results, Lookup lookup, Staging staging) throws IOException {
        JavaRDD<byte[]> candidates = results.filter(
                        result -> result.statistics().status().isHit())
                .map(ShownHits::plain)
                .mapPartitions(hits -> best(hits).stream().map(Codec::pack).iterator());
        List<PairResult> hits = best(Tasks.collect(candidates).stream()
                .map(bytes -> Codec.unpack(bytes, PairResult.class))
                .iterator());
        if (hits.isEmpty()) {
            return List.of();
        }
        Map<String, byte[]> queries =
                lookup.queries().packed(hits.stream().map(PairResult::queryId).collect(Collectors.toSet()));
        Map<String, byte[]> targets =
                lookup.targets().packed(hits.stream().map(PairResult::targetId).collect(Collectors.toSet()));
        return List.of(illustrator.illustrate(
                hits.stream()
                        .map(hit -> new Illustrator.ShownHit<>(
                                hit,
                                illustrator.unpack(Objects.requireNonNull(queries.get(hit.queryId()))),
                                illustrator.unpack(Objects.requireNonNull(targets.get(hit.targetId())))))
                        .toList(),
                staging));
    }

    private static PairResult plain(Result result) {
        return result instanceof CarryingRow carrying ? plain(carrying.row()) : (PairResult) result;
    }

    /** A run with {@code --top} can have a pair in both directions, so twice as many are kept until the end. */
    private static List<PairResult> best(Iterator<PairResult> hits) {
        TreeSet<PairResult> kept = new TreeSet<>(BEST_FIRST);
        hits.forEachRemaining(hit -> {
            if (kept.add(hit) && kept.size() > 2 * MOST) {
                kept.pollLast();
            }
        });
        Set<Set<String>> seen = new HashSet<>();
        return kept.stream()
                .filter(hit -> seen.add(new HashSet<>(hit.keys())))
                .limit(MOST)
                .toList();
    }
}
