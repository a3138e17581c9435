package dev.cliquemill.spark.align;

import dev.cliquemill.Align;
import dev.cliquemill.PairSettings;
import dev.cliquemill.Setting;
import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.chem.StructureTableReader;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.Presentation;
import dev.cliquemill.spark.operation.ReportKind;
import dev.cliquemill.spark.operation.Workload;
import dev.cliquemill.spark.pairs.Library;
import dev.cliquemill.spark.pairs.PairOperation;
import dev.cliquemill.spark.pairs.PairResult;
import dev.cliquemill.spark.row.Statistics;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs {@link Align}. */
public final class AlignOperation extends PairOperation {
    @Override
    public Manual manual() {
        return new Manual(
                "align",
                "Compare and superpose ligands, binding sites or proteins in 3D.",
                List.of(
                        "--library examples/ligands.sdf --features shape --output aligned --show",
                        "--queries 1abc.pdb --library pdb --features pocket --top 5 --output similar",
                        "--library pdb --features fold --chains A --threshold 0.5 --output folds"));
    }

    @Override
    protected List<Setting<?, ?>> ownSettings() {
        return Operation.join(
                PAIR_SETTINGS,
                List.of(
                        Align.FEATURES,
                        Align.TOLERANCE,
                        Align.PROPERTY_TOLERANCE,
                        Align.RESIDUE_MATCH,
                        Align.CHAINS,
                        Align.SITES,
                        Align.EXPORT_STRUCTURES));
    }

    @Override
    protected Workload open(Values given, Host host) throws IOException {
        FeatureKind features = given.get(Align.FEATURES);
        StructureRecord.TextFormat format = ShapeParser.inputOf(features);
        Values values = given.withDefault(Align.TOLERANCE, features.defaultTolerance());
        String exported = values.find(Align.EXPORT_STRUCTURES);
        UsageException.require(
                !values.has(Align.SITES) || features.isOfSite(), "`sites` is for `features` pocket and site.");
        UsageException.require(
                !values.has(Align.CHAINS) || features.isOfProtein(),
                "`chains` is for `features` pocket, fold, residues and site.");
        UsageException.require(
                !values.has(Align.RESIDUE_MATCH) || features == FeatureKind.RESIDUES,
                "`residue-match` is for `features` residues.");
        UsageException.require(
                exported == null || format != StructureRecord.TextFormat.POINT,
                "points are no structures to export. Use the columns rotation and translation.");
        UsageException.require(
                !values.has(PairSettings.EXPORT_GRAPHS) || !features.isRefined(),
                "the answer of `features` shape, pocket or fold is no graph's maximum clique. Leave out `export-graphs`.");
        AlignOptions options = AlignOptions.of(features)
                .withTolerance(values.get(Align.TOLERANCE))
                .withPropertyTolerance(values.get(Align.PROPERTY_TOLERANCE))
                .withResidueMatch(values.get(Align.RESIDUE_MATCH))
                .withChains(Objects.requireNonNullElse(values.find(Align.CHAINS), List.of()));
        SiteLocations sites = SiteLocations.read(values, host);
        ShapeParser parser = new ShapeParser(options, sites.byId());
        PairExport moved =
                (compared, targets, staging) -> new StructureExport(parser, staging).write(compared, targets);
        PairRules rules = new PairRules(
                (tables, limits) -> new StructureTableReader(format, tables, limits),
                parser,
                Library.IndexReader.NONE,
                heap -> new ShapePairMatcher(options, heap.size()),
                /* libraryThreshold= */ 0,
                /* takesSmiles= */ false,
                sites.stamps(),
                exported == null ? Map.of() : Map.of(exported, moved));
        return open(rules, values, host);
    }

    @Override
    public Presentation presentation(Map<String, String> options) {
        FeatureKind kind = Values.stored(Align.FEATURES, options);
        List<String> main = new ArrayList<>(
                List.of(PairResult.QUERY_ID, PairResult.TARGET_ID, Statistics.STATUS, PairResult.SIMILARITY));
        main.addAll(AlignRow.parts(kind));
        main.addAll(List.of(AlignRow.CLIQUE_SIZE, AlignRow.RMSD, Statistics.SOLVE_MILLIS, Statistics.MESSAGE));
        String[] own = AlignRow.schema(kind).fieldNames();
        return new Presentation(main, ReportKind.ALIGN, own[own.length - 1], null);
    }
}
