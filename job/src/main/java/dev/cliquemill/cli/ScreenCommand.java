package dev.cliquemill.cli;

import dev.cliquemill.chem.Keep;
import dev.cliquemill.chem.mces.McesOptions;
import dev.cliquemill.io.chem.CompoundTableReader;
import dev.cliquemill.spark.screen.CompoundParser;
import dev.cliquemill.spark.screen.McesPairMatcher;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "screen",
        description = "Find the maximum common edge substructure of pairs of compounds.",
        footer = {
            "  cliquemill screen --library examples/drugs.smi --threshold 0.6 --output hits --show",
            "  cliquemill screen --queries leads.sdf --library vendor.csv.gz --top 10 --output nearest",
            "  cliquemill screen --pairs pairs.tsv --connected --output mapped"
        })
final class ScreenCommand extends PairCommand {
    private static final double LIBRARY_THRESHOLD = 0.7;

    @Option(names = "--smiles-column", paramLabel = "NAME", description = "The column with the SMILES.")
    @Nullable
    String smilesColumn;

    @Option(
            names = "--keep",
            paramLabel = "WHICH",
            description = "The components of a salt to keep: largest (the default) or all.")
    Keep keep = Keep.LARGEST;

    @Option(names = "--connected", description = "The common part must be one fragment.")
    boolean connected;

    @Option(names = "--ring-matches-ring", description = "A ring bond matches only a ring bond.")
    boolean ringMatchesRing;

    @Option(names = "--complete-aromatic-rings", description = "Match an aromatic bond only as part of a whole ring.")
    boolean completeAromaticRings;

    @Option(names = "--min-fragment", paramLabel = "BONDS", description = "The fewest bonds of a common fragment.")
    int minFragment = 1;

    @Option(names = "--ignore-bond-order", description = "Match bonds by their end atoms alone.")
    boolean ignoreBondOrder;

    @Override
    public Integer call() throws IOException {
        return run(kind(), Map.of());
    }

    @Override
    PairOperation kind() {
        require(minFragment >= 0, "--min-fragment is negative. Give 1 or more.");
        McesOptions options =
                new McesOptions(connected, ringMatchesRing, completeAromaticRings, minFragment, ignoreBondOrder);
        require(
                exportGraphs == null || options.isPlainClique(),
                "no graph expresses --connected, --complete-aromatic-rings or --min-fragment. Leave out those or --export-graphs.");
        return new PairOperation(
                sizes -> new CompoundTableReader(idColumn, smilesColumn, sizes),
                new CompoundParser(keep),
                heap -> new McesPairMatcher(options, heap.size()),
                LIBRARY_THRESHOLD,
                true);
    }
}
