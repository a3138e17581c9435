package dev.cliquemill.chem.align;

import dev.cliquemill.chem.refine.Motion;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The least-squares proper rotation and translation of paired target points onto query points (Kabsch's method). */
final class Superposition {
    /** A reflection fits clearly better if it halves the RMSD and lowers it by this many angstroms. */
    private static final double CLEAR_GAIN = 0.25;

    final double[] rotation = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    final double[] translation = new double[3];
    final double rmsd;
    final boolean mirrored;

    Superposition(Shape query, int[] queryPoints, Shape target, int[] targetPoints) {
        int count = queryPoints.length;
        if (count == 0) {
            rmsd = Double.NaN;
            mirrored = false;
            return;
        }
        double[] queryCenter = center(query, queryPoints);
        double[] targetCenter = center(target, targetPoints);
        double[][] covariance = new double[3][3];
        for (int i = 0; i < count; i++) {
            for (int row = 0; row < 3; row++) {
                double offset = query.coordinates[3 * queryPoints[i] + row] - queryCenter[row];
                for (int column = 0; column < 3; column++) {
                    covariance[row][column] +=
                            offset * (target.coordinates[3 * targetPoints[i] + column] - targetCenter[column]);
                }
            }
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(covariance, false));
        RealMatrix u = svd.getU();
        RealMatrix v = svd.getV();
        boolean reflects = new LUDecomposition(u.multiply(svd.getVT())).getDeterminant() < 0;
        for (int row = 0; row < 3; row++) {
            translation[row] = queryCenter[row];
            for (int column = 0; column < 3; column++) {
                double entry = u.getEntry(row, 0) * v.getEntry(column, 0)
                        + u.getEntry(row, 1) * v.getEntry(column, 1)
                        + u.getEntry(row, 2) * v.getEntry(column, 2) * (reflects ? -1 : 1);
                rotation[3 * row + column] = entry;
                translation[row] -= entry * targetCenter[column];
            }
        }
        double squares = squares(query, queryPoints, target, targetPoints);
        rmsd = Math.sqrt(squares / count);
        // Forbidding the reflection costs four times the smallest singular value in summed squares.
        double reflected = Math.sqrt(Math.max(0, squares - 4 * svd.getSingularValues()[2]) / count);
        mirrored = reflects && reflected < rmsd / 2 && rmsd - reflected > CLEAR_GAIN;
    }

    /** A motion that was found in another way. */
    Superposition(Shape query, int[] queryPoints, Shape target, int[] targetPoints, Motion motion) {
        System.arraycopy(motion.rotation(), 0, rotation, 0, rotation.length);
        System.arraycopy(motion.translation(), 0, translation, 0, translation.length);
        rmsd = Math.sqrt(squares(query, queryPoints, target, targetPoints) / queryPoints.length);
        mirrored = false;
    }

    double[] apply(double[] point) {
        double[] moved = translation.clone();
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                moved[row] += rotation[3 * row + column] * point[column];
            }
        }
        return moved;
    }

    private double squares(Shape query, int[] queryPoints, Shape target, int[] targetPoints) {
        double squares = 0;
        for (int i = 0; i < queryPoints.length; i++) {
            double[] moved = apply(target.position(targetPoints[i]));
            for (int axis = 0; axis < 3; axis++) {
                double gap = moved[axis] - query.coordinates[3 * queryPoints[i] + axis];
                squares += gap * gap;
            }
        }
        return squares;
    }

    private static double[] center(Shape shape, int[] points) {
        double[] center = new double[3];
        for (int point : points) {
            for (int axis = 0; axis < 3; axis++) {
                center[axis] += shape.coordinates[3 * point + axis] / points.length;
            }
        }
        return center;
    }
}
