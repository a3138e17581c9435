package dev.cliquemill.benchmark;

import dev.cliquemill.chem.Keep;
import dev.cliquemill.chem.mces.McesMatcher;
import dev.cliquemill.chem.mces.McesOptions;
import dev.cliquemill.chem.parse.InvalidMoleculeException;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.chem.parse.MoleculeParser;
import dev.cliquemill.io.chem.CompoundTableReader;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.search.Outcome;
import dev.cliquemill.search.SearchOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "screen", description = "Pairs a second of the substructure search on one thread, without parsing.")
final class ScreenRate implements Callable<Integer> {
    private static final Duration WARM_UP = Duration.ofSeconds(5);
    private static final int TURNS = 3;

    @Mixin
    PairList input;

    @Option(names = "--threshold", description = "Default: ${DEFAULT-VALUE}.")
    double threshold = 0.7;

    @Option(
            names = "--peer",
            paramLabel = "COMMAND",
            description = "A program that does the same pairs and prints millis=T.")
    @Nullable
    String peer;

    @Option(names = "--connected", description = "The common part must be one fragment.")
    boolean connected;

    private long hits;

    @Override
    public Integer call() throws IOException, InvalidMoleculeException, InterruptedException {
        MoleculeParser parser = new MoleculeParser(Keep.LARGEST);
        Map<String, byte[]> packed = new LinkedHashMap<>();
        for (StructureRecord entry : input.entries(new CompoundTableReader(null, null, InputLimits.DEFAULTS))
                .values()) {
            packed.put(entry.id(), parser.smiles(entry.text()).toBytes());
        }
        for (long end = System.nanoTime() + WARM_UP.toNanos(); System.nanoTime() < end; ) {
            millis(fresh(packed));
        }
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        for (int turn = 0; turn < TURNS; turn++) {
            ours.add(millis(fresh(packed)));
            if (peer != null) {
                theirs.add(CommandPeer.millis(peer));
            }
        }
        double pairs = fresh(packed).size();
        System.out.printf(
                Locale.ROOT, "cliquemill: %,.0f pairs/s, %d hits%n", 1000 * pairs / SideBySide.median(ours), hits);
        if (peer != null) {
            double millis = SideBySide.median(theirs);
            System.out.printf(
                    Locale.ROOT,
                    "peer: %,.0f pairs/s; ratio %.1f%n",
                    1000 * pairs / millis,
                    millis / SideBySide.median(ours));
        }
        return 0;
    }

    /** New molecules for each turn, so that building their search tables is timed too. */
    private List<PairList.Pair<Molecule>> fresh(Map<String, byte[]> packed) throws IOException {
        Map<String, Molecule> molecules = new LinkedHashMap<>();
        packed.forEach((id, bytes) -> molecules.put(id, Molecule.fromBytes(bytes)));
        return input.pairs(molecules);
    }

    private double millis(List<PairList.Pair<Molecule>> pairs) {
        McesMatcher matcher = new McesMatcher(McesOptions.defaults().withConnected(connected));
        long start = System.nanoTime();
        hits = pairs.stream()
                .filter(pair -> matcher.mayReach(pair.query(), pair.target(), threshold))
                .filter(pair -> matcher.match(pair.query(), pair.target(), threshold, SearchOptions.defaults())
                                .outcome()
                        == Outcome.OPTIMAL)
                .count();
        return (double) (System.nanoTime() - start) / 1e6;
    }
}
