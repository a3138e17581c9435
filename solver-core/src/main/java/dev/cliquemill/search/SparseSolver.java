package dev.cliquemill.search;

import dev.cliquemill.graph.Graph;
import java.util.Arrays;
import java.util.List;

/**
 * Solves a large sparse graph in memory linear in its size. Every clique lies among the later neighbors of its first
 * vertex in {@link Degeneracy} order, so each vertex gives one small bit matrix for the {@link DenseSolver}.
 */
final class SparseSolver {
    final Incumbent best = new Incumbent();

    private final Graph graph;
    private final DenseSolver dense;
    private final Budget budget;

    SparseSolver(Graph graph, DenseSolver dense, Budget budget) {
        this.graph = graph;
        this.dense = dense;
        this.budget = budget;
    }

    /** The ranks whose neighborhoods a part has yet to search. */
    static long[] openRanks(Part part) {
        long[] ranks = part.open().get(0).candidates().clone();
        part.open().forEach(share -> Arrays.setAll(ranks, w -> ranks[w] | share.candidates()[w]));
        return ranks;
    }

    /** Looks for the best clique heavier than {@code bar}. */
    Part solve(long bar) {
        long[] ranks = new long[Bits.words(graph.vertexCount())];
        Bits.fill(ranks, 0, graph.vertexCount());
        return resume(new Part(Part.Stage.SPARSE, new int[0], 0, Long.MAX_VALUE, new int[0], open(ranks)), bar);
    }

    Part resume(Part part, long bar) {
        int maxDegree = 0;
        int heaviest = 0;
        long totalWeight = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            maxDegree = Math.max(maxDegree, graph.degree(v));
            heaviest = graph.weight(v) > graph.weight(heaviest) ? v : heaviest;
            totalWeight += graph.weight(v);
        }
        best.reset(maxDegree + 1, bar);
        best.addAll(part.best(), part.best().length, part.weight());
        best.offer(new int[] {heaviest}, 1, graph.weight(heaviest), budget);
        long[] ranks = openRanks(part);
        int longest = maxDegree + 1;
        // Without a single node to spend, the lists are not worth building.
        if (budget.node(0)) {
            Degeneracy order = new Degeneracy(graph, maxDegree, budget);
            longest = budget.isExhausted() ? longest : searchAll(order, ranks, maxDegree);
        }
        long bound =
                Math.min(part.bound(), Math.max(best.bar, weightBound(longest, graph.weight(heaviest), totalWeight)));
        return bound <= best.bar
                ? Part.done(best.copy(), best.weight, bound)
                : Part.of(Part.Stage.SPARSE, best, bound, new int[0], open(ranks));
    }

    /** Searches the ranks from the core outward, removing each. Returns the most vertices a clique of the rest has. */
    private int searchAll(Degeneracy order, long[] ranks, int maxDegree) {
        Neighborhoods neighborhoods = new Neighborhoods(graph, order, maxDegree, budget);
        int longest = 0;
        for (int rank = graph.vertexCount() - 1; rank >= 0; rank--) {
            if (Bits.has(ranks, rank)) {
                if (!budget.isExhausted() && search(order, neighborhoods, rank)) {
                    Bits.remove(ranks, rank);
                } else {
                    longest = Math.max(longest, order.start[rank + 1] - order.start[rank] + 1);
                }
            }
        }
        return longest;
    }

    private static List<Part.Subproblem> open(long[] ranks) {
        return List.of(new Part.Subproblem(new long[0], ranks));
    }

    private static long weightBound(int size, long heaviest, long total) {
        return size > total / heaviest ? total : size * heaviest;
    }

    /** Searches the cliques whose first vertex has this rank. Returns false if the budget ran out. */
    private boolean search(Degeneracy order, Neighborhoods neighborhoods, int rank) {
        int count = order.start[rank + 1] - order.start[rank];
        long own = graph.weight(order.ids[rank]);
        long bar = best.bar - own;
        if (count == 0 || (!graph.isWeighted() && count <= bar)) {
            return budget.work(4);
        }
        Subgraph neighborhood = dense.input;
        if (neighborhoods.fillVertices(rank, neighborhood) <= bar) {
            return budget.work(count);
        }
        long heaviest = 0;
        for (int i = 0; i < count; i++) {
            heaviest = Math.max(heaviest, neighborhood.weights[i]);
        }
        long edges = neighborhoods.fillRows(rank, neighborhood);
        long fewestVertices = Math.max(bar, 0) / heaviest + 1;
        if (edges >= fewestVertices * (fewestVertices - 1) / 2 && !budget.isExhausted()) {
            dense.solve(2.0 * (double) edges / count / count, Math.max(bar, 0), budget);
            if (dense.best.weight + own > best.weight) {
                best.reset(0, best.bar);
                best.add(order.ids[rank], own);
                best.addAll(dense.best);
            }
        }
        return !budget.isExhausted();
    }
}
