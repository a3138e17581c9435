package dev.cliquemill.cli;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.ResidueMatch;
import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.io.chem.SiteTableReader;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.chem.StructureTableReader;
import dev.cliquemill.io.fs.ContentHash;
import dev.cliquemill.io.fs.Listing;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.spark.align.ShapePairMatcher;
import dev.cliquemill.spark.align.ShapeParser;
import dev.cliquemill.spark.align.StructureExport;
import dev.cliquemill.spark.engine.Request;
import dev.cliquemill.spark.engine.Stamps;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "align",
        description = "Compare and superpose ligands, surfaces, proteins or binding sites in 3D.",
        footer = {
            "  cliquemill align --library examples/ligands.sdf --features atoms --output aligned --show",
            "  cliquemill align --queries 1abc.pdb --library pdb --features site --top 5 --output similar"
        })
final class AlignCommand extends PairCommand {
    @Option(
            names = "--features",
            paramLabel = "KIND",
            description =
                    "atoms (the default), pharmacophore or surface of an SDF; residues or site of PDB and mmCIF files; points of a table.")
    FeatureKind features = FeatureKind.ATOMS;

    @Option(
            names = "--tolerance",
            paramLabel = "ANGSTROM",
            description = "How far two distances may differ. Default: 2 for residues and site, otherwise 1.")
    @Nullable
    Double tolerance;

    @Option(
            names = "--property-tolerance",
            paramLabel = "X",
            description = "How far two points' properties may differ. Default: 1.")
    double propertyTolerance = 1;

    @Option(
            names = "--residue-match",
            paramLabel = "HOW",
            description = "Pair residues by name (the default) or by class.")
    ResidueMatch residueMatch = ResidueMatch.NAME;

    @Option(names = "--chains", split = ",", paramLabel = "ID", description = "Use only these protein chains.")
    @Nullable
    List<String> chains;

    @Option(names = "--sites", paramLabel = "TABLE", description = "Columns structure and ligand: where each site is.")
    @Nullable
    String sites;

    @Option(
            names = "--export-structures",
            paramLabel = "DIR",
            description = "Also write each hit, moved onto its query.")
    @Nullable
    String exportStructures;

    private Map<String, String> ligands = Map.of();

    @Override
    public Integer call() throws IOException {
        PairOperation kind = kind();
        PairExport moved = (compared, targets, staging) ->
                new StructureExport((ShapeParser) kind.parser(), staging).write(compared, targets);
        return run(kind, exportStructures == null ? Map.of() : Map.of(exportStructures, moved));
    }

    @Override
    PairOperation kind() throws IOException {
        StructureRecord.TextFormat input = ShapeParser.inputOf(features);
        require(sites == null || features == FeatureKind.SITE, "--sites is for --features site.");
        require(
                chains == null || input == StructureRecord.TextFormat.PROTEIN,
                "--chains is for --features residues and site.");
        require(
                !isGiven("--residue-match") || features == FeatureKind.RESIDUES,
                "--residue-match is for --features residues.");
        require(
                exportStructures == null || input != StructureRecord.TextFormat.POINT,
                "points are no structures to export. Use the columns rotation and translation.");
        double angstroms = tolerance == null ? AlignOptions.of(features).tolerance() : tolerance;
        require(
                angstroms >= 0 && propertyTolerance >= 0 && Double.isFinite(angstroms + propertyTolerance),
                "a tolerance must be 0 or more.");
        tolerance = angstroms;
        AlignOptions options = AlignOptions.of(features)
                .withTolerance(angstroms)
                .withPropertyTolerance(propertyTolerance)
                .withResidueMatch(residueMatch)
                .withChains(chains == null ? List.of() : chains);
        Storage storage = environment().storage();
        if (sites != null) {
            ligands = SiteTableReader.read(
                    Listing.of(List.of(sites), storage, this::say).files(), storage, limits.limits());
        }
        return new PairOperation(
                sizes -> new StructureTableReader(input, idColumn, sizes),
                new ShapeParser(options, ligands),
                heap -> new ShapePairMatcher(options, heap.size()),
                0,
                false);
    }

    @Override
    Request request(List<String> inputs) {
        return super.request(inputs)
                .withStamps(Stamps.of(
                        "--sites", new ContentHash().add(ligands.toString()).finish()));
    }
}
