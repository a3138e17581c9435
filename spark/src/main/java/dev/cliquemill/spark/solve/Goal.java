package dev.cliquemill.spark.solve;

import dev.cliquemill.GoalSettings;
import dev.cliquemill.Solve;
import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.fs.Heap;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.search.Checkpoint;
import dev.cliquemill.search.CliqueList;
import dev.cliquemill.search.CliqueLister;
import dev.cliquemill.search.MaxClique;
import dev.cliquemill.search.SearchOptions;
import dev.cliquemill.search.Solution;
import dev.cliquemill.spark.setting.Values;
import java.io.Serializable;
import java.util.List;

/**
 * What is looked for in a graph, and how.
 *
 * @param cliques how many are to be listed; 0 for no list
 */
public record Goal(
        boolean weighted, boolean independentSet, long minimum, Strategy strategy, int cliques, boolean maximal)
        implements Serializable {
    public Goal(boolean weighted, boolean independentSet, long minimum, Strategy strategy) {
        this(weighted, independentSet, minimum, strategy, 0, false);
    }

    /** The goal of the setting {@code algorithm}. */
    public static Goal of(Values values) {
        return of(values, List.of(values.get(Solve.ALGORITHM))).get(0);
    }

    /** A goal for each algorithm. */
    public static List<Goal> of(Values values, List<String> algorithms) {
        UsageException.require(
                !values.has(GoalSettings.COLORING) || algorithms.stream().anyMatch(name -> name.startsWith("vcolor")),
                "`coloring` is for vcolor and vcolor-bt.");
        UsageException.require(
                !values.has(GoalSettings.T_LIMIT) || algorithms.contains("maxcliquedyn"),
                "`t-limit` is for maxcliquedyn.");
        boolean weighted = values.get(GoalSettings.WEIGHTED);
        return algorithms.stream()
                .map(name -> new Strategy(name, values.get(GoalSettings.COLORING), values.get(GoalSettings.T_LIMIT)))
                .map(strategy -> new Goal(
                        weighted,
                        values.get(GoalSettings.INDEPENDENT_SET),
                        values.get(GoalSettings.MIN_SIZE),
                        strategy.checked(weighted)))
                .toList();
    }

    public Goal with(Strategy other) {
        return new Goal(weighted, independentSet, minimum, other, cliques, maximal);
    }

    /** The same with the list that the settings of {@code solve} ask for, if any. */
    Goal withList(Values values) {
        Integer most = values.find(Solve.CLIQUES);
        UsageException.require(
                most != null || !values.get(Solve.MAXIMAL),
                "`maximal` is for `cliques`. Say there how many to list at most.");
        UsageException.require(
                most == null || !(strategy.isPublished() || values.has(Solve.MODEL)),
                "only auto lists cliques. Leave out `algorithm` and `model`, or `cliques`.");
        return most == null
                ? this
                : new Goal(weighted, independentSet, minimum, strategy, most, values.get(Solve.MAXIMAL));
    }

    /** Whether the vertices are a clique or, if that is the goal, an independent set. */
    boolean isMetBy(Graph graph, int[] vertices) {
        return independentSet ? graph.isIndependentSet(vertices) : graph.isClique(vertices);
    }

    CliqueList list(Graph graph, SearchOptions limits) {
        return CliqueLister.upTo(cliques)
                .withMaximal(maximal)
                .withIndependentSets(independentSet)
                .list(graph, strategy.applyTo(limits.withMinimum(minimum)));
    }

    public Solution solve(Graph graph, SearchOptions limits) {
        return strategy.solve(graph, independentSet, limits.withMinimum(minimum));
    }

    /** About how many bytes the search takes, beyond the graph. A graph with too many vertices is never searched. */
    public long memory(int vertices, long edges) {
        return vertices > strategy.mostVertices()
                ? 0
                : SearchMemory.of(vertices, edges, independentSet, strategy.isPublished());
    }

    /** What the most demanding of the goals takes. */
    public static Heap.GraphWork memory(List<Goal> goals) {
        return (vertices, edges) -> {
            long most = 0;
            for (Goal goal : goals) {
                most = Math.max(most, goal.memory(vertices, edges));
            }
            return most;
        };
    }

    Solution resume(Graph graph, Checkpoint checkpoint, SearchOptions limits) {
        return MaxClique.resume(graph, checkpoint, strategy.applyTo(limits.withMinimum(minimum)));
    }
}
