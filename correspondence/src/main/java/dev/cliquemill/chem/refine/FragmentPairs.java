package dev.cliquemill.chem.refine;

import dev.cliquemill.search.Budget;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Pairs of backbone fragments that look alike, the most alike first. The moving backbone is cut into overlapping
 * fragments, and each is paired with the places of the fixed one where the chain runs most like it and its flanks.
 */
final class FragmentPairs {
    private static final int LENGTH = 8;

    /** Residues on each side of a fragment that tell one turn of a helix from another. */
    private static final int FLANK = 10;

    private static final int LONGEST_STRIDE = 5;
    private static final int FEWEST_FRAGMENTS = 12;
    private static final int MOST_PLACES = 64;

    /** Residues whose distance describes a fragment, counted from its first: six pairs within it and six beyond. */
    private static final int[][] SPANS = {
        {0, 3}, {1, 6}, {4, 7}, {0, 5}, {2, 7}, {0, 7},
        {-FLANK, 3}, {4, 7 + FLANK}, {-FLANK, 7}, {0, 7 + FLANK}, {-FLANK, 7 + FLANK}, {-FLANK / 2, 7 + FLANK / 2}
    };

    /** A span that differs by more is no further evidence, in angstroms. */
    private static final float WORST_DIFFERENCE = 6;

    /** In residues; less than usual if the moving backbone is shorter. */
    final int length;

    /** By pair: where its two fragments start. */
    final int[] fixedStarts;

    final int[] movingStarts;

    FragmentPairs(Backbone fixed, Backbone moving, Budget budget) {
        length = Math.min(LENGTH, moving.size());
        int stride = Math.max(1, Math.min(LONGEST_STRIDE, moving.size() / FEWEST_FRAGMENTS));
        float[][] own = spans(fixed);
        float[][] other = spans(moving);
        int kept = Math.max(1, Math.min(MOST_PLACES, own[0].length / 3));
        LongStream.Builder all = LongStream.builder();
        int start = 0;
        do {
            long[] ranked = places(own, other, start);
            Arrays.stream(ranked, 0, kept).forEach(all);
            start += stride;
        } while (start < other[0].length && budget.work(32L * own[0].length));
        long[] pairs = all.build().sorted().toArray();
        fixedStarts = Arrays.stream(pairs).mapToInt(pair -> (int) pair & 0xFFFF).toArray();
        movingStarts = Arrays.stream(pairs).mapToInt(pair -> (int) pair >>> 16).toArray();
    }

    int count() {
        return fixedStarts.length;
    }

    /** Each place for the moving fragment, the best first: the difference, and then the two starts in 16 bits each. */
    private static long[] places(float[][] own, float[][] other, int start) {
        float[] differences = new float[own[0].length];
        for (int span = 0; span < SPANS.length; span++) {
            float weight = span < SPANS.length / 2 ? 2 : 1;
            float[] lengths = own[span];
            float wanted = other[span][start];
            for (int place = 0; place < differences.length; place++) {
                differences[place] += weight * Math.min(WORST_DIFFERENCE, Math.abs(lengths[place] - wanted));
            }
        }
        long[] ranked = new long[differences.length];
        Arrays.setAll(ranked, place -> (long) (differences[place] * 1024) << 32 | (long) start << 16 | place);
        Arrays.sort(ranked);
        return ranked;
    }

    /** By span, then by the fragment's first residue. A span stops at the ends of the chain. */
    private float[][] spans(Backbone backbone) {
        int last = backbone.size() - 1;
        float[][] lengths = new float[SPANS.length][backbone.size() - length + 1];
        for (int span = 0; span < SPANS.length; span++) {
            for (int start = 0; start < lengths[span].length; start++) {
                lengths[span][start] = (float) Coordinates.distance(
                        backbone.points,
                        Math.max(0, Math.min(last, start + SPANS[span][0])),
                        Math.min(last, start + SPANS[span][1]));
            }
        }
        return lengths;
    }
}
