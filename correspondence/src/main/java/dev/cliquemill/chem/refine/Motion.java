package dev.cliquemill.chem.refine;

import java.util.Arrays;

/** A proper rotation followed by a translation. It cannot reflect. Immutable. */
public final class Motion {
    public static final Motion NONE = new Motion(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0});

    /** The rotation by rows, then the translation. */
    final double[] m;

    Motion(double[] m) {
        this.m = m;
    }

    /** The rotation of a quaternion of any length but zero, and then a shift. */
    static Motion of(double w, double x, double y, double z, double shiftX, double shiftY, double shiftZ) {
        double s = 2 / (w * w + x * x + y * y + z * z);
        return new Motion(new double[] {
            1 - s * (y * y + z * z),
            s * (x * y - w * z),
            s * (x * z + w * y),
            s * (x * y + w * z),
            1 - s * (x * x + z * z),
            s * (y * z - w * x),
            s * (x * z - w * y),
            s * (y * z + w * x),
            1 - s * (x * x + y * y),
            shiftX,
            shiftY,
            shiftZ
        });
    }

    /**
     * Takes the origin to the center of three points, the x axis along the first two, and the xy plane into theirs.
     * For three on a line, the result may not be {@linkplain #isProper proper}.
     */
    static Motion ofTriangle(double[] points, int a, int b, int c) {
        double[] m = new double[12];
        for (int axis = 0; axis < 3; axis++) {
            m[3 * axis] = points[3 * b + axis] - points[3 * a + axis];
            m[3 * axis + 1] = points[3 * c + axis] - points[3 * a + axis];
            m[9 + axis] = (points[3 * a + axis] + points[3 * b + axis] + points[3 * c + axis]) / 3;
        }
        return ofTwoAxes(m);
    }

    /** Makes the first two columns orthonormal, and the third their cross product. */
    static Motion ofTwoAxes(double[] m) {
        normalize(m, 0);
        double along = m[0] * m[1] + m[3] * m[4] + m[6] * m[7];
        for (int row = 0; row < 9; row += 3) {
            m[row + 1] -= along * m[row];
        }
        normalize(m, 1);
        m[2] = m[3] * m[7] - m[6] * m[4];
        m[5] = m[6] * m[1] - m[0] * m[7];
        m[8] = m[0] * m[4] - m[3] * m[1];
        return new Motion(m);
    }

    /** Nine values, by rows. */
    public double[] rotation() {
        return Arrays.copyOf(m, 9);
    }

    public double[] translation() {
        return Arrays.copyOfRange(m, 9, 12);
    }

    public Motion inverse() {
        double[] back = new double[12];
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                back[3 * row + column] = m[3 * column + row];
                back[9 + row] -= m[3 * column + row] * m[9 + column];
            }
        }
        return new Motion(back);
    }

    /** Whether the axes are at right angles and of length 1, short of rounding. */
    boolean isProper() {
        return Math.abs(m[2] * m[2] + m[5] * m[5] + m[8] * m[8] - 1) < 1e-12
                && Math.abs(m[0] * m[1] + m[3] * m[4] + m[6] * m[7]) < 1e-9;
    }

    /** The motion that does {@code first}, and then this. */
    Motion after(Motion first) {
        double[] f = first.m;
        double[] both = new double[12];
        for (int row = 0; row < 3; row++) {
            double x = m[3 * row];
            double y = m[3 * row + 1];
            double z = m[3 * row + 2];
            both[3 * row] = x * f[0] + y * f[3] + z * f[6];
            both[3 * row + 1] = x * f[1] + y * f[4] + z * f[7];
            both[3 * row + 2] = x * f[2] + y * f[5] + z * f[8];
            both[9 + row] = x * f[9] + y * f[10] + z * f[11] + m[9 + row];
        }
        return new Motion(both);
    }

    /** Where the points end up, which are given as x, y and z of each. */
    public double[] move(double[] points) {
        double[] moved = new double[points.length];
        for (int at = 0; at < points.length; at += 3) {
            moved[at] = x(points, at);
            moved[at + 1] = y(points, at);
            moved[at + 2] = z(points, at);
        }
        return moved;
    }

    double x(double[] points, int at) {
        return m[0] * points[at] + m[1] * points[at + 1] + m[2] * points[at + 2] + m[9];
    }

    double y(double[] points, int at) {
        return m[3] * points[at] + m[4] * points[at + 1] + m[5] * points[at + 2] + m[10];
    }

    double z(double[] points, int at) {
        return m[6] * points[at] + m[7] * points[at + 1] + m[8] * points[at + 2] + m[11];
    }

    private static void normalize(double[] m, int column) {
        double scale =
                1 / Math.sqrt(m[column] * m[column] + m[column + 3] * m[column + 3] + m[column + 6] * m[column + 6]);
        for (int row = 0; row < 9; row += 3) {
            m[row + column] *= scale;
        }
    }
}
