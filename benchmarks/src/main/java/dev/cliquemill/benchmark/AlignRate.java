package dev.cliquemill.benchmark;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.Superposer;
import dev.cliquemill.chem.align.TooLargeException;
import dev.cliquemill.chem.feature.Features;
import dev.cliquemill.chem.feature.SiteLocation;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.chem.StructureTableReader;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.table.TableOptions;
import dev.cliquemill.search.SearchOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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

@Command(
        name = "align",
        description = "Pairs a second of 3D alignment on one thread, with graph building and without parsing.")
final class AlignRate implements Callable<Integer> {
    private static final int TURNS = 3;

    @Mixin
    PairList input;

    @Option(names = "--features", description = "Any kind of align but points. Default: atoms.")
    String features = "atoms";

    @Option(names = "--ligand", description = "The residue name that marks each site.")
    @Nullable
    String ligand;

    @Option(
            names = "--peer",
            paramLabel = "COMMAND",
            description = "A program that prints millis=T, its mean time for one of these pairs.")
    @Nullable
    String peer;

    @Override
    public Integer call() throws IOException, InvalidStructureException, TooLargeException, InterruptedException {
        AlignOptions options = AlignOptions.of(FeatureKind.valueOf(features.toUpperCase(Locale.ROOT)));
        Map<String, StructureRecord> entries = input.entries(new StructureTableReader(
                options.kind().isOfProtein() ? StructureRecord.TextFormat.PROTEIN : StructureRecord.TextFormat.MOLFILE,
                TableOptions.DEFAULTS,
                InputLimits.DEFAULTS));
        double cold = millis(entries, options);
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        for (int turn = 0; turn < TURNS; turn++) {
            ours.add(millis(entries, options));
            if (peer != null) {
                theirs.add(CommandPeer.millis(peer));
            }
        }
        double median = SideBySide.median(ours);
        System.out.printf(Locale.ROOT, "cliquemill: %,.1f pairs/s (%,.1f in a cold JVM)%n", 1000 / median, 1000 / cold);
        if (peer != null) {
            double millis = SideBySide.median(theirs);
            System.out.printf(Locale.ROOT, "peer: %,.1f pairs/s; ratio %.1f%n", 1000 / millis, millis / median);
        }
        return 0;
    }

    /** For one pair. The shapes are new each time, so that preparing them is timed too. */
    private double millis(Map<String, StructureRecord> entries, AlignOptions options)
            throws IOException, InvalidStructureException, TooLargeException {
        SiteLocation site = ligand == null ? null : new SiteLocation.NamedResidues(ligand);
        Map<String, List<Shape>> shapes = new LinkedHashMap<>();
        for (StructureRecord entry : entries.values()) {
            Shape shape = options.kind().isOfProtein()
                    ? Features.ofProtein(entry.text().getBytes(StandardCharsets.UTF_8), site, options)
                    : Features.ofMolfile(entry.text(), options);
            shapes.put(entry.id(), List.of(shape));
        }
        List<PairList.Pair<List<Shape>>> pairs = input.pairs(shapes);
        Superposer superposer = Superposer.of(options, Runtime.getRuntime().maxMemory() / 2);
        long start = System.nanoTime();
        for (PairList.Pair<List<Shape>> pair : pairs) {
            superposer.align(pair.query(), pair.target(), 0, SearchOptions.defaults());
        }
        return (double) (System.nanoTime() - start) / 1e6 / pairs.size();
    }
}
