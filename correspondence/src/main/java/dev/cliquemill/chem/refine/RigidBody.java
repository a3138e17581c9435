package dev.cliquemill.chem.refine;

import dev.cliquemill.search.Budget;
import java.util.Arrays;

/** A structure that is ready to be superposed on others of its class. Immutable. */
public abstract sealed class RigidBody permits Cloud, Backbone {
    /** Takes the points back to the structure's own frame. */
    final Motion frame;

    /** In the frame of the atoms' principal axes, the atoms first. */
    final double[] points;

    /** The mean square of the atoms' x, y and z. */
    final double[] spread = new double[3];

    private final int atoms;

    RigidBody(double[] coordinates, int atoms) {
        this.atoms = atoms;
        double[] weights = new double[atoms];
        Arrays.fill(weights, 1);
        frame = Coordinates.principalFrame(coordinates, weights);
        points = frame.inverse().move(coordinates);
        for (int at = 0; at < 3 * atoms; at++) {
            spread[at % 3] += points[at] * points[at] / atoms;
        }
    }

    /** How many of the first points are atoms, which a {@link ScoredFit} pairs. */
    public final int atoms() {
        return atoms;
    }

    /** A similarity that no {@link #fit} exceeds. It takes no search. */
    public abstract double bound(RigidBody other);

    /** The heap that a {@link #fit} takes, besides what is linear in the points. */
    public abstract long searchBytes(RigidBody other);

    /**
     * Lays the target on this. The two in the other order give the same scores, and the inverse motion. If the budget
     * runs out, the answer is the best so far.
     *
     * @param tolerance by how many angstroms two distances within a clique may differ
     */
    public final ScoredFit fit(RigidBody target, double tolerance, Budget budget) {
        // Which of the two stays in place depends on nothing that the order or a motion changes, short of a tie.
        int order = Integer.compare(atoms, target.atoms);
        order = order != 0 ? order : Arrays.compare(spread, target.spread);
        order = order != 0 ? order : Arrays.compare(points, target.points);
        RigidBody fixed = order >= 0 ? this : target;
        RigidBody moving = order >= 0 ? target : this;
        ScoredFit found = fixed.search(moving, tolerance, budget).in(fixed.frame, moving.frame);
        return order >= 0 ? found : found.reversed(fixed.atoms);
    }

    /** The motion is between the two frames of principal axes. The other has no more atoms than this. */
    abstract ScoredFit search(RigidBody moving, double tolerance, Budget budget);

    final int size() {
        return points.length / 3;
    }
}
