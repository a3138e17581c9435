package dev.cliquemill.spark.pairs;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The targets of a block that a filter lets through for one query. A pair that it drops costs no object. */
final class Survivors {
    private final PairFilter filter;
    private final Block targets;

    /** By position: where the targets of that size end. */
    private final int[] endOfSize;

    private final int[] found;
    private int count;

    Survivors(PairFilter filter, Block targets) {
        this.filter = filter;
        this.targets = targets;
        int[] sizes = targets.sizes();
        endOfSize = new int[sizes.length];
        for (int i = sizes.length - 1; i >= 0; i--) {
            endOfSize[i] = i + 1 < sizes.length && sizes[i + 1] == sizes[i] ? endOfSize[i + 1] : i + 1;
        }
        found = new int[sizes.length];
    }

    /** Filters the targets from {@code from} up to {@code to}. */
    void select(long[] query, int querySize, int from, int to, double threshold) {
        count = 0;
        for (int start = from; start < to; start = endOfSize[start]) {
            count = filter.select(
                    query, querySize, targets, start, Math.min(to, endOfSize[start]), threshold, found, count);
        }
    }

    /** Puts those first that have the highest bounds on their similarity, and keeps only the first so many. */
    void rank(IntToDoubleFunction boundOfTarget, int most) {
        long[] keys = new long[count];
        for (int i = 0; i < count; i++) {
            // The bits of positive floats are in the order of their values.
            keys[i] = (long) -Float.floatToIntBits((float) boundOfTarget.applyAsDouble(found[i])) << Integer.SIZE
                    | found[i];
        }
        Arrays.sort(keys);
        count = Math.min(count, most);
        for (int i = 0; i < count; i++) {
            found[i] = (int) keys[i];
        }
    }

    int count() {
        return count;
    }

    /** A position in the block. */
    int get(int index) {
        return found[index];
    }
}
