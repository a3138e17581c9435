package dev.cliquemill.spark.align;

import dev.cliquemill.Align;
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
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs {@link Align}. */
public final class AlignOperation extends PairOperation {
    @Override
    public Manual manual() {
        return new Manual(
                "align",
                "Compare and superpose ligands, surfaces, proteins or binding sites in 3D.",
                List.of(
                        "--library examples/ligands.sdf --features atoms --output aligned --show",
                        "--queries 1abc.pdb --library pdb --features site --top 5 --output similar"));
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
                !values.has(Align.SITES) || features == FeatureKind.SITE, "`sites` is for `features` site.");
        UsageException.require(
                !values.has(Align.CHAINS) || format == StructureRecord.TextFormat.PROTEIN,
                "`chains` is for `features` residues and site.");
        UsageException.require(
                !values.has(Align.RESIDUE_MATCH) || features == FeatureKind.RESIDUES,
                "`residue-match` is for `features` residues.");
        UsageException.require(
                exported == null || format != StructureRecord.TextFormat.POINT,
                "points are no structures to export. Use the columns rotation and translation.");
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
        return new Presentation(
                List.of(
                        PairResult.QUERY_ID,
                        PairResult.TARGET_ID,
                        Statistics.STATUS,
                        PairResult.SIMILARITY,
                        AlignRow.CLIQUE_SIZE,
                        AlignRow.RMSD,
                        Statistics.SOLVE_MILLIS,
                        Statistics.MESSAGE),
                ReportKind.ALIGN,
                AlignRow.TARGET_LIGAND,
                null);
    }
}
