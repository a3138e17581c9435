package dev.cliquemill.search;

import dev.cliquemill.graph.Graph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lists a graph's maximum cliques, or its maximal ones. Immutable. It holds no more cliques than it is to return, and the
 * same graph and options give the same list, unless a time limit or cancellation cuts the search short.
 *
 * <pre>{@code
 * CliqueLister.upTo(100).list(graph, SearchOptions.defaults()).cliques();
 * }</pre>
 */
public final class CliqueLister {
    private static final long WORK_BETWEEN_LOOKS = 10_000;

    private final int most;
    private final boolean maximal;
    private final boolean complement;

    private CliqueLister(int most, boolean maximal, boolean complement) {
        this.most = most;
        this.maximal = maximal;
        this.complement = complement;
    }

    /** Lists maximum cliques. If there are more than so many, it keeps those that it finds first. */
    public static CliqueLister upTo(int most) {
        if (most < 1) {
            throw new IllegalArgumentException("the number of cliques must be at least 1, not " + most);
        }
        return new CliqueLister(most, false, false);
    }

    /** Lists the cliques that no vertex can be added to, and that reach {@link SearchOptions#withMinimum}. */
    public CliqueLister withMaximal(boolean wanted) {
        return new CliqueLister(most, wanted, complement);
    }

    /** Lists independent sets in place of cliques. */
    public CliqueLister withIndependentSets(boolean wanted) {
        return new CliqueLister(most, maximal, wanted);
    }

    /**
     * Finds a maximum clique, and then lists. The limits are for the two together.
     *
     * @throws IrreducibleGraphException for independent sets, past {@link MaxClique#INDEPENDENT_SET_VERTEX_LIMIT}
     */
    public CliqueList list(Graph graph, SearchOptions options) {
        if (complement && graph.vertexCount() > MaxClique.INDEPENDENT_SET_VERTEX_LIMIT) {
            throw new IrreducibleGraphException("independent sets are listed for at most "
                    + MaxClique.INDEPENDENT_SET_VERTEX_LIMIT + " vertices, not " + graph.vertexCount());
        }
        Budget budget = new Budget(options);
        Solution best = MaxClique.start(graph, complement, budget);
        if (!best.isOptimal() || best.size() == 0) {
            return new CliqueList(
                    best,
                    List.of(),
                    best.outcome(),
                    best.isOptimal() || best.outcome() == Outcome.BELOW_THRESHOLD,
                    budget);
        }
        CliqueCollector collector = new CliqueCollector(most);
        long least = maximal ? options.minimum : best.weight();
        if (!complement && Rules.isSparse(graph)) {
            listByNeighborhoods(graph, least, collector, budget);
        } else {
            listInMatrix(graph, least, collector, budget);
        }
        boolean stopped = budget.isExhausted() && !collector.hasOverflowed();
        List<int[]> cliques = collector.cliques.isEmpty() ? List.of(best.clique()) : sorted(collector.cliques, graph);
        return new CliqueList(
                best,
                cliques,
                stopped ? budget.outcome() : Outcome.OPTIMAL,
                !stopped && !collector.hasOverflowed(),
                budget);
    }

    private void listInMatrix(Graph graph, long least, CliqueCollector collector, Budget budget) {
        Subgraph input = new Subgraph();
        if (!input.load(graph, complement, budget)) {
            return;
        }
        long[] alive = new long[input.words];
        Bits.fill(alive, 0, input.size);
        if (!input.weighted) {
            Reductions.keepCore(input, alive, least - 1, budget);
        }
        VertexOrder order = new VertexOrder();
        int count = order.byDegree(input, alive, 0);
        Subgraph core = new Subgraph();
        if (core.induce(input, order.vertices, count, budget)) {
            search(core, new long[0][], least, collector, budget);
        }
    }

    /** Each clique is listed with its first vertex in the degeneracy order. */
    private void listByNeighborhoods(Graph graph, long least, CliqueCollector collector, Budget budget) {
        int maxDegree =
                IntStream.range(0, graph.vertexCount()).map(graph::degree).max().orElse(0);
        Degeneracy order = new Degeneracy(graph, maxDegree, budget);
        Neighborhoods neighborhoods = new Neighborhoods(graph, order, maxDegree, budget);
        Subgraph later = new Subgraph();
        for (int rank = graph.vertexCount() - 1; rank >= 0 && !collector.hasOverflowed() && budget.work(10); rank--) {
            collector.root = order.ids[rank];
            long missing = least - graph.weight(collector.root);
            if (neighborhoods.fillVertices(rank, later) >= missing) {
                neighborhoods.fillRows(rank, later);
                search(
                        later,
                        maximal ? outsiders(graph, collector.root, later, budget) : new long[0][],
                        missing,
                        collector,
                        budget);
            }
        }
    }

    /** For each neighbor of the root that is not among the later ones, those of them that it is adjacent to. */
    private static long[][] outsiders(Graph graph, int root, Subgraph later, Budget budget) {
        int[] neighbors = new int[graph.degree(root)];
        graph.copyNeighbors(root, neighbors);
        int[] insiders = Arrays.stream(later.ids, 0, later.size).sorted().toArray();
        return Arrays.stream(neighbors)
                .filter(u -> Arrays.binarySearch(insiders, u) < 0 && budget.work(20L * later.size))
                .mapToObj(u -> {
                    long[] row = new long[later.words];
                    IntStream.range(0, later.size)
                            .filter(i -> graph.hasEdge(u, later.ids[i]))
                            .forEach(i -> Bits.add(row, i));
                    return row;
                })
                .toArray(long[][]::new);
    }

    /** A maximum clique is maximal anyway, so those are left to the faster search. */
    private void search(Subgraph graph, long[][] outsiders, long least, CliqueCollector collector, Budget budget) {
        if (budget.isExhausted()) {
            return;
        }
        if (maximal) {
            new MaximalCliques(graph, outsiders, least, collector, budget).run();
            return;
        }
        Incumbent each = new Incumbent(collector);
        each.weight = least - 1;
        each.bar = least - 1;
        BranchAndBound search = new BranchAndBound(each);
        search.start(graph, true, budget);
        boolean finished = false;
        while (!finished && !collector.hasOverflowed() && !budget.isExhausted()) {
            finished = search.run(WORK_BETWEEN_LOOKS);
        }
    }

    private static List<int[]> sorted(List<int[]> cliques, Graph graph) {
        Comparator<int[]> heaviestFirst = Comparator.comparingLong(clique -> graph.isWeighted()
                ? -Arrays.stream(clique).mapToLong(graph::weight).sum()
                : -clique.length);
        return cliques.stream()
                .sorted(heaviestFirst.thenComparing(Arrays::compare))
                .toList();
    }
}
