package dev.cliquemill.chem.feature;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.parse.InvalidStructureException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Invented PDB text. Amino acids with consecutive numbers are bonded, along x, and their side chains point up y. */
final class PeptideTexts {
    static final double STEP = 3.8;

    private PeptideTexts() {}

    static String atom(String record, String name, String residue, String place, double x, double y, double z) {
        return String.format(
                Locale.ROOT,
                "%-6s    1  %-3s %-4s%5s    %8.3f%8.3f%8.3f  1.00  0.00           %.1s\n",
                record,
                name,
                residue,
                place,
                x,
                y,
                z,
                name);
    }

    static String aminoAcid(String record, String name, char chain, int number, String... sideChain) {
        String place = String.format(Locale.ROOT, "%c%4d", chain, number);
        double x = STEP * number;
        double z = 7 * (chain - 'A');
        StringBuilder text = new StringBuilder()
                .append(atom(record, "N", name, place, x, 0, z))
                .append(atom(record, "CA", name, place, x + 1.2, 0.8, z))
                .append(atom(record, "C", name, place, x + 2.45, 0, z))
                .append(atom(record, "O", name, place, x + 2.45, -1.2, z));
        for (int i = 0; i < sideChain.length; i++) {
            text.append(atom(record, sideChain[i], name, place, x + 1.2, 2.2 + 1.25 * i, z + 0.7 * (i % 2)));
        }
        return text.toString();
    }

    /** A row of carbons that starts at this point and runs up z. */
    static String group(String name, String place, int atoms, double x, double y, double z) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < atoms; i++) {
            text.append(atom("HETATM", "C" + (i + 1), name, place, x + 0.8 * (i % 2), y, z + 1.25 * i));
        }
        return text.toString();
    }

    static Shape shape(String text, FeatureKind kind) throws InvalidStructureException {
        return Features.ofProtein(text.getBytes(UTF_8), null, AlignOptions.of(kind));
    }

    /** Types and places, which stay when residues and atoms get other names. */
    static List<String> geometry(Shape shape) {
        return IntStream.range(0, shape.size())
                .mapToObj(i -> {
                    double[] at = shape.position(i);
                    return shape.type(i) + " " + List.of(rounded(at[0]), rounded(at[1]), rounded(at[2]));
                })
                .sorted()
                .toList();
    }

    /** The offset keeps a centroid of coordinates with three decimals away from a tie. */
    private static long rounded(double coordinate) {
        return Math.round(100 * coordinate + 0.00123);
    }
}
