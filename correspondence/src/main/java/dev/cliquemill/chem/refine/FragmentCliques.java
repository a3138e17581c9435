package dev.cliquemill.chem.refine;

import java.util.Arrays;

/**
 * Grows cliques in the correspondence graph of two backbones. A vertex is one of the {@link FragmentPairs}. An edge
 * joins two that come in the same order in both chains, and whose fragments lie alike to each other: the distances
 * between their ends, and between their middles, agree. The graph is never stored.
 */
final class FragmentCliques {
    private final Backbone fixed;
    private final Backbone moving;
    private final FragmentPairs vertices;
    private final DistanceRows fixedRows;
    private final DistanceRows movingRows;
    private final float tolerance;

    /** By vertex: whether a clique has had it. */
    private final boolean[] used;

    /** The vertices that are joined to all members so far, and by how much their distances to those differ in all. */
    private final int[] candidates;

    private final float[] strains;
    private int nextSeed;

    FragmentCliques(Backbone fixed, Backbone moving, FragmentPairs vertices, double tolerance) {
        this.fixed = fixed;
        this.moving = moving;
        this.vertices = vertices;
        this.tolerance = (float) tolerance;
        fixedRows = new DistanceRows(fixed);
        movingRows = new DistanceRows(moving);
        used = new boolean[vertices.count()];
        candidates = new int[used.length];
        strains = new float[used.length];
    }

    /** Whether a vertex is in no clique yet. */
    boolean hasNext() {
        while (nextSeed < used.length && used[nextSeed]) {
            nextSeed++;
        }
        return nextSeed < used.length;
    }

    /** A maximal clique around the best such vertex, grown by the candidate of the least strain. */
    ResiduePairs next() {
        ResiduePairs pairs = new ResiduePairs(fixed, moving);
        Arrays.setAll(candidates, vertex -> vertex);
        Arrays.fill(strains, 0);
        int member = nextSeed;
        for (int count = candidates.length; count > 0; member = candidates[leastStrained(count)]) {
            used[member] = true;
            for (int i = 0; i < vertices.length; i++) {
                pairs.partners[vertices.movingStarts[member] + i] = vertices.fixedStarts[member] + i;
            }
            count = keepNeighbors(member, count);
        }
        return pairs;
    }

    /** This is most of a search, and has no branch but the loop's. Returns how many candidates are left. */
    private int keepNeighbors(int member, int count) {
        int end = vertices.length - 1;
        int middle = end / 2;
        int ownFixed = vertices.fixedStarts[member];
        int ownMoving = vertices.movingStarts[member];
        float[] fixedFirst = fixedRows.from(ownFixed);
        float[] fixedMiddle = fixedRows.from(ownFixed + middle);
        float[] fixedLast = fixedRows.from(ownFixed + end);
        float[] movingFirst = movingRows.from(ownMoving);
        float[] movingMiddle = movingRows.from(ownMoving + middle);
        float[] movingLast = movingRows.from(ownMoving + end);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int f = vertices.fixedStarts[candidates[i]];
            int m = vertices.movingStarts[candidates[i]];
            float a = Math.abs(fixedFirst[f] - movingFirst[m]);
            float b = Math.abs(fixedFirst[f + end] - movingFirst[m + end]);
            float c = Math.abs(fixedMiddle[f + middle] - movingMiddle[m + middle]);
            float d = Math.abs(fixedLast[f] - movingLast[m]);
            float e = Math.abs(fixedLast[f + end] - movingLast[m + end]);
            int refusals = excess(a)
                    | excess(b)
                    | excess(c)
                    | excess(d)
                    | excess(e)
                    | disorder(f - ownFixed, m - ownMoving, end);
            strains[kept] = strains[i] + a + b + c + d + e;
            candidates[kept] = candidates[i];
            kept += ~refusals >>> 31;
        }
        return kept;
    }

    private int leastStrained(int count) {
        int least = 0;
        for (int i = 1; i < count; i++) {
            least = strains[i] < strains[least] ? i : least;
        }
        return least;
    }

    /** Negative if the difference is above the tolerance. */
    private int excess(float difference) {
        return Float.floatToRawIntBits(tolerance - difference);
    }

    /**
     * Negative unless a fragment pair that starts so much further along the two chains lies wholly ahead in both, wholly
     * behind in both, or shifted alike in both.
     */
    private static int disorder(int alongFixed, int alongMoving, int end) {
        int notAhead = (alongFixed - end - 1) | (alongMoving - end - 1);
        int notBehind = (-alongFixed - end - 1) | (-alongMoving - end - 1);
        int notShifted = -Math.abs(alongFixed - alongMoving) | (Math.abs(alongFixed) - 1);
        return notAhead & notBehind & notShifted;
    }
}
