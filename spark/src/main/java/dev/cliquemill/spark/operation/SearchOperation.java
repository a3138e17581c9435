package dev.cliquemill.spark.operation;

import dev.cliquemill.RunSettings;
import dev.cliquemill.Setting;
import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.ItemLimits;
import dev.cliquemill.spark.engine.Plan;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.Worker;
import dev.cliquemill.spark.row.Result;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An operation whose work goes through the {@link Pipeline}, which gives it limits, statuses, resuming and reuse. */
public abstract class SearchOperation implements Operation {
    /** A few rows about a whole run. */
    public record Overview(List<String> headers, List<List<@Nullable Object>> rows) {}

    /** The settings that not every search has. */
    protected abstract List<Setting<?, ?>> ownSettings();

    /** Checks the settings against each other, and lists the inputs. This must not start Spark. */
    protected abstract Workload open(Values values, Host host) throws IOException;

    /** {@code options} are those of the results' manifest. */
    public abstract Presentation presentation(Map<String, String> options);

    /** What the command line prints after a run, if anything. */
    public @Nullable Overview overview(Values values, Storage storage) throws IOException {
        return null;
    }

    @Override
    public final List<Setting<?, ?>> settings() {
        return Operation.join(
                ownSettings(),
                SettingGroups.OUTPUT,
                List.of(RunSettings.RESUME, RunSettings.REUSE),
                SettingGroups.SEARCH,
                SettingGroups.LIMITS);
    }

    @Override
    public final Completion write(Values values, Host host) throws IOException {
        return new FolderRun(open(values, host), values, host).run();
    }

    @Override
    public final LazyRows rows(Values values, Host host) throws IOException {
        Workload workload = open(values, host);
        RunContext context = RunContext.withoutFolder(host.session());
        return new LazyRows(workload.schema(context), () -> {
            String old = values.find(RunSettings.REUSE);
            Reuse earlier =
                    old == null ? null : workload.reuse(ResultsFolder.open(old, host.storage()), context.session());
            Plan plan = workload.plan(context, earlier);
            return plan.select(Worker.inPlace(plan.work(), ItemLimits.of(values)))
                    .map(Result::toRow);
        });
    }
}
