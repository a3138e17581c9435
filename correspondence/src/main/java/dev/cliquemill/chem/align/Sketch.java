package dev.cliquemill.chem.align;

import dev.cliquemill.chem.FeatureKind;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A shape as balls and sticks.
 *
 * @param positions x, y and z of each ball, to a hundredth of an angstrom
 * @param elements by ball; C for one that is no atom
 * @param sticks two balls each
 */
@SuppressWarnings("ArrayRecordComponent")
public record Sketch(double[] positions, List<String> elements, int[] sticks) {
    /** Bonds are guessed from distances: at most this, or a little more for an element beyond the second period. */
    private static final double LONGEST_BOND = 1.75;

    private static final double LONGEST_HEAVY_BOND = 2.2;
    private static final Set<String> LIGHT = Set.of("B", "C", "N", "O", "F");

    /** Alpha carbons that are further apart are on the two sides of a break in the chain. */
    private static final double LONGEST_STEP = 4.3;

    /** Draws the first {@code count} points, each where {@code motion} takes it. */
    public static Sketch of(Shape shape, int count, FeatureKind kind, UnaryOperator<double[]> motion) {
        boolean ofAtoms = kind == FeatureKind.ATOMS || kind == FeatureKind.SHAPE || kind == FeatureKind.POCKET;
        List<String> elements = IntStream.range(0, count)
                .mapToObj(point -> ofAtoms ? shape.type(point) : "C")
                .toList();
        IntStream.Builder sticks = IntStream.builder();
        for (int b = 1; b < count; b++) {
            if (isTrace(kind) && shape.distance(b - 1, b) <= LONGEST_STEP) {
                sticks.add(b - 1).add(b);
            }
            for (int a = 0; ofAtoms && a < b; a++) {
                boolean light = LIGHT.contains(elements.get(a)) && LIGHT.contains(elements.get(b));
                if (shape.distance(a, b) <= (light ? LONGEST_BOND : LONGEST_HEAVY_BOND)) {
                    sticks.add(a).add(b);
                }
            }
        }
        double[] positions = IntStream.range(0, count)
                .mapToObj(point -> motion.apply(shape.position(point)))
                .flatMapToDouble(Arrays::stream)
                .map(value -> Math.rint(100 * value) / 100)
                .toArray();
        return new Sketch(positions, elements, sticks.build().toArray());
    }

    private static boolean isTrace(FeatureKind kind) {
        return kind == FeatureKind.FOLD || kind == FeatureKind.RESIDUES;
    }
}
