package dev.cliquemill.spark.compare;

import dev.cliquemill.Compare;
import dev.cliquemill.Setting;
import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.Request;
import dev.cliquemill.spark.input.GraphInput;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.Presentation;
import dev.cliquemill.spark.operation.ReportKind;
import dev.cliquemill.spark.operation.SearchOperation;
import dev.cliquemill.spark.operation.SettingGroups;
import dev.cliquemill.spark.operation.Workload;
import dev.cliquemill.spark.row.Statistics;
import dev.cliquemill.spark.setting.Values;
import dev.cliquemill.spark.solve.Goal;
import dev.cliquemill.spark.solve.GraphWorkload;
import dev.cliquemill.spark.solve.SolveOperation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs {@link Compare}. */
public final class CompareOperation extends SearchOperation {
    @Override
    public Manual manual() {
        return new Manual(
                "compare",
                "Time several algorithms on each graph, and check that they agree.",
                List.of("--input grid --algorithms auto,mcq,bbmcp --repeat 3 --output race"));
    }

    @Override
    protected List<Setting<?, ?>> ownSettings() {
        return Operation.join(
                SettingGroups.GRAPHS,
                List.of(Compare.ALGORITHMS, Compare.BASELINE, Compare.REPEAT),
                SettingGroups.GOAL);
    }

    @Override
    protected Workload open(Values values, Host host) throws IOException {
        List<Goal> goals = Goal.of(values, algorithms(values));
        // Only the overview of a folder has a baseline.
        UsageException.require(
                !values.has(Compare.OUTPUT) || algorithms(values).contains(baseline(values)),
                "the `baseline` is not among the `algorithms`. Add it there.");
        UsageException.require(
                !values.has(Compare.REUSE), "times of different runs cannot be compared. Leave out `reuse`.");
        GraphInput graphs = GraphInput.open(values, Goal.memory(goals), host);
        return new GraphWorkload(
                Request.of(values, graphs.names()),
                graphs,
                (source, earlier) -> new ComparePlan(source, goals, values.get(Compare.REPEAT)));
    }

    @Override
    public Presentation presentation(Map<String, String> options) {
        List<String> columns = new ArrayList<>(SolveOperation.mainColumns(options));
        columns.add(1, Statistics.ALGORITHM);
        return new Presentation(columns, ReportKind.COMPARE);
    }

    @Override
    public Overview overview(Values values, Storage storage) throws IOException {
        List<Timing> timings = Timing.of(
                ResultsFolder.open(values.get(Compare.OUTPUT), storage).rows(storage), null);
        return Summary.of(timings, algorithms(values), baseline(values));
    }

    private static List<String> algorithms(Values values) {
        return values.get(Compare.ALGORITHMS).stream().distinct().toList();
    }

    private static String baseline(Values values) {
        return Objects.requireNonNullElse(
                values.find(Compare.BASELINE), algorithms(values).get(0));
    }
}
