package dev.cliquemill.chem.align;

import dev.cliquemill.graph.Graph;
import dev.cliquemill.search.Budget;
import dev.cliquemill.search.MaxClique;
import dev.cliquemill.search.Outcome;
import dev.cliquemill.search.SearchOptions;
import dev.cliquemill.search.Solution;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run over all conformer pairs of two structures. They share a budget, and the best so far bounds the rest. */
final class ConformerSearch {
    /** Enough reported work to make a budget read its clock. */
    static final long POLL = 1 << 20;

    private final Aligner aligner;
    private final List<Shape> queries;
    private final List<Shape> targets;
    private final double threshold;
    private final SearchOptions limits;
    private final Budget budget;

    private @Nullable PointMatch best;
    private Duration bestFoundAfter = Duration.ZERO;
    private String algorithm = "type-counts";
    private long nodes;
    private long upperBound;
    /** The highest similarity that a pair left unfinished could still have. */
    private double openSimilarity = -1;

    private Outcome stop = Outcome.OPTIMAL;

    ConformerSearch(Aligner aligner, List<Shape> queries, List<Shape> targets, double threshold, SearchOptions limits) {
        this.aligner = aligner;
        this.queries = queries;
        this.targets = targets;
        this.threshold = threshold;
        this.limits = limits;
        this.budget = new Budget(limits);
    }

    Alignment run() throws TooLargeException {
        for (int q = 0; q < queries.size(); q++) {
            for (int t = 0; t < targets.size(); t++) {
                compare(q, t);
            }
        }
        PointMatch match = best != null ? best : new PointMatch(0, queries.get(0), 0, targets.get(0), new int[0]);
        Outcome outcome = match.similarity() >= threshold ? Outcome.OPTIMAL : Outcome.BELOW_THRESHOLD;
        if (openSimilarity > match.similarity()) {
            outcome = stop;
        }
        long bound = outcome == Outcome.OPTIMAL ? match.size() : upperBound;
        return new Alignment(match, outcome, bound, algorithm, nodes, budget.elapsed(), bestFoundAfter);
    }

    private void compare(int q, int t) throws TooLargeException {
        Shape query = queries.get(q);
        Shape target = targets.get(t);
        int minimum = smallestClique(Math.max(threshold, best == null ? 0 : best.similarity()), query, target);
        int bound = aligner.cliqueBound(query, target);
        if (bound >= Math.max(1, minimum)) {
            boolean finished = false;
            if (stop == Outcome.OPTIMAL && budget.work(POLL)) {
                Pairings pairings = aligner.pairings(query, target);
                Graph graph = aligner.build(pairings, budget);
                if (graph != null) {
                    Duration started = budget.elapsed();
                    Solution solution = solve(graph, minimum);
                    PointMatch found = new PointMatch(q, query, t, target, pairings.cells(solution.clique()));
                    if (found.size() >= minimum) {
                        found = CloserFit.of(found, pairings, graph, aligner.options.tolerance());
                    }
                    offer(found, solution, started);
                    bound = (int) Math.min(bound, solution.upperBound());
                    finished = solution.isOptimal() || bound < minimum;
                    if (!finished && solution.outcome() != Outcome.CANCELED) {
                        stop = solution.outcome();
                    }
                }
            }
            if (!finished) {
                stop = stop == Outcome.OPTIMAL ? budget.outcome() : stop;
                openSimilarity = Math.max(openSimilarity, PointMatch.similarity(bound, query, target));
            }
        }
        upperBound = Math.max(upperBound, bound);
    }

    private Solution solve(Graph graph, int minimum) {
        // The shared budget holds the clock and the caller's signal, and stops the solver by canceling it.
        SearchOptions options = limits.withMinimum(minimum)
                .withNodeLimit(limits.nodeLimit() - nodes)
                .withCancellation(() -> !budget.work(POLL));
        Solution solution = MaxClique.solve(graph, options);
        nodes += solution.nodes();
        return solution;
    }

    private void offer(PointMatch match, Solution solution, Duration started) {
        if (best == null || match.beats(best)) {
            best = match;
            bestFoundAfter = started.plus(solution.bestFoundAfter());
            algorithm = solution.algorithm();
        }
    }

    /** Settled with the similarity's own arithmetic, so that a pair exactly at the threshold is a hit. */
    private static int smallestClique(double similarity, Shape query, Shape target) {
        int size = Math.max(0, (int) (similarity * (query.size() + target.size()) / (1 + similarity)) - 1);
        while (PointMatch.similarity(size, query, target) < similarity) {
            size++;
        }
        return size;
    }
}
