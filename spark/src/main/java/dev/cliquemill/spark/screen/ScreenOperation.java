package dev.cliquemill.spark.screen;

import dev.cliquemill.Screen;
import dev.cliquemill.Setting;
import dev.cliquemill.chem.mces.McesOptions;
import dev.cliquemill.io.chem.CompoundTableReader;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.Stamps;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.Presentation;
import dev.cliquemill.spark.operation.ReportKind;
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
    /** The settings that say what a compound is, and what two have in common. */
    public static final List<Setting<?, ?>> MATCHING = List.of(
            Screen.KEEP,
            Screen.CONNECTED,
            Screen.RING_MATCHES_RING,
            Screen.COMPLETE_AROMATIC_RINGS,
            Screen.MIN_FRAGMENT,
            Screen.IGNORE_BOND_ORDER);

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
                List.of(Screen.SMILES_COLUMN, Screen.QUERY_SMILES_COLUMN, Screen.LIBRARY_SMILES_COLUMN),
                MATCHING);
    }

    @Override
    protected Workload open(Values values, Host host) throws IOException {
        McesOptions options = matching(values);
        UsageException.require(
                !values.has(Screen.EXPORT_GRAPHS) || options.isPlainClique(),
                "no graph expresses `connected`, `complete-aromatic-rings` or `min-fragment`. Leave out those or `export-graphs`.");
        PairRules rules = new PairRules(
                CompoundTableReader::new,
                new CompoundParser(values.get(Screen.KEEP)),
                new IndexLibrary(values),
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
                ReportKind.SCREEN);
    }

    public static McesOptions matching(Values values) {
        return new McesOptions(
                values.get(Screen.CONNECTED),
                values.get(Screen.RING_MATCHES_RING),
                values.get(Screen.COMPLETE_AROMATIC_RINGS),
                values.get(Screen.MIN_FRAGMENT),
                values.get(Screen.IGNORE_BOND_ORDER));
    }
}
