package dev.cliquemill.chem;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.feature.Features;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Macromolecule;
import dev.cliquemill.chem.parse.Molfile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Structures in other places, and how far a motion leaves them from home. */
final class Poses {
    private Poses() {}

    static UnaryOperator<double[]> random(long seed) {
        Random random = new Random(seed);
        Rotation turn = new Rotation(
                random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), true);
        Vector3D shift = new Vector3D(random.nextDouble(40), random.nextDouble(40), random.nextDouble(40));
        return point -> turn.applyTo(new Vector3D(point)).add(shift).toArray();
    }

    /** A molfile or a PDB file. */
    static String moved(String text, UnaryOperator<double[]> motion) {
        try {
            return text.contains("M  END")
                    ? Molfile.moved(text, motion)
                    : Macromolecule.moved(text.getBytes(UTF_8), motion);
        } catch (InvalidStructureException e) {
            throw new IllegalArgumentException(e);
        }
    }

    static double[] apply(Overlay overlay, double[] point) {
        double[] moved = overlay.translation();
        double[] rotation = overlay.rotation();
        for (int i = 0; i < 9; i++) {
            moved[i / 3] += rotation[i] * point[i % 3];
        }
        return moved;
    }

    /** Of points that {@code away} has moved, and the overlay is to bring back. */
    static double rmsd(List<double[]> points, UnaryOperator<double[]> away, Overlay overlay) {
        return Math.sqrt(points.stream()
                .mapToDouble(point -> new Vector3D(apply(overlay, away.apply(point))).distanceSq(new Vector3D(point)))
                .average()
                .orElseThrow());
    }

    /** A molfile's heavy atoms, or a PDB file's alpha carbons. */
    static List<double[]> atoms(String text) {
        try {
            Shape shape = text.contains("M  END")
                    ? Features.ofMolfile(text, AlignOptions.of(FeatureKind.ATOMS))
                    : Features.ofProtein(text.getBytes(UTF_8), null, AlignOptions.of(FeatureKind.RESIDUES));
            return IntStream.range(0, shape.size()).mapToObj(shape::position).toList();
        } catch (InvalidStructureException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** A trace of alpha carbons. */
    static String chain(List<double[]> points) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "ATOM  %5d  CA  ALA A%4d    %8.3f%8.3f%8.3f  1.00  0.00           C\n",
                        i + 1,
                        i + 1,
                        points.get(i)[0],
                        points.get(i)[1],
                        points.get(i)[2]))
                .collect(Collectors.joining());
    }

    /** A random chain that keeps near the origin. */
    static List<double[]> coil(int residues, long seed) {
        Random random = new Random(seed);
        List<double[]> points = new ArrayList<>();
        Vector3D at = Vector3D.ZERO;
        Vector3D heading = Vector3D.PLUS_I;
        while (points.size() < residues) {
            points.add(at.toArray());
            heading = new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .add(1.5, heading)
                    .add(-0.04, at)
                    .normalize();
            at = at.add(3.8, heading);
        }
        return points;
    }
}
