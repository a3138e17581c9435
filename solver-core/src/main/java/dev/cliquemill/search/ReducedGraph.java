package dev.cliquemill.search;

import dev.cliquemill.graph.Graph;
import dev.cliquemill.graph.GraphBuilder;
import java.time.Duration;
import java.util.Arrays;

/**
 * What reductions leave of a sparse graph's independent set problem, found without building the complement. The same
 * graph always gives the same rest, so a checkpoint can speak of that alone.
 */
final class ReducedGraph {
    /** A component up to this size is solved on the spot, if that takes no more than the work that follows. */
    private static final int LARGEST_SOLVED = 256;

    private static final long WORK_PER_COMPONENT = 2_000_000;

    private final Graph whole;
    private final ShrinkingGraph graph;
    private final Subgraph component = new Subgraph();
    private final Incumbent best = new Incumbent();
    private final BranchAndBound search = new BranchAndBound(best);
    private final int[] rest;
    private long upperBound = Long.MAX_VALUE;

    /** If the budget is exhausted afterwards, the rest is not the one that a checkpoint speaks of. */
    ReducedGraph(Graph whole, Budget budget) {
        this.whole = whole;
        graph = new ShrinkingGraph(whole, budget);
        budget.setPreparing(true);
        Layers layers;
        do {
            graph.reduce();
            layers = new Layers(graph);
        } while (takeCrown(layers, budget));
        solveSmallComponents(layers, budget);
        budget.setPreparing(false);
        rest = graph.rest();
        upperBound = Math.min(
                upperBound,
                graph.gained
                        + Arrays.stream(rest).mapToLong(v -> graph.weights[v]).sum());
    }

    /** The rest of a graph that a checkpoint speaks of. */
    static ReducedGraph again(Graph whole) {
        return new ReducedGraph(whole, new Budget(SearchOptions.defaults()));
    }

    int size() {
        return rest.length;
    }

    /** What the reductions add to any independent set of the rest. */
    long gained() {
        return graph.gained;
    }

    Graph rest() {
        GraphBuilder builder = Graph.builder(rest.length);
        for (int v = 0; v < rest.length; v++) {
            int[] neighbors = graph.neighbors(rest[v]);
            for (int i = 0; i < graph.degree(rest[v]); i++) {
                builder.edge(v, Arrays.binarySearch(rest, neighbors[i]));
            }
        }
        Graph plain = builder.build();
        return whole.isWeighted()
                ? plain.withWeights(
                        Arrays.stream(rest).mapToLong(v -> graph.weights[v]).toArray())
                : plain;
    }

    /** The solution for the whole graph, from a set and a bound for the rest. */
    Solution conclude(Incumbent ofRest, long bound, Budget budget) {
        return new Solution(
                graph.expand(Arrays.stream(ofRest.copy()).map(v -> rest[v])),
                ofRest.weight + graph.gained,
                ofRest.foundNanos == 0 ? budget.elapsed() : Duration.ofNanos(ofRest.foundNanos),
                Math.min(upperBound - graph.gained, bound) + graph.gained,
                whole.isWeighted() ? "auto/reduced-weighted" : "auto/reduced",
                budget);
    }

    private boolean takeCrown(Layers layers, Budget budget) {
        if (whole.isWeighted()) {
            return false;
        }
        Crown crown = new Crown(layers, budget);
        if (budget.isExhausted()) {
            return false;
        }
        upperBound = Math.min(upperBound, graph.gained + crown.bound());
        int[] safe = crown.safeVertices();
        Arrays.stream(safe).forEach(graph::take);
        return safe.length > 0;
    }

    private void solveSmallComponents(Layers layers, Budget budget) {
        for (int i = 0; i + 1 < layers.components.length && !budget.isExhausted(); i++) {
            int first = layers.components[i];
            int size = layers.components[i + 1] - first;
            if (size <= LARGEST_SOLVED) {
                loadComplement(layers, first, size);
                best.reset(size, 0);
                search.start(component, true, budget);
                if (search.run(WORK_PER_COMPONENT)) {
                    Arrays.stream(best.copy()).forEach(graph::take);
                }
            }
        }
    }

    private void loadComplement(Layers layers, int first, int size) {
        component.reset(size, whole.isWeighted());
        Arrays.fill(component.rows, 0, size * component.words, 0L);
        for (int v = 0; v < size; v++) {
            component.ids[v] = layers.ids[first + v];
            component.weights[v] = graph.weights[component.ids[v]];
            for (int e = layers.start[first + v]; e < layers.start[first + v + 1]; e++) {
                Bits.add(component.rows, v * component.words * Long.SIZE + layers.neighbors[e] - first);
            }
            component.complementRow(v);
        }
    }
}
