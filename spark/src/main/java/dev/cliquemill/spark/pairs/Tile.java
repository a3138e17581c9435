package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.engine.Worker;
import dev.cliquemill.spark.row.Result;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A block of queries against a block of targets, on one thread. The targets are taken a stretch at a time, so that each
 * is unpacked once at most, and few are at once. A step is one query against one stretch.
 */
final class Tile<M> {
    /** The longest stretch. Work can be committed only between steps, and without a filter every pair is searched. */
    private static final int MOST_FILTERED_PAIRS = 8192;

    private static final int MOST_UNFILTERED_PAIRS = 512;

    private final PairMatcher<M> matcher;
    private final PairFilter filter;
    private final Tiling tiling;
    private final PairMatcher.Workspace<M> workspace;
    private final TileSide<M> queries;
    private final TileSide<M> targets;
    private final Survivors survivors;
    private final IntUnaryOperator firstTarget;
    private final boolean keepsQueries;

    /**
     * Prepares a tile.
     *
     * @param firstTarget by query: the first target that it is compared with
     */
    Tile(
            PairMatcher<M> matcher,
            Tiling tiling,
            Block queries,
            Block targets,
            IntUnaryOperator firstTarget,
            SharedHits knownHits) {
        this.matcher = matcher;
        this.filter = matcher.filter();
        this.tiling = tiling;
        this.workspace = matcher.workspace();
        this.queries = new TileSide<>(queries, matcher, tiling);
        this.targets = new TileSide<>(targets, matcher, tiling);
        this.survivors = new Survivors(filter, targets);
        this.firstTarget = firstTarget;
        this.keepsQueries = this.queries.fitsUnpacked();
        this.queries.know(knownHits);
        this.targets.know(tiling.symmetric() ? knownHits : SharedHits.NONE);
    }

    /** Which steps there are depends on the two blocks alone, and not on what earlier steps have found. */
    Iterator<WorkItem> steps() {
        List<int[]> stretches = new ArrayList<>();
        int longest = filter == PairFilter.NONE ? MOST_UNFILTERED_PAIRS : MOST_FILTERED_PAIRS;
        long[] memory = targets.block.memory();
        for (int from = 0, to = 0; from < memory.length; from = to) {
            for (long sum = 0; to < memory.length && to - from < longest && sum < TileSide.MOST_MEMORY; to++) {
                sum += memory[to];
            }
            stretches.add(new int[] {from, to});
        }
        return Iterators.flatMap(stretches.iterator(), stretch -> steps(stretch[0], stretch[1]));
    }

    private Iterator<WorkItem> steps(int from, int to) {
        targets.forget(0, from);
        int[] sizes = targets.block.sizes();
        Extent stretch = new Extent(to - from, sizes[from], sizes[to - 1], 0);
        double lowest = tiling.symmetric()
                ? IntStream.range(from, to)
                        .mapToDouble(targets::threshold)
                        .min()
                        .orElseThrow()
                : 1;
        List<WorkItem> steps = new ArrayList<>();
        long dropped = 0;
        for (int position = 0; position < queries.block.count(); position++) {
            int query = position;
            int first = Math.max(from, firstTarget.applyAsInt(query));
            int size = queries.block.sizes()[query];
            if (first < to && Extent.ofSize(size).bound(stretch, filter) >= tiling.threshold()) {
                steps.add(worker -> compare(query, first, to, lowest, worker));
            } else {
                dropped += Math.max(0, to - first);
            }
        }
        long unseen = dropped;
        steps.add(worker -> worker.pass(unseen));
        return steps.iterator();
    }

    /** {@code lowest} is the lowest threshold of the targets, where they have any. */
    private void compare(int query, int from, int to, double lowest, Worker worker) {
        long[] bits = queries.block.bits(query);
        int size = queries.block.sizes()[query];
        survivors.select(bits, size, from, to, Math.min(lowest, queries.threshold(query)));
        if (tiling.top() > 0) {
            survivors.rank(
                    target -> filter == PairFilter.NONE
                            ? workspace.similarityBound(queries.unpacked(query), targets.unpacked(target))
                            : filter.bound(bits, size, targets.block, target),
                    Integer.MAX_VALUE);
        }
        int searched = 0;
        for (int i = 0; i < survivors.count(); i++) {
            int target = survivors.get(i);
            double threshold = Math.min(queries.threshold(query), tiling.symmetric() ? targets.threshold(target) : 1);
            if (filter.bound(bits, size, targets.block, target) >= threshold
                    && !tiling.isItself(
                            queries.block.ids()[query], targets.block.ids()[target])
                    && workspace.mayReach(queries.unpacked(query), targets.unpacked(target), threshold)) {
                search(query, target, threshold, worker);
                searched++;
            }
        }
        worker.pass(to - from - searched);
        if (!keepsQueries) {
            queries.forget(query, query + 1);
        }
    }

    private void search(int query, int target, double threshold, Worker worker) {
        String queryId = queries.block.ids()[query];
        String targetId = targets.block.ids()[target];
        // The smaller id is the query, so that a row does not depend on the tiling.
        Result row = tiling.symmetric() && queryId.compareTo(targetId) > 0
                ? solve(targets, target, queries, query, threshold, worker)
                : solve(queries, query, targets, target, threshold, worker);
        if (tiling.top() > 0
                && row instanceof PairResult hit
                && hit.statistics().status().isHit()) {
            queries.record(query, new BestHits.KnownHit(hit.overlap().similarity(), IdSet.hash(targetId)));
            if (tiling.symmetric()) {
                targets.record(target, new BestHits.KnownHit(hit.overlap().similarity(), IdSet.hash(queryId)));
            }
        }
    }

    private @Nullable Result solve(
            TileSide<M> first, int query, TileSide<M> second, int target, double threshold, Worker worker) {
        PairProblem pair = new PairProblem(
                matcher, first.block.structure(query), second.block.structure(target), threshold, false, null);
        return worker.solve(limits -> pair.attempt(workspace, first.unpacked(query), second.unpacked(target), limits));
    }
}
