package dev.cliquemill.spark.operation;

import dev.cliquemill.CompoundSettings;
import dev.cliquemill.GoalSettings;
import dev.cliquemill.GraphSettings;
import dev.cliquemill.LimitSettings;
import dev.cliquemill.MatchSettings;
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

    public static final List<Setting<?, ?>> COMPOUNDS = List.of(
            CompoundSettings.LIBRARY,
            CompoundSettings.LIBRARY_SQL,
            CompoundSettings.DELIMITER,
            CompoundSettings.HEADER,
            CompoundSettings.ID_COLUMN,
            CompoundSettings.SMILES_COLUMN,
            CompoundSettings.ROW_IDS);
    public static final List<Setting<?, ?>> MATCHING = List.of(
            MatchSettings.KEEP,
            MatchSettings.CONNECTED,
            MatchSettings.RING_MATCHES_RING,
            MatchSettings.COMPLETE_AROMATIC_RINGS,
            MatchSettings.COMPLETE_RINGS,
            MatchSettings.MIN_FRAGMENT,
            MatchSettings.IGNORE_BOND_ORDER,
            MatchSettings.MATCH_ATOMS,
            MatchSettings.ATOM_CLASSES);
    public static final List<Setting<?, ?>> GOAL = List.of(
            GoalSettings.WEIGHTED,
            GoalSettings.INDEPENDENT_SET,
            GoalSettings.MIN_SIZE,
            GoalSettings.COLORING,
            GoalSettings.T_LIMIT);

    private SettingGroups() {}
}
