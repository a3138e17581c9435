package dev.cliquemill.spark.pairs;

import dev.cliquemill.Status;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.spark.engine.Cache;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.WorkItem;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.Optional;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * What an earlier library run has settled. Its misses have no rows, so it keeps a {@link Roster} of what it compared: two
 * structures on it are a miss unless there is a row for them.
 */
final class EarlierScreen {
    private final TileGrid.GridSide queries;
    private final TileGrid.GridSide targets;
    private final JavaRDD<PairResult> carried;

    /** Without {@code currentQueries}, the library is compared with itself. */
    EarlierScreen(Reuse reuse, Pairing pairing, @Nullable Library currentQueries, Library library, RunContext context) {
        PairMatcher<?> matcher = pairing.matcher();
        JavaRDD<String> roster = Roster.read(reuse);
        JavaRDD<PairResult> rows = reuse.rows()
                .map(row -> PairResult.of(row, matcher))
                .filter(row -> row.queryId() != null && row.targetId() != null);
        int partitions =
                (int) Math.max(2L * context.cores(), library.blocks().whole().bytes() / SizeCuts.MOST_BYTES);
        JavaPairRDD<String, String> targetIds = known(library, Roster.TARGET, roster, partitions);
        JavaPairRDD<String, String> queryIds =
                currentQueries == null ? targetIds : known(currentQueries, Roster.QUERY, roster, partitions);
        if (pairing.top() > 0) {
            // Only the top K hits were stored. If one of them has left the library, the next best is unknown, so the
            // query is screened again.
            queryIds = queryIds.subtractByKey(rows.mapToPair(row -> new Tuple2<>(row.targetId(), row.queryId()))
                    .subtractByKey(targetIds)
                    .mapToPair(Tuple2::swap));
            targetIds = currentQueries == null ? queryIds : targetIds;
        }
        this.carried = among(among(rows, targetIds, false), queryIds, true)
                .mapToPair(row -> new Tuple2<>(row.queryId() + '\0' + row.targetId(), Codec.pack(row)))
                .repartitionAndSortWithinPartitions(new HashPartitioner(partitions))
                .map(sorted -> Codec.unpack(sorted._2(), PairResult.class));
        this.targets = knownFirst(library, targetIds, matcher.filter(), context.cache());
        this.queries = currentQueries == null
                ? targets
                : knownFirst(currentQueries, queryIds, matcher.filter(), context.cache());
    }

    TileGrid.GridSide queries() {
        return queries;
    }

    TileGrid.GridSide targets() {
        return targets;
    }

    /** The hits among known structures. */
    JavaRDD<WorkItem> hits() {
        return carried.filter(row -> row.statistics().status() == Status.OPTIMAL)
                .map(row -> worker -> worker.emitExtra(row));
    }

    /** The pairs of known structures that have to be compared again. */
    JavaRDD<PairResult> unfinished() {
        return carried.filter(row -> row.statistics().status() != Status.OPTIMAL);
    }

    /** The ids of the structures that are on the roster, as keys. */
    private static JavaPairRDD<String, String> known(
            Library structures, String side, JavaRDD<String> roster, int partitions) {
        return structures
                .blocks()
                .structures()
                .mapToPair(structure -> new Tuple2<>(side + structure.hash(), structure.id()))
                .join(
                        roster.filter(line -> line.startsWith(side)).mapToPair(line -> new Tuple2<>(line, "")),
                        partitions)
                .mapToPair(Tuple2::_2)
                .partitionBy(new HashPartitioner(partitions));
    }

    private static JavaRDD<PairResult> among(
            JavaRDD<PairResult> rows, JavaPairRDD<String, String> ids, boolean byQuery) {
        return rows.mapToPair(row -> new Tuple2<>(byQuery ? row.queryId() : row.targetId(), Codec.pack(row)))
                .join(ids)
                .map(joined -> Codec.unpack(joined._2()._1(), PairResult.class));
    }

    /** Known and new structures get blocks of their own, so that most tiles have nothing new. */
    private static TileGrid.GridSide knownFirst(
            Library library, JavaPairRDD<String, String> ids, PairFilter filter, Cache cache) {
        JavaRDD<Tuple2<byte[], Optional<String>>> marked =
                library.usable().byId().leftOuterJoin(ids).values();
        Blocks known = sorted(marked.filter(each -> each._2().isPresent()).map(Tuple2::_1), filter, cache);
        Blocks others = sorted(marked.filter(each -> !each._2().isPresent()).map(Tuple2::_1), filter, cache);
        return new TileGrid.GridSide(known.and(others), known.extents().size());
    }

    private static Blocks sorted(JavaRDD<byte[]> structures, PairFilter filter, Cache cache) {
        return Batches.of(ParsedStructures.unpacked(structures), filter, cache)
                .blocks()
                .sortedBySize(cache);
    }
}
