package dev.cliquemill.spark.operation;

import dev.cliquemill.GoalSettings;
import dev.cliquemill.GraphSettings;
import dev.cliquemill.LimitSettings;
import dev.cliquemill.OutputSettings;
import dev.cliquemill.RunSettings;
import dev.cliquemill.Setting;
import java.util.List;

/** The settings that several operations have. */
public final class SettingGroups {
    public static final List<Setting<?, ?>> OUTPUT = List.of(OutputSettings.OUTPUT, OutputSettings.OVERWRITE);

    public static final List<Setting<?, ?>> LIMITS = List.of(
            LimitSettings.MAX_VERTICES,
            LimitSettings.MAX_EDGES,
            LimitSettings.MAX_ATOMS,
            LimitSettings.MAX_LINE_BYTES,
            LimitSettings.MAX_EXPANDED_BYTES);

    public static final List<Setting<?, ?>> SEARCH = List.of(RunSettings.TIME_LIMIT, RunSettings.NODE_LIMIT);

    public static final List<Setting<?, ?>> GRAPHS =
            List.of(GraphSettings.INPUT, GraphSettings.FORMAT, GraphSettings.DELIMITER, GraphSettings.HEADER);

    public static final List<Setting<?, ?>> GOAL = List.of(
            GoalSettings.WEIGHTED,
            GoalSettings.INDEPENDENT_SET,
            GoalSettings.MIN_SIZE,
            GoalSettings.COLORING,
            GoalSettings.T_LIMIT);

    private SettingGroups() {}
}
