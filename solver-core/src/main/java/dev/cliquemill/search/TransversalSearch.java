package dev.cliquemill.search;

import java.util.Arrays;

/**
 * Looks for a clique with a vertex from every class of a coloring, which no clique can beat. That is a constraint
 * problem, with a variable for each class. It is solved as one: by arc consistency, by branching on the class with the
 * fewest vertices for its past conflicts (Boussemart and others, 2004), and by restarts.
 */
final class TransversalSearch {
    /** A class is one word. */
    static final int LARGEST_CLASS = Long.SIZE;

    /** A class with more vertices left than this seldom rules any other vertex out, and is not propagated. */
    private static final int MOST_PROPAGATED = 4;

    /** Before any conflict, a class ranks by its non-edges to the others. */
    private static final double NON_EDGES_PER_CONFLICT = 10;

    private final Subgraph graph;
    private final int classes;

    /** By class: its vertices. The first is bit 0 of the class's word. */
    private final int[][] members;

    /** By vertex, then by class: the vertices of that class which it is adjacent to. In its own class, all. */
    private final long[][] neighbors;

    /** By depth, then by class: the vertices that are left. */
    private final long[][] left;

    /** By depth: the class and the vertex that the search has chosen. */
    private final int[] chosenClass;

    private final long[] chosenVertex;

    /** By class: a measure of how often it has been emptied, or has emptied another. */
    private final double[] conflicts;

    private final long[] supported;
    private final int[] queue;
    private final boolean[] queued;
    private int depth;
    private boolean refuted;

    /** No class is empty, or larger than {@link #LARGEST_CLASS}. */
    TransversalSearch(Subgraph graph, int[][] members, Budget budget) {
        this.graph = graph;
        this.members = members;
        classes = members.length;
        neighbors = new long[graph.size][classes];
        left = new long[classes + 1][classes];
        conflicts = new double[classes];
        for (int color = 0; color < classes; color++) {
            left[0][color] = -1L >>> -members[color].length;
            for (int i = 0; i < members[color].length; i++) {
                int u = members[color][i];
                for (int v = 0; v < graph.size; v++) {
                    neighbors[v][color] |= (graph.adjacent(u, v) ? 1L : 0L) << i;
                }
            }
            for (int u : members[color]) {
                neighbors[u][color] = -1L;
            }
            for (long[] row : neighbors) {
                conflicts[color] += Long.bitCount(left[0][color] & ~row[color]);
            }
            conflicts[color] = 1 + conflicts[color] / NON_EDGES_PER_CONFLICT;
        }
        chosenClass = new int[classes];
        chosenVertex = new long[classes];
        supported = new long[classes];
        queue = new int[classes];
        queued = new boolean[classes];
        for (int color = 0; color < classes && !refuted; color++) {
            refuted = !propagate(left[0], color, budget);
        }
    }

    /** Whether it is proved that every clique misses a class. */
    boolean isRefuted() {
        return refuted;
    }

    /**
     * Searches from the root for about {@code work} operations, or until it has offered such a clique or is refuted. The
     * conflicts, and the vertices that are ruled out at the root, carry over from earlier runs.
     */
    void run(long work, Incumbent best, Budget budget) {
        long end = budget.workDone() + work;
        depth = 0;
        while (!refuted && budget.workDone() < end && budget.node(50 + 8L * classes)) {
            int color = nextClass(left[depth]);
            if (color < 0) {
                offer(left[depth], best, budget);
                return;
            }
            chosenClass[depth] = color;
            chosenVertex[depth] = nextVertex(left[depth], color);
            System.arraycopy(left[depth], 0, left[depth + 1], 0, classes);
            left[depth + 1][color] = chosenVertex[depth];
            depth++;
            while (!refuted && !propagate(left[depth], color, budget)) {
                refuted = depth == 0;
                if (!refuted) {
                    depth--;
                    color = chosenClass[depth];
                    left[depth][color] &= ~chosenVertex[depth];
                }
            }
        }
    }

    /** One with several vertices left, or -1. */
    private int nextClass(long[] domains) {
        int best = -1;
        double most = 0;
        for (int color = 0; color < classes; color++) {
            int size = Long.bitCount(domains[color]);
            if (size > 1 && conflicts[color] > most * size) {
                most = conflicts[color] / size;
                best = color;
            }
        }
        return best;
    }

    /** The one that leaves the most vertices to the other classes, as a bit. */
    private long nextVertex(long[] domains, int color) {
        long best = 0;
        int most = -1;
        for (long rest = domains[color]; rest != 0; rest &= rest - 1) {
            long[] row = neighbors[vertex(color, rest)];
            int kept = 0;
            for (int other = 0; other < classes; other++) {
                kept += Long.bitCount(row[other] & domains[other]);
            }
            if (kept > most) {
                most = kept;
                best = Long.lowestOneBit(rest);
            }
        }
        return best;
    }

    /** Removes the vertices that a changed class leaves without a neighbor. Returns false if a class runs empty. */
    private boolean propagate(long[] domains, int changed, Budget budget) {
        int count = 0;
        queue[count++] = changed;
        while (count > 0) {
            int at = 0;
            for (int i = 1; i < count; i++) {
                at = Long.bitCount(domains[queue[i]]) < Long.bitCount(domains[queue[at]]) ? i : at;
            }
            int color = queue[at];
            queue[at] = queue[--count];
            queued[color] = false;
            long own = domains[color];
            System.arraycopy(neighbors[vertex(color, own)], 0, supported, 0, classes);
            for (long rest = own & (own - 1); rest != 0; rest &= rest - 1) {
                long[] row = neighbors[vertex(color, rest)];
                for (int other = 0; other < supported.length; other++) {
                    supported[other] |= row[other];
                }
            }
            budget.work(30 + classes * (2L + Long.bitCount(own)));
            for (int other = 0; other < classes; other++) {
                long kept = domains[other] & supported[other];
                if (kept != domains[other]) {
                    if (kept == 0) {
                        conflicts[color]++;
                        conflicts[other]++;
                        Arrays.fill(queued, false);
                        return false;
                    }
                    domains[other] = kept;
                    if (!queued[other] && Long.bitCount(kept) <= MOST_PROPAGATED) {
                        queued[other] = true;
                        queue[count++] = other;
                    }
                }
            }
        }
        return true;
    }

    private void offer(long[] domains, Incumbent best, Budget budget) {
        int[] clique = new int[classes];
        Arrays.setAll(clique, color -> graph.ids[vertex(color, domains[color])]);
        best.offer(clique, classes, classes, budget);
    }

    /** The first of some vertices of a class. */
    private int vertex(int color, long some) {
        return members[color][Long.numberOfTrailingZeros(some)];
    }
}
