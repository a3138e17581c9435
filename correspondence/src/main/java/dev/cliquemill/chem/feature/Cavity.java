package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.ShapeBuilder;
import dev.cliquemill.chem.parse.Residue;
import dev.cliquemill.chem.refine.Coordinates;
import dev.cliquemill.chem.refine.Motion;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.vecmath.Point3d;
import javax.vecmath.Vector3d;

/**
 * The empty space of a pocket, as the points of a lattice that are clear of the protein and have the lining all around.
 * It is found from the protein alone. The lattice is fixed to the lining, so that it moves with the structure.
 */
final class Cavity {
    record LiningAtom(Point3d position, double weight) {}

    private record LatticePoint(int x, int y, int z) {}

    private static final double SPACING = 2;

    /** No point is further than this from every atom of the lining, in angstroms. */
    private static final double FURTHEST = 7;

    /** A point's weight rises from 0 to 1 between these distances from the protein's nearest atom. */
    private static final double BLOCKED = 2.6;

    private static final double CLEAR = 3.4;

    /** An atom of the lining at this distance has 1 / e of its say in whether a point is enclosed. */
    private static final double SIGHT = 6;

    /** The weight rises from 0 to 1 as the mean of the unit vectors to the lining shrinks between these lengths. */
    private static final double OPEN = 0.75;

    private static final double ENCLOSED = 0.45;

    private static final double LEAST_WEIGHT = 0.02;

    private final Motion frame;
    private final double[] weights;

    // In the lattice's frame.
    private final double[] lining;
    private final double[] protein;

    Cavity(List<LiningAtom> atoms, List<Residue> residues) {
        weights = atoms.stream().mapToDouble(LiningAtom::weight).toArray();
        double[] coordinates = atoms.stream()
                .flatMapToDouble(atom -> DoubleStream.of(atom.position.x, atom.position.y, atom.position.z))
                .toArray();
        frame = Coordinates.repeatableFrame(coordinates, weights);
        lining = frame.inverse().move(coordinates);
        protein = near(frame.inverse().move(BindingSite.coordinatesOf(residues)));
    }

    void addPoints(ShapeBuilder shape) {
        for (LatticePoint cell : lattice()) {
            double[] point = {SPACING * cell.x, SPACING * cell.y, SPACING * cell.z};
            double weight = ramp(nearest(point, 0, protein), BLOCKED, CLEAR);
            weight = weight > 0 ? weight * ramp(openness(point), OPEN, ENCLOSED) : 0;
            if (weight > LEAST_WEIGHT) {
                double[] placed = frame.move(point);
                shape.point("", "cavity", placed[0], placed[1], placed[2]).property(Shape.WEIGHT, weight);
            }
        }
    }

    private Set<LatticePoint> lattice() {
        Set<LatticePoint> cells = new LinkedHashSet<>();
        for (int at = 0; at < lining.length; at += 3) {
            for (int x = first(lining[at]); SPACING * x < lining[at] + FURTHEST; x++) {
                for (int y = first(lining[at + 1]); SPACING * y < lining[at + 1] + FURTHEST; y++) {
                    for (int z = first(lining[at + 2]); SPACING * z < lining[at + 2] + FURTHEST; z++) {
                        double[] point = {SPACING * x, SPACING * y, SPACING * z};
                        if (Coordinates.squaredDistance(point, 0, lining, at / 3) < FURTHEST * FURTHEST) {
                            cells.add(new LatticePoint(x, y, z));
                        }
                    }
                }
            }
        }
        return cells;
    }

    /** From 0, with the lining on all sides alike, to 1, with all of it in one direction. */
    private double openness(double[] point) {
        Vector3d sum = new Vector3d();
        double total = 0;
        for (int atom = 0; atom < weights.length; atom++) {
            double squared = Coordinates.squaredDistance(point, 0, lining, atom);
            double say = weights[atom] * Math.exp(-squared / (SIGHT * SIGHT));
            double scale = say / Math.sqrt(squared);
            sum.x += scale * (lining[3 * atom] - point[0]);
            sum.y += scale * (lining[3 * atom + 1] - point[1]);
            sum.z += scale * (lining[3 * atom + 2] - point[2]);
            total += say;
        }
        return sum.length() / total;
    }

    /** Those of the atoms that can block a point. */
    private double[] near(double[] atoms) {
        return IntStream.range(0, atoms.length / 3)
                .filter(atom -> nearest(atoms, atom, lining) < FURTHEST + CLEAR)
                .boxed()
                .flatMapToDouble(atom -> Arrays.stream(atoms, 3 * atom, 3 * atom + 3))
                .toArray();
    }

    private static double nearest(double[] points, int point, double[] atoms) {
        return Math.sqrt(Coordinates.leastSquaredDistance(points, point, atoms));
    }

    private static int first(double coordinate) {
        return (int) Math.ceil((coordinate - FURTHEST) / SPACING);
    }

    private static double ramp(double value, double none, double full) {
        return Math.max(0, Math.min(1, (value - none) / (full - none)));
    }
}
