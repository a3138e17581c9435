package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.WorkItem;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Turns two sides into work: a task for each tile of the {@link TileGrid}, or for each slice of one.
 *
 * @param alone whether both sides are one library
 */
record Tiling(PairMatcher<?> matcher, double threshold, int top, boolean alone) implements Serializable {
    /** The most hits that are gathered from a {@link Scout} and sent to every executor. */
    private static final long MOST_KNOWN_HITS = 1 << 21;

    /** In a library of fewer targets for each hit that is wanted, a first look would be much of the work. */
    private static final long FEWEST_TARGETS_PER_HIT = 200;

    /** Whether a pair is compared in one direction only. */
    boolean symmetric() {
        return alone && matcher.isSymmetric();
    }

    boolean isItself(String queryId, String targetId) {
        return alone && queryId.equals(targetId);
    }

    JavaRDD<WorkItem> work(TileGrid.GridSide queries, TileGrid.GridSide targets, RunContext context) {
        JavaSparkContext spark = context.session().spark();
        TileGrid grid = new TileGrid(this, queries, targets);
        boolean scouts = top > 0
                && matcher.filter() != PairFilter.NONE
                && queries.blocks().whole().count() * top <= MOST_KNOWN_HITS
                && targets.blocks().whole().count() / top >= FEWEST_TARGETS_PER_HIT;
        Broadcast<byte[]> known = spark.broadcast(Codec.pack(scouts ? scout(grid, spark) : SharedHits.NONE));
        int tasks = context.cores()
                * (matcher.filter() == PairFilter.NONE ? PairPlan.TASKS_PER_CORE : PairPlan.TASKS_PER_CORE / 2);
        // Without a first look, a query's threshold rises only within one task, so each should see all of its targets.
        JavaRDD<WorkItem> tiles = grid.run(
                tasks,
                top > 0 && !scouts,
                (some, others, slice) -> new Tile<>(
                                matcher,
                                this,
                                some,
                                others,
                                slice::firstTarget,
                                Codec.unpack(known.value(), SharedHits.class))
                        .steps());
        long dropped = grid.dropped();
        long settled = grid.settled();
        if (dropped + settled == 0) {
            return tiles;
        }
        return tiles.union(spark.parallelize(List.of(0), 1).map(one -> worker -> {
            worker.pass(dropped);
            worker.passReused(settled);
        }));
    }

    private SharedHits scout(TileGrid grid, JavaSparkContext spark) {
        spark.setJobDescription("Search the most promising pairs");
        return SharedHits.gather(
                grid.runNearest((some, others, slice) -> new Scout<>(matcher, this, some, others).hits()), top);
    }
}
