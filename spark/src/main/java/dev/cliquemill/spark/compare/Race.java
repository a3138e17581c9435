package dev.cliquemill.spark.compare;

import dev.cliquemill.generate.RandomGraphs;
import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.graph.GraphRecord;
import dev.cliquemill.search.SearchOptions;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.engine.Worker;
import dev.cliquemill.spark.solve.Goal;
import dev.cliquemill.spark.solve.GraphItem;
import dev.cliquemill.spark.solve.GraphResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** All algorithms on one graph, in one task so that they share a machine. Each gets a row, for its median run. */
record Race(GraphRecord record, List<Goal> entrants, int repeat) implements WorkItem {
    /** For each algorithm. Tests, which look at no time, set the property to do without most of it. */
    private static final Duration WARM_UP = Duration.ofMillis(Long.getLong("cliquemill.warmUpMillis", 700));

    private static final SearchOptions WARM_UP_LIMITS = SearchOptions.defaults().withTimeLimit(Duration.ofMillis(30));
    private static final Map<Goal, Boolean> WARM = new ConcurrentHashMap<>();

    @Override
    public void run(Worker worker) {
        entrants.forEach(Race::warmUp);
        List<GraphResult> rows = new ArrayList<>();
        for (Goal goal : entrants) {
            GraphItem item = GraphItem.of(record, goal);
            List<GraphResult> runs = new ArrayList<>();
            do {
                runs.add((GraphResult) worker.trial(item).get(0));
            } while (runs.size() < repeat && runs.get(0).statistics().status().isFinished());
            runs.sort(Comparator.comparing(
                    run -> Objects.requireNonNullElse(run.statistics().solveMillis(), 0.0)));
            GraphResult median = runs.get(runs.size() / 2);
            rows.add(new GraphResult(
                    median.origin(),
                    median.statistics().withAlgorithm(goal.strategy().algorithm()),
                    median.answer()));
        }
        checkAgreement(rows);
        rows.forEach(worker::emitExtra);
        worker.pass(1);
    }

    /** No algorithm's clique may exceed another's bound. For two proved answers, that means that they are equal. */
    static void checkAgreement(List<GraphResult> rows) {
        for (GraphResult finder : rows) {
            for (GraphResult prover : rows) {
                GraphResult.Answer found = finder.answer();
                Long bound = prover.statistics().upperBound();
                if (found != null && bound != null && found.weight() > bound) {
                    throw new IllegalStateException(
                            "the algorithms disagree on " + finder.origin().source() + ": "
                                    + finder.statistics().algorithm() + " found " + found.weight() + ", and "
                                    + prover.statistics().algorithm() + " proved at most " + bound + ".");
                }
            }
        }
    }

    /** Once per JVM, so that no graph pays for the JIT compiler. */
    private static void warmUp(Goal goal) {
        WARM.computeIfAbsent(goal, cold -> {
            long end = System.nanoTime() + WARM_UP.toNanos();
            for (int seed = 0; System.nanoTime() - end < 0; seed++) {
                Graph graph = RandomGraphs.uniform(40 + seed % 5 * 40, 0.2 + seed % 7 * 0.1, seed);
                cold.solve(cold.weighted() ? RandomGraphs.withWeights(graph, 100, seed) : graph, WARM_UP_LIMITS);
            }
            return true;
        });
    }
}
