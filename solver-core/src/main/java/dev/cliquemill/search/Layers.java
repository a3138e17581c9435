package dev.cliquemill.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What is left of a {@link ShrinkingGraph}, numbered anew in breadth-first order. A component's vertices follow each
 * other, and neighbors get close numbers however the input has shuffled them.
 */
final class Layers {
    /** The graph's own number of each vertex. */
    final int[] ids;

    /** Vertex {@code v}'s neighbors are {@code neighbors[start[v]..start[v + 1])}. */
    final int[] start;

    final int[] neighbors;

    /** Where each component starts, and then the number of vertices. */
    final int[] components;

    /** Whether a vertex is at an odd distance from its component's first. */
    final boolean[] odd;

    Layers(ShrinkingGraph graph) {
        // A search from a vertex of least degree, such as a grid's corner, makes a greedy matching nearly perfect.
        int[] rest = Arrays.stream(graph.rest())
                .mapToLong(v -> (long) graph.degree(v) << 32 | v)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        ids = new int[rest.length];
        odd = new boolean[rest.length];
        start = new int[rest.length + 1];
        neighbors = new int
                [Math.toIntExact(Arrays.stream(rest).mapToLong(graph::degree).sum())];
        int[] numbers = new int[graph.weights.length];
        Arrays.fill(numbers, -1);
        IntStream.Builder firsts = IntStream.builder();
        int count = 0;
        for (int root : rest) {
            if (numbers[root] < 0) {
                firsts.add(count);
                count = search(graph, root, count, numbers);
            }
        }
        components = firsts.add(count).build().toArray();
    }

    boolean isBipartite(int component) {
        for (int v = components[component]; v < components[component + 1]; v++) {
            for (int e = start[v]; e < start[v + 1]; e++) {
                if (odd[neighbors[e]] == odd[v]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Numbers the root's component from {@code first} on, and returns the next free number. */
    private int search(ShrinkingGraph graph, int root, int first, int[] numbers) {
        int count = first;
        numbers[root] = count;
        ids[count++] = root;
        for (int v = first; v < count; v++) {
            int[] list = graph.neighbors(ids[v]);
            start[v + 1] = start[v] + graph.degree(ids[v]);
            for (int e = start[v]; e < start[v + 1]; e++) {
                int u = list[e - start[v]];
                if (numbers[u] < 0) {
                    numbers[u] = count;
                    odd[count] = !odd[v];
                    ids[count++] = u;
                }
                neighbors[e] = numbers[u];
            }
        }
        return count;
    }
}
