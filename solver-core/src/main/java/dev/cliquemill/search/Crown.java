package dev.cliquemill.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds vertices that some largest independent set has, by a maximum matching. A bipartite component is matched side to
 * side, and König's theorem gives its whole set. Any other is matched to a copy of itself, which solves the linear
 * relaxation; the vertices that this puts at 1 are safe (Nemhauser and Trotter, 1975).
 */
final class Crown {
    private final Layers graph;
    private final int size;
    private final boolean[] bipartite;

    /** By vertex on the left: its partner on the right, or -1. The next is the same the other way. */
    private final int[] rightOf;

    private final int[] leftOf;

    /** By vertex on the left and on the right: whether an alternating path from a free one on the left gets there. */
    private final boolean[] reachedLeft;

    private final boolean[] reachedRight;

    /** The answers mean nothing if the budget is exhausted afterwards. */
    Crown(Layers graph, Budget budget) {
        this.graph = graph;
        size = graph.ids.length;
        bipartite = new boolean[size];
        for (int component = 0; component + 1 < graph.components.length; component++) {
            Arrays.fill(
                    bipartite,
                    graph.components[component],
                    graph.components[component + 1],
                    graph.isBipartite(component));
        }
        rightOf = new int[size];
        leftOf = new int[size];
        Arrays.fill(rightOf, -1);
        Arrays.fill(leftOf, -1);
        reachedLeft = new boolean[size];
        reachedRight = new boolean[size];
        int[] path = new int[size];
        int[] tried = new int[size];
        boolean backward = false;
        // The phase that finds no more paths leaves the marks of all that can be reached.
        while (augmentAll(backward, path, tried, budget)) {
            backward = !backward;
        }
    }

    /** They are independent, and are given by the graph's own numbers. */
    int[] safeVertices() {
        return IntStream.range(0, size)
                .filter(v -> isOnTheLeft(v) ? reachedLeft[v] && !reachedRight[v] : !reachedRight[v])
                .map(v -> graph.ids[v])
                .toArray();
    }

    /** No independent set is larger. */
    long bound() {
        long halves = IntStream.range(0, size)
                .filter(v -> rightOf[v] >= 0)
                .mapToLong(v -> bipartite[v] ? 2 : 1)
                .sum();
        return size - (halves + 1) / 2;
    }

    private boolean isOnTheLeft(int v) {
        return !bipartite[v] || !graph.odd[v];
    }

    /** One phase of Pothen and Fan's method (1990): a depth-first search from each free vertex, none crossing another. */
    private boolean augmentAll(boolean backward, int[] path, int[] tried, Budget budget) {
        Arrays.fill(reachedLeft, false);
        Arrays.fill(reachedRight, false);
        boolean augmented = false;
        for (int root = 0; root < size && budget.work(1); root++) {
            if (rightOf[root] < 0 && isOnTheLeft(root)) {
                augmented |= augment(root, backward, path, tried, budget);
            }
        }
        return augmented && !budget.isExhausted();
    }

    private boolean augment(int root, boolean backward, int[] path, int[] tried, Budget budget) {
        path[0] = root;
        tried[0] = 0;
        for (int depth = 0; depth >= 0 && budget.work(10); ) {
            int v = path[depth];
            reachedLeft[v] = true;
            int free = tried[depth] == 0 ? freeNeighbor(v) : -1;
            if (free >= 0) {
                reachedRight[free] = true;
                for (; depth >= 0; depth--) {
                    int displaced = rightOf[path[depth]];
                    rightOf[path[depth]] = free;
                    leftOf[free] = path[depth];
                    free = displaced;
                }
                return true;
            }
            int i = tried[depth]++;
            if (i == graph.start[v + 1] - graph.start[v]) {
                depth--;
                continue;
            }
            int u = graph.neighbors[backward ? graph.start[v + 1] - 1 - i : graph.start[v] + i];
            if (!reachedRight[u]) {
                reachedRight[u] = true;
                path[++depth] = leftOf[u];
                tried[depth] = 0;
            }
        }
        return false;
    }

    /** The one of the lowest number, or -1. */
    private int freeNeighbor(int v) {
        int free = -1;
        for (int e = graph.start[v]; e < graph.start[v + 1]; e++) {
            int u = graph.neighbors[e];
            free = leftOf[u] < 0 && (free < 0 || u < free) ? u : free;
        }
        return free;
    }
}
