package dev.cliquemill.benchmark;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Aligner;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.TooLargeException;
import dev.cliquemill.chem.feature.Features;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.chem.StructureTableReader;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.table.TableOptions;
import dev.cliquemill.search.SearchOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "align",
        description = "Pairs a second of 3D alignment on one thread, with graph building and without parsing.")
final class AlignRate implements Callable<Integer> {
    @Mixin
    PairList input;

    @Option(names = "--residues", description = "Compare proteins by their residues, not ligands by their atoms.")
    boolean residues;

    @Override
    public Integer call() throws IOException, InvalidStructureException, TooLargeException {
        AlignOptions options = AlignOptions.of(residues ? FeatureKind.RESIDUES : FeatureKind.ATOMS);
        Map<String, StructureRecord> entries = input.entries(new StructureTableReader(
                residues ? StructureRecord.TextFormat.PROTEIN : StructureRecord.TextFormat.MOLFILE,
                TableOptions.DEFAULTS,
                InputLimits.DEFAULTS));
        Aligner aligner = new Aligner(options, Runtime.getRuntime().maxMemory() / 2);
        for (String turn : List.of("cold", "warm")) {
            Map<String, List<Shape>> shapes = new LinkedHashMap<>();
            for (StructureRecord entry : entries.values()) {
                shapes.put(
                        entry.id(),
                        List.of(
                                residues
                                        ? Features.ofProtein(
                                                entry.text().getBytes(StandardCharsets.UTF_8), null, options)
                                        : Features.ofMolfile(entry.text(), options)));
            }
            List<PairList.Pair<List<Shape>>> pairs = input.pairs(shapes);
            long start = System.nanoTime();
            for (PairList.Pair<List<Shape>> pair : pairs) {
                aligner.align(pair.query(), pair.target(), 0, SearchOptions.defaults());
            }
            double seconds = (double) (System.nanoTime() - start) / 1e9;
            System.out.printf(
                    Locale.ROOT,
                    "%s: %,d pairs in %.2f s, %,.0f pairs/s%n",
                    turn,
                    pairs.size(),
                    seconds,
                    pairs.size() / seconds);
        }
        return 0;
    }
}
