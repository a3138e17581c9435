package dev.cliquemill.spark.pairs;

import dev.cliquemill.Status;
import dev.cliquemill.spark.engine.Cache;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.pairs.MissingKeys.SetKey;
import dev.cliquemill.spark.row.Statistics;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * What an earlier library run has settled. Its misses have no rows, so it keeps a {@link Roster} of what it compared: two
 * structures on it are a miss unless there is a row for them. Only the ids that have changed since pass through the driver.
 */
final class EarlierScreen {
    /** Sets an id apart from the lines of a roster. */
    private static final String ID = "I ";

    private static final StructType KEYS = new StructType()
            .add(PairResult.QUERY_ID, DataTypes.StringType)
            .add(PairResult.TARGET_ID, DataTypes.StringType)
            .add(Statistics.STATUS, DataTypes.StringType);

    private final Reuse reuse;
    private final PairMatcher<?> matcher;

    // The ids that are new, have other content, are gone, or must be compared again for another reason.
    private final IdSet changedQueries;
    private final IdSet changedTargets;

    private EarlierScreen(Reuse reuse, PairMatcher<?> matcher, IdSet changedQueries, IdSet changedTargets) {
        this.reuse = reuse;
        this.matcher = matcher;
        this.changedQueries = changedQueries;
        this.changedTargets = changedTargets;
    }

    /** Without {@code queries}, the library is compared with itself. Null, with a notice, if too much has changed. */
    static @Nullable EarlierScreen of(
            Reuse reuse, Pairing pairing, @Nullable Library queries, Library library, RunContext context) {
        JavaSparkContext spark = context.session().spark();
        spark.setJobDescription("Find what has changed");
        JavaRDD<Row> pairs = pairs(reuse.rows(KEYS));
        JavaRDD<String> queryIds = pairs.map(row -> row.getString(0));
        JavaRDD<String> targetIds = pairs.map(row -> row.getString(1));
        IdSet targets = changed(
                library, Roster.TARGET, queries == null ? targetIds.union(queryIds) : targetIds, reuse, context);
        IdSet firsts = queries == null ? targets : changed(queries, Roster.QUERY, queryIds, reuse, context);
        if (pairing.top() > 0 && targets != null && firsts != null) {
            // Only the top K hits were stored. If one of them has left the library, the next best is unknown, so the
            // query is screened again.
            IdSet bereft = IdSet.gather(pairs.filter(row -> targets.contains(row.getString(1)))
                    .map(row -> new long[] {IdSet.hash(row.getString(0))}));
            firsts = bereft == null ? null : firsts.and(bereft, spark);
        }
        if (targets == null || firsts == null) {
            context.session().messages().say("Nothing is reused, since millions of structures have changed.");
            return null;
        }
        return new EarlierScreen(reuse, pairing.matcher(), firsts, queries == null ? firsts : targets);
    }

    /** Known and changed structures get blocks of their own, so that most tiles have nothing new. */
    TileGrid.GridSide knownFirst(BlockSet blocks, boolean asQueries, boolean bySize, Cache cache) {
        IdSet changed = asQueries ? changedQueries : changedTargets;
        BlockSet known = changed.isEmpty() ? blocks : blocks.having(changed, false);
        known = bySize ? known.sortedBySize(cache) : known;
        return new TileGrid.GridSide(
                changed.isEmpty()
                        ? known
                        : known.and(blocks.having(changed, true).resorted(cache)),
                known.extents().size());
    }

    /** The hits among known structures. */
    JavaRDD<WorkItem> hits() {
        return results(carried(reuse.rows(matcher.schema()), true)).map(row -> worker -> worker.emitExtra(row));
    }

    /** The pairs of known structures that have to be compared again, or null if there are none. */
    @Nullable
    JavaRDD<PairResult> unfinished() {
        return carried(reuse.rows(KEYS), false).count() == 0
                ? null
                : results(carried(reuse.rows(matcher.schema()), false));
    }

    private JavaRDD<Row> carried(JavaRDD<Row> rows, boolean hits) {
        IdSet queries = changedQueries;
        IdSet targets = changedTargets;
        return pairs(rows)
                .filter(row -> Status.of(row.getAs(Statistics.STATUS)).isHit() == hits
                        && !queries.contains(row.getAs(PairResult.QUERY_ID))
                        && !targets.contains(row.getAs(PairResult.TARGET_ID)));
    }

    private JavaRDD<PairResult> results(JavaRDD<Row> rows) {
        PairMatcher<?> how = matcher;
        return rows.map(row -> PairResult.of(row, how));
    }

    /** A row about one unreadable record has only that record's id. */
    private static JavaRDD<Row> pairs(JavaRDD<Row> rows) {
        return rows.filter(row -> row.getAs(PairResult.QUERY_ID) != null && row.getAs(PairResult.TARGET_ID) != null);
    }

    /** The ids of the structures that are not on the roster, and those of earlier rows that no structure has now. */
    private static @Nullable IdSet changed(
            Library now, String side, JavaRDD<String> idsOfRows, Reuse reuse, RunContext context) {
        JavaRDD<SetKey> keys = now.blocks()
                .structures()
                .flatMap(structure -> List.of(
                                new SetKey(side + structure.hash(), structure.id()),
                                new SetKey(ID + structure.id(), null))
                        .iterator())
                .union(Roster.read(reuse).filter(line -> line.startsWith(side)).map(line -> new SetKey(line, null)))
                .union(idsOfRows.map(id -> new SetKey(ID + id, id)));
        long count = 3 * now.usableCount() + reuse.folder().manifest().totals().getOrDefault("rows", 0L);
        return IdSet.gather(MissingKeys.of(keys, count, context.cores()));
    }
}
