package dev.cliquemill.spark.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A block within one task: its structures, unpacked when they are first needed, and the threshold of each. */
final class TileSide<M> {
    /** The most memory of the unpacked structures that one side holds. */
    static final long MOST_MEMORY = 48 << 20;

    final Block block;
    private final PairMatcher<M> matcher;
    private final Tiling tiling;
    private final List<@Nullable M> unpacked;
    private final Map<Integer, BestHits> best = new HashMap<>();
    private final double[] thresholds;

    TileSide(Block block, PairMatcher<M> matcher, Tiling tiling) {
        this.block = block;
        this.matcher = matcher;
        this.tiling = tiling;
        unpacked = new ArrayList<>(Collections.nCopies(block.count(), null));
        thresholds = new double[block.count()];
        Arrays.fill(thresholds, tiling.threshold());
    }

    /** Starts from hits that were found elsewhere. */
    void know(SharedHits hits) {
        for (int position = 0; position < block.count(); position++) {
            for (BestHits.KnownHit hit : hits.of(block.ids()[position])) {
                record(position, hit);
            }
        }
    }

    M unpacked(int position) {
        M structure = unpacked.get(position);
        if (structure == null) {
            structure = matcher.unpack(block.packed()[position]);
            unpacked.set(position, structure);
        }
        return structure;
    }

    /** Lets go of some unpacked structures. */
    void forget(int from, int to) {
        for (int position = from; position < to; position++) {
            unpacked.set(position, null);
        }
    }

    boolean fitsUnpacked() {
        return Arrays.stream(block.memory()).sum() <= MOST_MEMORY;
    }

    /** The similarity that a pair needs to be among this structure's hits. */
    double threshold(int position) {
        return thresholds[position];
    }

    void record(int position, BestHits.KnownHit hit) {
        BestHits hits = best.computeIfAbsent(position, first -> new BestHits(tiling.top()));
        hits.add(hit);
        thresholds[position] = hits.threshold(tiling.threshold());
    }

    BestHits.KnownHit[] hits(int position) {
        BestHits hits = best.get(position);
        return hits == null ? new BestHits.KnownHit[0] : hits.all();
    }
}
