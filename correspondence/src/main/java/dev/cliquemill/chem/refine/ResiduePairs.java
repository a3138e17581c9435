package dev.cliquemill.chem.refine;

import java.util.Arrays;

/** An alignment of two backbones. */
final class ResiduePairs {
    private final Backbone fixed;
    private final Backbone moving;

    /** By residue of the moving backbone: its partner, or -1. */
    final int[] partners;

    ResiduePairs(Backbone fixed, Backbone moving) {
        this.fixed = fixed;
        this.moving = moving;
        partners = new int[moving.size()];
        Arrays.fill(partners, -1);
    }

    /** The sum of 1 / (1 + (d / scale)²) over the pairs, which is the TM-score times a length. */
    double score(Motion pose, double scale) {
        double sum = 0;
        for (int residue = 0; residue < partners.length; residue++) {
            sum += partners[residue] < 0 ? 0 : term(pose, residue, scale);
        }
        return sum;
    }

    /** The plain least-squares fit. */
    Motion fit() {
        return refit(Motion.NONE, Double.MAX_VALUE, 1);
    }

    /** Each round weights a pair by the slope of its term, so that the {@link #score} cannot fall. */
    Motion refit(Motion start, double scale, int rounds) {
        Motion pose = start;
        for (int round = 0; round < rounds; round++) {
            RigidFit fit = new RigidFit();
            for (int residue = 0; residue < partners.length; residue++) {
                if (partners[residue] >= 0) {
                    double term = term(pose, residue, scale);
                    fit.add(fixed.points, partners[residue], moving.points, residue, term * term);
                }
            }
            pose = fit.motion();
        }
        return pose;
    }

    void dropBeyond(double distance, Motion pose) {
        for (int residue = 0; residue < partners.length; residue++) {
            if (partners[residue] >= 0 && squaredGap(pose, residue) > distance * distance) {
                partners[residue] = -1;
            }
        }
    }

    private double term(Motion pose, int residue, double scale) {
        return 1 / (1 + squaredGap(pose, residue) * (1 / (scale * scale)));
    }

    private double squaredGap(Motion pose, int residue) {
        int at = 3 * partners[residue];
        double dx = pose.x(moving.points, 3 * residue) - fixed.points[at];
        double dy = pose.y(moving.points, 3 * residue) - fixed.points[at + 1];
        double dz = pose.z(moving.points, 3 * residue) - fixed.points[at + 2];
        return dx * dx + dy * dy + dz * dz;
    }
}
