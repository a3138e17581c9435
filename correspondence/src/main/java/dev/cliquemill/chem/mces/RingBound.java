package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.mces.SimpleCycles.Cycle;

/**
 * Bounds the independent rings of any extension of a mapping. As atoms = bonds + fragments - rings, that bounds its
 * atoms from below. A common ring must be intact in both molecules, with the same labels.
 */
@SuppressWarnings("NullAway.Init") // load() comes before any use.
final class RingBound {
    private final Mapping mapping;
    private SimpleCycles query;
    private SimpleCycles target;
    private final Span querySpan = new Span();
    private final Span targetSpan = new Span();

    RingBound(Mapping mapping) {
        this.mapping = mapping;
    }

    /** Comes before {@link #mostRings} for each pair. */
    void load() {
        query = mapping.query.graph.cycles();
        target = mapping.target.graph.cycles();
    }

    int mostRings() {

        if (!query.complete || !target.complete) {
            return Math.min(query.rank, target.rank);
        }
        Cycle[] queryCycles = query.cycles;
        Cycle[] targetCycles = target.cycles;
        querySpan.rank = 0;
        targetSpan.rank = 0;
        int pairs = 0;
        for (int q = 0, t = 0; q < queryCycles.length && t < targetCycles.length; ) {
            long hash = Math.min(queryCycles[q].hash, targetCycles[t].hash);
            int queryEnd = endOfRun(queryCycles, q, hash);
            int targetEnd = endOfRun(targetCycles, t, hash);
            long inQuery = targetEnd == t ? 0 : intact(mapping.query, queryCycles, q, queryEnd);
            long inTarget = inQuery == 0 ? 0 : intact(mapping.target, targetCycles, t, targetEnd);
            if (inTarget != 0) {
                pairs += Math.min(Long.bitCount(inQuery), Long.bitCount(inTarget));
                querySpan.add(queryCycles, inQuery);
                targetSpan.add(targetCycles, inTarget);
            }
            q = queryEnd;
            t = targetEnd;
        }
        return Math.min(pairs, Math.min(querySpan.rank, targetSpan.rank));
    }

    private static int endOfRun(Cycle[] cycles, int start, long hash) {
        int end = start;
        while (end < cycles.length && cycles[end].hash == hash) {
            end++;
        }
        return end;
    }

    private static long intact(Side side, Cycle[] cycles, int start, int end) {
        long intact = 0;
        for (int i = start; i < end; i++) {
            intact |= side.isIntact(cycles[i].bonds) ? 1L << i : 0;
        }
        return intact;
    }

    /** Gaussian elimination over GF(2). */
    private static final class Span {
        final long[] basis = new long[SimpleCycles.MOST];
        int rank;

        void add(Cycle[] cycles, long chosen) {
            for (long left = chosen; left != 0; left &= left - 1) {
                long vector = cycles[Long.numberOfTrailingZeros(left)].chords;
                for (int i = 0; i < rank; i++) {
                    vector ^= (vector & Long.lowestOneBit(basis[i])) != 0 ? basis[i] : 0;
                }
                if (vector != 0) {
                    basis[rank++] = vector;
                }
            }
        }
    }
}
