package dev.cliquemill.search;

import dev.cliquemill.graph.Graph;
import dev.cliquemill.search.Part.Stage;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds a maximum clique exactly: the one of the most vertices or, in a weighted graph, of the greatest weight.
 *
 * <p>The same graph and options give the same clique, unless a time limit or cancellation cuts the search short. Any
 * number of threads may call at once; each reuses a workspace of its own.
 */
public final class MaxClique {
    /**
     * Up to this many vertices, any graph's independent set is searched for. That takes the complement's bit matrix,
     * which then has 128 MiB.
     */
    public static final int INDEPENDENT_SET_VERTEX_LIMIT = 1 << 15;

    /** A larger graph's is, if reductions leave no more vertices than this. */
    public static final int REDUCED_VERTEX_LIMIT = 1 << 13;

    /** A workspace that has grown for more vertices than this is not kept for the next graph. */
    private static final int LARGEST_KEPT_WORKSPACE = 4096;

    private static final ThreadLocal<DenseSolver> WORKSPACE = ThreadLocal.withInitial(DenseSolver::new);

    private MaxClique() {}

    /** Searches until the answer is proved. */
    public static Solution solve(Graph graph) {
        return solve(graph, SearchOptions.defaults());
    }

    /** Searches until the answer is proved or a limit is reached. */
    public static Solution solve(Graph graph, SearchOptions options) {
        return start(graph, false, new Budget(options));
    }

    /**
     * Finds a maximum independent set, which is a maximum clique of the complement.
     *
     * @throws IrreducibleGraphException if the graph is past {@link #INDEPENDENT_SET_VERTEX_LIMIT}, and what reductions
     *     leave of it is past {@link #REDUCED_VERTEX_LIMIT}
     */
    public static Solution independentSet(Graph graph, SearchOptions options) {
        return start(graph, true, new Budget(options));
    }

    /** Goes on with a stopped search. The limits, nodes and times are those of this call alone. */
    public static Solution resume(Graph graph, Checkpoint checkpoint, SearchOptions options) {
        Budget budget = new Budget(options);
        List<Part> parts = new ArrayList<>(checkpoint.parts);
        boolean complement = checkpoint.complement;
        if (parts.get(0).stage() == Stage.UNREDUCED) {
            Solution solution = start(graph, complement, budget);
            Part done = Part.done(solution.clique(), solution.weight(), solution.upperBound());
            return solution.at(solution.checkpoint().orElse(new Checkpoint(complement, List.of(done), 0)));
        }
        ReducedGraph reduced = checkpoint.reduced ? ReducedGraph.again(graph) : null;
        DenseSolver dense = WORKSPACE.get();
        try {
            long gained = reduced == null ? 0 : reduced.gained();
            long bar = Math.max(0, budget.minimum() - 1 - checkpoint.gainElsewhere - gained);
            boolean sparse = isSparse(graph, complement);
            long foundNanos;
            if (parts.get(0).stage() == Stage.SPARSE) {
                SparseSolver solver = new SparseSolver(graph, dense, budget);
                parts.set(0, solver.resume(parts.get(0), bar));
                foundNanos = solver.best.foundNanos;
            } else {
                boolean done = parts.stream().allMatch(part -> part.stage() == Stage.DONE);
                foundNanos = done
                        ? 0
                        : dense.resume(reduced == null ? graph : reduced.rest(), complement, parts, bar, budget);
            }
            Incumbent union = new Incumbent();
            union.reset(parts.stream().mapToInt(part -> part.best().length).sum(), 0);
            parts.forEach(part -> union.addAll(part.best(), part.best().length, part.weight()));
            union.foundNanos = foundNanos;
            long bound = parts.stream().mapToLong(Part::bound).sum();
            Solution solution = reduced == null
                    ? union.conclude(bound, name(graph, sparse), budget)
                    : reduced.conclude(union, bound, budget);
            return solution.at(checkpoint.with(parts, checkpoint.gainElsewhere));
        } finally {
            release(graph);
        }
    }

    static Solution start(Graph graph, boolean complement, Budget budget) {
        long bar = Math.max(0, budget.minimum() - 1);
        DenseSolver dense = WORKSPACE.get();
        try {
            if (isSparse(graph, complement)) {
                SparseSolver sparse = new SparseSolver(graph, dense, budget);
                Part part = sparse.solve(bar);
                Solution solution = sparse.best.conclude(part.bound(), name(graph, true), budget);
                return budget.isExhausted() ? solution.at(new Checkpoint(false, List.of(part), 0)) : solution;
            }
            if (complement && Rules.reducesFirst(graph)) {
                return reduceAndSolve(graph, dense, bar, budget);
            }
            long bound = dense.solve(graph, complement, bar, budget);
            Solution solution = dense.best.conclude(bound, name(graph, false), budget);
            return budget.isExhausted() ? solution.at(new Checkpoint(complement, dense.parts(bound), 0)) : solution;
        } finally {
            release(graph);
        }
    }

    private static Solution reduceAndSolve(Graph graph, DenseSolver dense, long bar, Budget budget) {
        ReducedGraph reduced = new ReducedGraph(graph, budget);
        if (budget.isExhausted()) {
            Solution partial = reduced.conclude(new Incumbent(), Long.MAX_VALUE, budget);
            Part all = new Part(
                    Stage.UNREDUCED, partial.clique(), partial.weight(), partial.upperBound(), new int[0], List.of());
            return partial.at(new Checkpoint(true, List.of(all), 0));
        }
        if (graph.vertexCount() > INDEPENDENT_SET_VERTEX_LIMIT && reduced.size() > REDUCED_VERTEX_LIMIT) {
            throw new IrreducibleGraphException("reductions leave " + reduced.size() + " of the " + graph.vertexCount()
                    + " vertices, and an independent set search of so large a graph takes at most "
                    + REDUCED_VERTEX_LIMIT);
        }
        long bound = dense.solve(reduced.rest(), true, Math.max(0, bar - reduced.gained()), budget);
        Solution solution = reduced.conclude(dense.best, bound, budget);
        return budget.isExhausted() ? solution.at(new Checkpoint(true, true, dense.parts(bound), 0)) : solution;
    }

    private static boolean isSparse(Graph graph, boolean complement) {
        return !complement && Rules.isSparse(graph);
    }

    private static void release(Graph graph) {
        if (graph.vertexCount() > LARGEST_KEPT_WORKSPACE) {
            WORKSPACE.remove();
        }
    }

    private static String name(Graph graph, boolean sparse) {
        if (sparse) {
            return graph.isWeighted() ? "auto/sparse-weighted" : "auto/sparse";
        }
        return graph.isWeighted() ? "auto/bitset-weighted" : "auto/bitset";
    }
}
