package dev.cliquemill.benchmark;

import dev.cliquemill.chem.Keep;
import dev.cliquemill.chem.mces.CoreFinder;
import dev.cliquemill.chem.mces.McesOptions;
import dev.cliquemill.chem.parse.InvalidMoleculeException;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.chem.parse.MoleculeParser;
import dev.cliquemill.io.chem.CompoundTableReader;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.search.Budget;
import dev.cliquemill.search.SearchOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "core", description = "The time to find the cores of some groups on one thread, without parsing.")
final class CoreRate implements Callable<Integer> {
    private static final Duration WARM_UP = Duration.ofSeconds(5);
    private static final int TURNS = 3;

    @Option(names = "--library", required = true, description = "Compounds.")
    String library = "";

    @Option(
            names = "--groups",
            required = true,
            description = "A table with tabs and a header, whose last column lists each group's ids with commas.")
    Path groups = Path.of("");

    @Option(names = "--min-share", description = "Default: ${DEFAULT-VALUE}.")
    double share = 1;

    @Option(
            names = "--peer",
            paramLabel = "COMMAND",
            description = "A program that does the same groups and prints millis=T.")
    @Nullable
    String peer;

    private long bonds;

    @Override
    public Integer call() throws IOException, InvalidMoleculeException, InterruptedException {
        Map<String, String> smiles = new HashMap<>();
        PairList.read(library, new CompoundTableReader(null, null, InputLimits.DEFAULTS))
                .forEach(record -> smiles.putIfAbsent(record.id(), record.text()));
        MoleculeParser parser = new MoleculeParser(Keep.LARGEST);
        List<List<byte[]>> packed = new ArrayList<>();
        for (String line : Files.readAllLines(groups).stream().skip(1).toList()) {
            List<byte[]> group = new ArrayList<>();
            for (String id : line.substring(line.lastIndexOf('\t') + 1).split(",", -1)) {
                group.add(parser.smiles(Objects.requireNonNull(smiles.get(id), id))
                        .toBytes());
            }
            packed.add(group);
        }
        double cold = millis(packed);
        for (long end = System.nanoTime() + WARM_UP.toNanos(); System.nanoTime() < end; ) {
            millis(packed);
        }
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        for (int turn = 0; turn < TURNS; turn++) {
            ours.add(millis(packed));
            if (peer != null) {
                theirs.add(CommandPeer.millis(peer));
            }
        }
        double median = SideBySide.median(ours);
        System.out.printf(
                Locale.ROOT, "cliquemill: %.1f ms (%.0f ms in a cold JVM), %d bonds in all%n", median, cold, bonds);
        if (peer != null) {
            double millis = SideBySide.median(theirs);
            System.out.printf(Locale.ROOT, "peer: %.0f ms; ratio %.1f%n", millis, millis / median);
        }
        return 0;
    }

    /** The molecules are new each time, so that building their search tables is timed too. */
    private double millis(List<List<byte[]>> packed) {
        long start = System.nanoTime();
        bonds = 0;
        for (List<byte[]> group : packed) {
            List<Molecule> molecules = group.stream().map(Molecule::fromBytes).toList();
            bonds += CoreFinder.find(
                            molecules,
                            CoreFinder.needed(share, group.size()),
                            McesOptions.defaults(),
                            new Budget(SearchOptions.defaults()),
                            Runtime.getRuntime().maxMemory() / 2)
                    .bonds();
        }
        return (double) (System.nanoTime() - start) / 1e6;
    }
}
