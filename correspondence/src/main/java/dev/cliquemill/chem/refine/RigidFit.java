package dev.cliquemill.chem.refine;

import java.util.Arrays;

/**
 * The weighted least-squares motion of paired points, by Horn's quaternion method. A search fits thousands of times
 * for one pair of chains, so this does without a library's decomposition.
 */
final class RigidFit {
    private static final int MOST_SQUARINGS = 30;

    private final double[] fixedSum = new double[3];
    private final double[] movingSum = new double[3];

    /** The moving points' axis by row, and the fixed points' by column. */
    private final double[] products = new double[9];

    private double total;

    void add(double[] fixed, int fixedPoint, double[] moving, int movingPoint, double weight) {
        double x = fixed[3 * fixedPoint];
        double y = fixed[3 * fixedPoint + 1];
        double z = fixed[3 * fixedPoint + 2];
        total += weight;
        fixedSum[0] += weight * x;
        fixedSum[1] += weight * y;
        fixedSum[2] += weight * z;
        for (int axis = 0; axis < 3; axis++) {
            double weighted = weight * moving[3 * movingPoint + axis];
            movingSum[axis] += weighted;
            products[3 * axis] += weighted * x;
            products[3 * axis + 1] += weighted * y;
            products[3 * axis + 2] += weighted * z;
        }
    }

    /** Needs a pair of some weight. Where several motions fit equally well, it is one of them. */
    Motion motion() {
        double[] s = new double[9];
        double squares = 0;
        for (int cell = 0; cell < 9; cell++) {
            s[cell] = products[cell] - movingSum[cell / 3] * fixedSum[cell % 3] / total;
            squares += s[cell] * s[cell];
        }
        // This shift leaves no eigenvalue negative.
        double shift = Math.sqrt(3 * squares) + 1e-9;
        double[] q = mainEigenvector(new double[] {
            shift + s[0] + s[4] + s[8],
            s[5] - s[7],
            s[6] - s[2],
            s[1] - s[3],
            s[5] - s[7],
            shift + s[0] - s[4] - s[8],
            s[1] + s[3],
            s[6] + s[2],
            s[6] - s[2],
            s[1] + s[3],
            shift - s[0] + s[4] - s[8],
            s[5] + s[7],
            s[1] - s[3],
            s[6] + s[2],
            s[5] + s[7],
            shift - s[0] - s[4] + s[8]
        });
        Motion turn = Motion.of(q[0], q[1], q[2], q[3], 0, 0, 0);
        return Motion.of(
                q[0],
                q[1],
                q[2],
                q[3],
                (fixedSum[0] - turn.x(movingSum, 0)) / total,
                (fixedSum[1] - turn.y(movingSum, 0)) / total,
                (fixedSum[2] - turn.z(movingSum, 0)) / total);
    }

    /** Squares the symmetric matrix until its largest eigenvalue is all that is left. Each row is then the vector. */
    private static double[] mainEigenvector(double[] matrix) {
        double[] power = matrix;
        double[] next = new double[16];
        for (int round = 0; round < MOST_SQUARINGS && (round == 0 || trace(power) < 1 - 1e-9); round++) {
            double scale = 1 / (trace(power) * trace(power));
            for (int row = 0; row < 16; row += 4) {
                for (int column = 0; column < 4; column++) {
                    next[row + column] = scale
                            * (power[row] * power[column]
                                    + power[row + 1] * power[4 + column]
                                    + power[row + 2] * power[8 + column]
                                    + power[row + 3] * power[12 + column]);
                }
            }
            double[] free = power;
            power = next;
            next = free;
        }
        int longest = 0;
        for (int row = 1; row < 4; row++) {
            longest = power[5 * row] > power[5 * longest] ? row : longest;
        }
        return Arrays.copyOfRange(power, 4 * longest, 4 * longest + 4);
    }

    private static double trace(double[] matrix) {
        return matrix[0] + matrix[5] + matrix[10] + matrix[15];
    }
}
