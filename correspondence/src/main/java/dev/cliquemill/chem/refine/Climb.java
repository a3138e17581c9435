package dev.cliquemill.chem.refine;

/** Moves a pose uphill by the BFGS method, one evaluation of the score at a time. */
final class Climb {
    /** Gives a pose's score, and adds its gradient to {@code pull}. */
    interface Landscape {
        double height(Motion pose, Pull pull);
    }

    /** In angstroms. A longer step would leave the hill. */
    private static final double LONGEST_STEP = 1.0;

    /** A score from 0 to 1 falls off by about the square of the distance from its peak, in angstroms, over this. */
    private static final double FLATNESS = 8;

    private final Landscape landscape;

    /** By how many angstroms a unit of each shift and each turn moves the typical point. */
    private final double[] levers = {1, 1, 1, 0, 0, 0};

    private final double[] inverseHessian = new double[36];
    private Motion pose;
    private double height;
    private double[] gradient;
    private double caution = 1;

    Climb(Landscape landscape, Cloud moving, Motion start) {
        this.landscape = landscape;
        for (int axis = 0; axis < 3; axis++) {
            levers[3 + axis] = Math.sqrt(1 + moving.spread[(axis + 1) % 3] + moving.spread[(axis + 2) % 3]);
        }
        for (int i = 0; i < 6; i++) {
            inverseHessian[7 * i] = FLATNESS;
        }
        Pull pull = new Pull();
        pose = start;
        height = landscape.height(start, pull);
        gradient = gradient(pull, start);
    }

    Motion pose() {
        return pose;
    }

    double height() {
        return height;
    }

    /** Takes up to this many steps, and stops before one that is shorter than {@code precision} angstroms. */
    void advance(int steps, double precision) {
        for (int i = 0; i < steps; i++) {
            double[] step = times(inverseHessian, gradient);
            double length = Math.sqrt(dot(step, step));
            double taken = caution * Math.min(length, LONGEST_STEP);
            if (!(taken >= precision)) {
                break;
            }
            for (int j = 0; j < 6; j++) {
                step[j] *= taken / length;
            }
            attempt(step);
        }
    }

    private void attempt(double[] step) {
        Motion next = pose.after(
                Motion.of(2, step[3] / levers[3], step[4] / levers[4], step[5] / levers[5], step[0], step[1], step[2]));
        Pull pull = new Pull();
        double nextHeight = landscape.height(next, pull);
        double[] nextGradient = gradient(pull, next);
        learn(step, nextGradient);
        if (nextHeight > height) {
            pose = next;
            height = nextHeight;
            gradient = nextGradient;
            caution = 1;
        } else {
            caution /= 2;
        }
    }

    private void learn(double[] step, double[] nextGradient) {
        double[] fall = new double[6];
        for (int i = 0; i < 6; i++) {
            fall[i] = gradient[i] - nextGradient[i];
        }
        double curvature = dot(step, fall);
        if (curvature > 1e-3 * dot(step, step)) {
            double[] expected = times(inverseHessian, fall);
            double factor = (1 + dot(fall, expected) / curvature) / curvature;
            for (int i = 0; i < 6; i++) {
                for (int j = 0; j < 6; j++) {
                    inverseHessian[6 * i + j] +=
                            factor * step[i] * step[j] - (expected[i] * step[j] + step[i] * expected[j]) / curvature;
                }
            }
        }
    }

    private double[] gradient(Pull pull, Motion at) {
        double[] scaled = pull.onBody(at);
        for (int i = 3; i < 6; i++) {
            scaled[i] /= levers[i];
        }
        return scaled;
    }

    private static double[] times(double[] matrix, double[] vector) {
        double[] product = new double[6];
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 6; j++) {
                product[i] += matrix[6 * i + j] * vector[j];
            }
        }
        return product;
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] + a[4] * b[4] + a[5] * b[5];
    }
}
