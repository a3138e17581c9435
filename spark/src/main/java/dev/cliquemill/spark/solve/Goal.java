package dev.cliquemill.spark.solve;

import dev.cliquemill.GoalSettings;
import dev.cliquemill.Solve;
import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.fs.Heap;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.search.Checkpoint;
import dev.cliquemill.search.MaxClique;
import dev.cliquemill.search.SearchOptions;
import dev.cliquemill.search.Solution;
import dev.cliquemill.spark.setting.Values;
import java.io.Serializable;
import java.util.List;

/** What is looked for in a graph, and how. */
public record Goal(boolean weighted, boolean independentSet, long minimum, Strategy strategy) implements Serializable {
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
        return new Goal(weighted, independentSet, minimum, other);
    }

    public Solution solve(Graph graph, SearchOptions limits) {
        return strategy.solve(graph, independentSet, limits.withMinimum(minimum));
    }

    /** About how many bytes the search takes, beyond the graph. A graph with too many vertices is never searched. */
    public long memory(int vertices, long edges) {
        return vertices > strategy.mostVertices(independentSet)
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
