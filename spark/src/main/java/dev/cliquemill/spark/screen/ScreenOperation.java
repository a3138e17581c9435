package dev.cliquemill.spark.screen;

import dev.cliquemill.MatchSettings;
import dev.cliquemill.Screen;
import dev.cliquemill.Setting;
import dev.cliquemill.chem.mces.AtomClasses;
import dev.cliquemill.chem.mces.McesOptions;
import dev.cliquemill.io.chem.CompoundTableReader;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.Stamps;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.Presentation;
import dev.cliquemill.spark.operation.ReportKind;
import dev.cliquemill.spark.operation.SettingGroups;
import dev.cliquemill.spark.operation.Workload;
import dev.cliquemill.spark.pairs.PairOperation;
import dev.cliquemill.spark.pairs.PairResult;
import dev.cliquemill.spark.row.Statistics;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Runs {@link Screen}. */
public final class ScreenOperation extends PairOperation {
    private static final double LIBRARY_THRESHOLD = 0.7;

    @Override
    public Manual manual() {
        return new Manual(
                "screen",
                "Find the maximum common edge substructure of pairs of compounds.",
                List.of(
                        "--library examples/drugs.smi --threshold 0.6 --output hits --show",
                        "--queries leads.sdf --library vendor.csv.gz --top 10 --output nearest",
                        "--pairs pairs.tsv --connected --output mapped"));
    }

    @Override
    protected List<Setting<?, ?>> ownSettings() {
        return Operation.join(
                PAIR_SETTINGS,
                List.of(Screen.SMILES_COLUMN, Screen.QUERY_SMILES_COLUMN, Screen.LIBRARY_SMILES_COLUMN, Screen.METRIC),
                SettingGroups.MATCHING);
    }

    @Override
    protected Workload open(Values values, Host host) throws IOException {
        McesOptions options = matching(values).withMetric(values.get(Screen.METRIC));
        UsageException.require(
                !values.has(Screen.EXPORT_GRAPHS) || options.isPlainClique(),
                "no graph expresses `connected`, `complete-aromatic-rings`, `complete-rings` or `min-fragment`. Leave out those or `export-graphs`.");
        PairRules rules = new PairRules(
                CompoundTableReader::new,
                new CompoundParser(values.get(Screen.KEEP)),
                new IndexLibrary(values, options),
                heap -> new McesPairMatcher(options, heap.size()),
                LIBRARY_THRESHOLD,
                /* takesSmiles= */ true,
                Stamps.NONE,
                Map.of());
        return open(rules, values, host);
    }

    @Override
    public Presentation presentation(Map<String, String> options) {
        return new Presentation(
                List.of(
                        PairResult.QUERY_ID,
                        PairResult.TARGET_ID,
                        Statistics.STATUS,
                        PairResult.SIMILARITY,
                        ScreenRow.COMMON_BONDS,
                        ScreenRow.COMMON_ATOMS,
                        Statistics.SOLVE_MILLIS,
                        ScreenRow.SMARTS,
                        Statistics.MESSAGE),
                ReportKind.SCREEN,
                ScreenRow.SMILES_PAIRS,
                new Presentation.StructureCells(PairResult.TARGET_ID, ScreenRow.TARGET_SMILES));
    }

    /** The rules of {@link SettingGroups#MATCHING}. */
    public static McesOptions matching(Values values) {
        String classes = values.find(MatchSettings.ATOM_CLASSES);
        return McesOptions.defaults()
                .withConnected(values.get(MatchSettings.CONNECTED))
                .withRingMatchesRing(values.get(MatchSettings.RING_MATCHES_RING))
                .withCompleteAromaticRings(values.get(MatchSettings.COMPLETE_AROMATIC_RINGS))
                .withCompleteRings(values.get(MatchSettings.COMPLETE_RINGS))
                .withMinFragmentBonds(values.get(MatchSettings.MIN_FRAGMENT))
                .withIgnoreBondOrder(values.get(MatchSettings.IGNORE_BOND_ORDER))
                .withAtoms(
                        switch (values.get(MatchSettings.MATCH_ATOMS)) {
                            case ANY -> AtomClasses.ANY;
                            case ELEMENT -> classes == null ? AtomClasses.ELEMENTS : AtomClasses.parse(classes);
                        });
    }
}
