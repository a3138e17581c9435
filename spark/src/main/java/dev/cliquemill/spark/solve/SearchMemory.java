package dev.cliquemill.spark.solve;

import dev.cliquemill.search.MaxClique;

/** Estimates the peak memory of a search that is not settled at once, from the graph's size alone. */
final class SearchMemory {
    /** Above this many vertices and below this density, {@code auto} takes a neighborhood at a time. */
    private static final int FEWEST_SPARSE_VERTICES = 2049;

    private static final double DENSEST_SPARSE = 1.0 / 16;

    /** The input, three orders of it, the complement and a part of that, and the renumbered subproblems. */
    private static final double MATRICES = 6.5;

    /** A search as deep as the graph is wide: its frames, its color classes and its checkpoint. */
    private static final double MATRICES_AT_FULL_DEPTH = 3;

    /** A published algorithm keeps a list of candidates and colors for each level. */
    private static final double PUBLISHED_MATRICES_AT_FULL_DEPTH = 36;

    private SearchMemory() {}

    static long of(int vertices, long edges, boolean complement, boolean published) {
        double pairs = (double) vertices * (vertices - 1) / 2;
        if (!complement
                && !published
                && vertices >= FEWEST_SPARSE_VERTICES
                && (double) edges < DENSEST_SPARSE * pairs) {
            // Each edge at its earlier end, a few numbers a vertex, and the matrices of the largest neighborhood.
            return 5 * edges + 32L * vertices;
        }
        if (complement && !published && vertices > MaxClique.INDEPENDENT_SET_VERTEX_LIMIT) {
            // The lists that are reduced and a renumbered copy, and the matrices of what is left.
            return 20 * edges + 140L * vertices + of(MaxClique.REDUCED_VERTEX_LIMIT, 0, true, false);
        }
        double matrix = (double) vertices * vertices / 8;
        double strangers =
                2 * Math.max(0, complement ? (double) edges : pairs - (double) edges) / Math.max(1, vertices);
        // If a vertex is not adjacent to d others, a random graph's largest clique has about 2 ln(d) / d of them all.
        double depth = Math.min(1, 2 * Math.log(2 + strangers) / (2 + strangers) + 1 / (2 + strangers));
        return (long) (matrix
                * (published
                        ? 3 + PUBLISHED_MATRICES_AT_FULL_DEPTH * depth
                        : MATRICES + MATRICES_AT_FULL_DEPTH * depth));
    }
}
