package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.MemoryPool;
import dev.cliquemill.search.Outcome;
import dev.cliquemill.search.SearchOptions;
import dev.cliquemill.spark.engine.ItemLimits;
import dev.cliquemill.spark.engine.Worker;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import scala.Tuple2;

/**
 * A first look for {@code --top}: searches each query's most promising targets of a block. The hits of all blocks together
 * give the query a threshold that every tile then starts from. They get no rows here, and are found again there.
 */
final class Scout<M> {
    /** A block of targets that are not about as large as the query holds few of its best hits. */
    private static final double LEAST_SIZE_BOUND = 0.94;

    /** Below this bound a target is no good first guess. */
    private static final double LEAST_PROMISE = 0.6;

    /** Nor is one followed further that falls short of this share of its bound, since low similarities take the longest. */
    private static final double LEAST_SHARE = 0.8;

    private static final int TRIES_PER_HIT = 4;
    private static final int FURTHER_TRIES = 16;

    /** Nodes and not time, so that a resumed run finds the same. */
    private static final long MOST_NODES = 1 << 12;

    private final PairFilter filter;
    private final Tiling tiling;
    private final PairMatcher.Workspace<M> workspace;
    private final TileSide<M> queries;
    private final TileSide<M> targets;
    private final Survivors survivors;
    private final SearchOptions limits = new ItemLimits(Long.MAX_VALUE, MOST_NODES).options(MOST_NODES);

    Scout(PairMatcher<M> matcher, Tiling tiling, Block queries, Block targets) {
        this.filter = matcher.filter();
        this.tiling = tiling;
        this.workspace = matcher.workspace();
        this.queries = new TileSide<>(queries, matcher, tiling);
        this.targets = new TileSide<>(targets, matcher, tiling);
        this.survivors = new Survivors(filter, targets);
    }

    /** For each query that suits the block: its id, and a packed array of its best hits. */
    Iterator<Tuple2<String, byte[]>> hits() {
        Extent all = Extent.of(targets.block);
        List<Tuple2<String, byte[]>> found = new ArrayList<>();
        for (int query = 0; query < queries.block.count() && all.count() > 0; query++) {
            int size = queries.block.sizes()[query];
            if (Extent.ofSize(size).bound(all, filter) >= LEAST_SIZE_BOUND) {
                look(query);
                found.add(new Tuple2<>(queries.block.ids()[query], Codec.pack(queries.hits(query))));
            }
        }
        return found.iterator();
    }

    private void look(int query) {
        long[] bits = queries.block.bits(query);
        int size = queries.block.sizes()[query];
        survivors.select(bits, size, 0, targets.block.count(), Math.max(LEAST_PROMISE, tiling.threshold()));
        survivors.rank(
                target -> filter.bound(bits, size, targets.block, target),
                TRIES_PER_HIT * tiling.top() + FURTHER_TRIES);
        for (int i = 0; i < survivors.count(); i++) {
            int target = survivors.get(i);
            boolean itself =
                    tiling.isItself(queries.block.ids()[query], targets.block.ids()[target]);
            double bound = filter.bound(bits, size, targets.block, target);
            if (!itself && bound >= queries.threshold(query)) {
                search(query, target, Math.max(queries.threshold(query), LEAST_SHARE * bound));
                targets.forget(target, target + 1);
            }
        }
        queries.forget(query, query + 1);
    }

    private void search(int query, int target, double threshold) {
        try {
            PairMatcher.Comparison found =
                    workspace.compare(queries.unpacked(query), targets.unpacked(target), threshold, limits);
            Worker.checkNotCanceled(found.outcome());
            if (found.outcome() == Outcome.OPTIMAL) {
                queries.record(
                        query,
                        new BestHits.KnownHit(
                                found.similarity(), IdSet.hash(targets.block.ids()[target])));
            }
        } catch (BadRecordException e) {
            // The pair is too large. Its tile gives it a row that says so.
        } finally {
            MemoryPool.release();
        }
    }
}
