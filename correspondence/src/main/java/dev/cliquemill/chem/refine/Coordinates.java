package dev.cliquemill.chem.refine;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Geometry of points that are stored as x, y and z of each. */
public final class Coordinates {
    /** Two measures that are closer than this ratio may differ by rounding alone. */
    private static final double DISTINCT = 0.99;

    private Coordinates() {}

    public static double squaredDistance(double[] own, int point, double[] other, int otherPoint) {
        double dx = own[3 * point] - other[3 * otherPoint];
        double dy = own[3 * point + 1] - other[3 * otherPoint + 1];
        double dz = own[3 * point + 2] - other[3 * otherPoint + 2];
        return dx * dx + dy * dy + dz * dz;
    }

    public static double distance(double[] points, int a, int b) {
        return Math.sqrt(squaredDistance(points, a, points, b));
    }

    /** From one of {@code own} to the nearest of {@code others}. */
    public static double leastSquaredDistance(double[] own, int point, double[] others) {
        double least = Double.POSITIVE_INFINITY;
        for (int other = 0; other < others.length / 3; other++) {
            double squared = squaredDistance(own, point, others, other);
            least = squared < least ? squared : least;
        }
        return least;
    }

    /**
     * Takes the origin to the center of the first points, and x, y and z to their principal axes, the longest first.
     *
     * @param weights one for each of those points
     */
    static Motion principalFrame(double[] points, double[] weights) {
        double total = Arrays.stream(weights).sum();
        double[] m = new double[12];
        for (int at = 0; at < 3 * weights.length; at++) {
            m[9 + at % 3] += weights[at / 3] * points[at] / total;
        }
        double[][] moments = new double[3][3];
        for (int point = 0; point < weights.length; point++) {
            for (int row = 0; row < 3; row++) {
                for (int column = 0; column < 3; column++) {
                    moments[row][column] += weights[point]
                            * (points[3 * point + row] - m[9 + row])
                            * (points[3 * point + column] - m[9 + column]);
                }
            }
        }
        RealMatrix axes = new SingularValueDecomposition(new Array2DRowRealMatrix(moments, false)).getU();
        for (int cell = 0; cell < 9; cell++) {
            m[cell] = axes.getEntry(cell / 3, cell % 3);
        }
        return Motion.ofTwoAxes(m);
    }

    /**
     * A frame that is the same for a moved copy of the points, but for the signs of its axes. It is that of the principal
     * axes, unless a symmetry leaves two of those open. Then the point that stands out most from the third sets them.
     */
    public static Motion repeatableFrame(double[] points, double[] weights) {
        Motion principal = principalFrame(points, weights);
        double[] centered = principal.inverse().move(points);
        double[] moments = new double[3];
        for (int at = 0; at < centered.length; at++) {
            moments[at % 3] += weights[at / 3] * centered[at] * centered[at];
        }
        if (moments[1] < DISTINCT * moments[0] && moments[2] < DISTINCT * moments[1]) {
            return principal;
        }
        int unique = moments[1] * moments[1] > moments[0] * moments[2] ? 2 : 0;
        double[] m = new double[12];
        m[3 * unique] = 1;
        double most = 0;
        for (int point = 0; point < weights.length; point++) {
            double reach = weights[point] * Math.hypot(centered[3 * point + 1], centered[3 * point + 2 - unique]);
            // Of points that the symmetry makes alike, the first is taken, whatever the rounding.
            if (DISTINCT * reach > most) {
                most = reach;
                for (int axis = 0; axis < 3; axis++) {
                    m[3 * axis + 1] = centered[3 * point + axis];
                }
            }
        }
        Motion turn = Motion.ofTwoAxes(m);
        return turn.isProper() ? principal.after(turn) : principal;
    }

    /**
     * Pairs each point with the other set's nearest, if that is within {@code reach} and has no nearer one itself.
     * Returns, for each of {@code own}, its partner or -1.
     */
    static int[] mutualNeighbors(double[] own, int count, double[] other, int otherCount, double reach) {
        int[] partners = new int[count];
        int[] nearest = new int[otherCount];
        double[] gaps = new double[otherCount];
        Arrays.fill(gaps, Double.MAX_VALUE);
        for (int point = 0; point < count; point++) {
            double least = Double.MAX_VALUE;
            partners[point] = -1;
            for (int candidate = 0; candidate < otherCount; candidate++) {
                double squared = squaredDistance(own, point, other, candidate);
                if (squared <= reach * reach) {
                    if (squared < least) {
                        least = squared;
                        partners[point] = candidate;
                    }
                    if (squared < gaps[candidate]) {
                        gaps[candidate] = squared;
                        nearest[candidate] = point;
                    }
                }
            }
        }
        Arrays.setAll(
                partners, point -> partners[point] >= 0 && nearest[partners[point]] == point ? partners[point] : -1);
        return partners;
    }
}
