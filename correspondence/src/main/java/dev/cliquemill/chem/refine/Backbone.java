package dev.cliquemill.chem.refine;

import dev.cliquemill.search.Budget;

/** A protein as its alpha carbons, in their order. Two are compared by the TM-score of Zhang and Skolnick (2004). */
public final class Backbone extends RigidBody {
    public Backbone(double[] coordinates) {
        super(coordinates, coordinates.length / 3);
    }

    /** At best, every residue of the shorter lies on one of the longer. */
    @Override
    public double bound(RigidBody other) {
        double share = (double) Math.min(size(), other.size()) / Math.max(size(), other.size());
        return new Score.TmScores(share, 1).similarity();
    }

    /** The {@link Threader} has a byte for each pair of residues. */
    @Override
    public long searchBytes(RigidBody other) {
        return (long) size() * other.size() + DistanceRows.bytes(size()) + DistanceRows.bytes(other.size());
    }

    @Override
    ScoredFit search(RigidBody moving, double tolerance, Budget budget) {
        return new FoldSearch(this, (Backbone) moving, budget).run(tolerance);
    }

    /** The distance at which a pair of residues earns half its score, which the paper calls d0. */
    double scale() {
        return size() <= 21 ? 0.5 : 1.24 * Math.cbrt(size() - 15) - 1.8;
    }
}
