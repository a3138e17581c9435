package dev.cliquemill.search;

import dev.cliquemill.graph.Graph;
import java.util.Arrays;

/** Makes bit matrices of the later neighbors of a large graph's vertices, one at a time. */
final class Neighborhoods {
    private static final int INTS_PER_CACHE_LINE = 16;

    private final Graph graph;
    private final Degeneracy order;
    private final Budget budget;
    private final long[] inNeighborhood;
    private final int[] position;
    private final int[] hits;

    Neighborhoods(Graph graph, Degeneracy order, int maxDegree, Budget budget) {
        this.graph = graph;
        this.order = order;
        this.budget = budget;
        inNeighborhood = new long[Bits.words(graph.vertexCount())];
        position = new int[graph.vertexCount()];
        hits = new int[maxDegree + 1];
    }

    /** Gives the matrix the ids and weights of a rank's later neighbors, and returns the sum of those weights. */
    long fillVertices(int rank, Subgraph neighborhood) {
        int from = order.start[rank];
        neighborhood.reset(order.start[rank + 1] - from, graph.isWeighted());
        long total = 0;
        for (int i = 0; i < neighborhood.size; i++) {
            neighborhood.ids[i] = order.ids[order.later[from + i]];
            neighborhood.weights[i] = graph.weight(neighborhood.ids[i]);
            total += neighborhood.weights[i];
        }
        return total;
    }

    /** Fills in the edges among a rank's later neighbors, and returns their number. */
    long fillRows(int rank, Subgraph neighborhood) {
        int from = order.start[rank];
        int[] later = order.later;
        int count = neighborhood.size;
        int words = neighborhood.words;
        long[] rows = neighborhood.rows;
        Arrays.fill(rows, 0, count * words, 0L);
        for (int i = 0; i < count; i++) {
            Bits.add(inNeighborhood, later[from + i]);
            position[later[from + i]] = i;
        }
        prefetch(from, count);
        long edges = 0;
        for (int i = 0; i < count; i++) {
            int first = order.start[later[from + i]];
            int end = order.start[later[from + i] + 1];
            if (!budget.work(8L + end - first)) {
                break;
            }
            int found = 0;
            for (int e = first; e < end; e++) {
                if (Bits.has(inNeighborhood, later[e])) {
                    hits[found++] = later[e];
                }
            }
            for (int h = 0; h < found; h++) {
                int j = position[hits[h]];
                rows[i * words + (j >>> 6)] |= 1L << j;
                rows[j * words + (i >>> 6)] |= 1L << i;
            }
            edges += found;
        }
        for (int i = 0; i < count; i++) {
            inNeighborhood[later[from + i] >>> 6] = 0;
        }
        return edges;
    }

    /** Touches the neighbors' lists, so that their cache misses overlap instead of coming one by one. */
    private void prefetch(int from, int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            int rank = order.later[from + i];
            for (int e = order.start[rank]; e < order.start[rank + 1]; e += INTS_PER_CACHE_LINE) {
                sum += order.later[e];
            }
        }
        // Stored only to keep the JIT compiler from dropping the loads.
        hits[0] = sum;
    }
}
