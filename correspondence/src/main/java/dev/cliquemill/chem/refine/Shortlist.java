package dev.cliquemill.chem.refine;

import java.util.Arrays;
import java.util.List;

/** The best poses of a body that have been offered, of which no two are nearly the same. */
final class Shortlist {
    private final double[] spread;
    private final double squaredSeparation;
    private final Motion[] poses;
    private final double[] scores;
    private int count;

    /**
     * An empty list.
     *
     * @param spread the mean square of the body's x, y and z, which are its principal axes
     * @param separation two poses are the same if their RMSD is less
     */
    Shortlist(int capacity, double[] spread, double separation) {
        this.spread = spread;
        this.squaredSeparation = separation * separation;
        poses = new Motion[capacity];
        scores = new double[capacity];
    }

    /** Returns whether the pose is kept. */
    boolean offer(Motion pose, double score) {
        if (count == poses.length && score <= scores[count - 1]) {
            return false;
        }
        int freed = 0;
        while (freed < count && squaredRmsd(pose.m, poses[freed].m) >= squaredSeparation) {
            freed++;
        }
        if (freed < count && scores[freed] >= score) {
            return false;
        }
        freed = Math.min(freed, poses.length - 1);
        count = Math.max(count, freed + 1);
        for (; freed > 0 && scores[freed - 1] < score; freed--) {
            poses[freed] = poses[freed - 1];
            scores[freed] = scores[freed - 1];
        }
        poses[freed] = pose;
        scores[freed] = score;
        return true;
    }

    /** The best first. */
    List<Motion> poses() {
        return List.of(Arrays.copyOf(poses, count));
    }

    private double squaredRmsd(double[] a, double[] b) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double shift = a[9 + axis] - b[9 + axis];
            sum += shift * shift
                    + 2
                            * spread[axis]
                            * (1 - a[axis] * b[axis] - a[3 + axis] * b[3 + axis] - a[6 + axis] * b[6 + axis]);
        }
        return sum;
    }
}
