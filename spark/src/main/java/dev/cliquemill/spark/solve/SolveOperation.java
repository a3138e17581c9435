package dev.cliquemill.spark.solve;

import dev.cliquemill.Setting;
import dev.cliquemill.Solve;
import dev.cliquemill.io.fs.ContentHash;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.Request;
import dev.cliquemill.spark.engine.Stamps;
import dev.cliquemill.spark.input.GraphInput;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.Presentation;
import dev.cliquemill.spark.operation.ReportKind;
import dev.cliquemill.spark.operation.SearchOperation;
import dev.cliquemill.spark.operation.SettingGroups;
import dev.cliquemill.spark.operation.Workload;
import dev.cliquemill.spark.row.Statistics;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs {@link Solve}. */
public final class SolveOperation extends SearchOperation {
    @Override
    public Manual manual() {
        return new Manual(
                "solve",
                "Find the maximum clique of each graph.",
                List.of(
                        "--input examples/graphs --output results --show",
                        "--input 'graphs/*.clq.gz' --weighted --time-limit 10s --output heaviest",
                        "--input examples/graphs --cliques 100 --maximal --min-size 3 --output listed"));
    }

    @Override
    protected List<Setting<?, ?>> ownSettings() {
        return Operation.join(
                SettingGroups.GRAPHS,
                SettingGroups.GOAL,
                List.of(Solve.CLIQUES, Solve.MAXIMAL, Solve.ALGORITHM, Solve.MODEL));
    }

    @Override
    protected Workload open(Values values, Host host) throws IOException {
        Goal goal = Goal.of(values).withList(values);
        Model model = model(values, goal, host);
        GraphInput graphs =
                GraphInput.open(values, Goal.memory(model == null ? List.of(goal) : model.choices(goal)), host);
        Stamps stamps = model == null
                ? Stamps.NONE
                : Stamps.of(
                        Stamps.role(Solve.MODEL),
                        new ContentHash().add(model.toString()).finish());
        return new GraphWorkload(
                Request.of(values, graphs.names()).withStamps(stamps),
                graphs,
                (source, earlier) -> new SolvePlan(source, goal, model, earlier));
    }

    @Override
    public Presentation presentation(Map<String, String> options) {
        return new Presentation(mainColumns(options), ReportKind.SOLVE);
    }

    /** The ids of a pair are there for graphs that screen or align has exported. */
    public static List<String> mainColumns(Map<String, String> options) {
        return Stream.of(
                        GraphResult.GRAPH_ID,
                        "query_id",
                        "target_id",
                        Statistics.STATUS,
                        Statistics.OMEGA,
                        GraphResult.CLIQUE_SIZE,
                        GraphResult.CLIQUE_WEIGHT,
                        Statistics.UPPER_BOUND,
                        GraphResult.VERTICES,
                        GraphResult.EDGES,
                        Statistics.SOLVE_MILLIS,
                        GraphResult.CLIQUE,
                        ListedCliques.CLIQUES_COMPLETE,
                        Statistics.MESSAGE)
                .filter(column -> !column.equals(GraphResult.CLIQUE_WEIGHT) || Values.stored(Solve.WEIGHTED, options))
                .toList();
    }

    private static @Nullable Model model(Values values, Goal goal, Host host) throws IOException {
        String file = values.find(Solve.MODEL);
        if (file == null) {
            return null;
        }
        UsageException.require(
                goal.strategy().equals(Strategy.AUTO),
                "`model` chooses the algorithm. Leave out one of `model` and `algorithm`.");
        Model model = Model.read(host.driverFile(file), host.storage());
        UsageException.require(
                model.weighted() == goal.weighted() && model.independentSet() == goal.independentSet(),
                file + " was learned with another `weighted` or `independent-set`. Train a model for this run.");
        return model;
    }
}
