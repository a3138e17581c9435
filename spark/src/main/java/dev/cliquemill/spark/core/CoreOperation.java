package dev.cliquemill.spark.core;

import dev.cliquemill.Core;
import dev.cliquemill.Setting;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.Presentation;
import dev.cliquemill.spark.operation.ReportKind;
import dev.cliquemill.spark.operation.SearchOperation;
import dev.cliquemill.spark.operation.SettingGroups;
import dev.cliquemill.spark.operation.Workload;
import dev.cliquemill.spark.row.Statistics;
import dev.cliquemill.spark.screen.CompoundInput;
import dev.cliquemill.spark.screen.ScreenRow;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Runs {@link Core}. */
public final class CoreOperation extends SearchOperation {
    @Override
    public Manual manual() {
        return new Manual(
                "core",
                "Find the largest connected substructure of each group of compounds.",
                List.of(
                        "--library clusters --group-by cluster_id --min-share 0.8 --output cores --show",
                        "--library series.sdf --complete-rings --columns pIC50 --output scaffold"));
    }

    @Override
    protected List<Setting<?, ?>> ownSettings() {
        return Operation.join(
                SettingGroups.COMPOUNDS, List.of(Core.GROUP_BY, Core.MIN_SHARE, Core.COLUMNS), SettingGroups.MATCHING);
    }

    @Override
    protected Workload open(Values values, Host host) throws IOException {
        return new CoreWorkload(
                CompoundInput.open(options -> options.groupedBy(values.find(Core.GROUP_BY)), values, host), values);
    }

    @Override
    public Presentation presentation(Map<String, String> options) {
        return new Presentation(
                List.of(
                        CoreRow.GROUP,
                        Statistics.STATUS,
                        CoreRow.MEMBERS,
                        CoreRow.MATCHED,
                        ScreenRow.COMMON_BONDS,
                        ScreenRow.COMMON_ATOMS,
                        Statistics.SOLVE_MILLIS,
                        ScreenRow.SMARTS,
                        Statistics.MESSAGE),
                ReportKind.CORE);
    }
}
