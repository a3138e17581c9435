package dev.cliquemill.chem.refine;

/**
 * The atoms that coincide when one cloud is laid on another.
 *
 * @param partners by moving atom: the nearest fixed one, or -1 if that has a nearer one or is too far
 * @param overlap over the pairs of one element, the sum of both weights times exp(-d²)
 */
@SuppressWarnings("ArrayRecordComponent")
record CommonAtoms(Motion pose, int[] partners, double overlap) {
    /** Atoms that end up further apart are no pair, in angstroms. */
    private static final double REACH = 2;

    /** Of unrelated pockets, one pair in fifty has more than this, times the root of the smaller's overlap with itself. */
    private static final double CHANCE = 2;

    /** In a tiny pocket, chance would otherwise explain a whole copy. */
    private static final double MOST_BY_CHANCE = 0.75;

    /** Fitting seldom raises an overlap by more than this factor. */
    private static final double MOST_GAIN = 1.8;

    /** No {@link #beyondChance} of the two is higher. */
    static double bound(Cloud one, Cloud other) {
        return beyondChance(Double.MAX_VALUE, one.squaredWeights, other.squaredWeights);
    }

    static CommonAtoms at(Motion pose, Cloud fixed, Cloud moving) {
        double[] moved = pose.move(moving.points);
        int[] partners = Coordinates.mutualNeighbors(moved, moving.atoms(), fixed.points, fixed.atoms(), REACH);
        double overlap = 0;
        for (int atom = 0; atom < partners.length; atom++) {
            overlap += term(fixed, partners[atom], moving, atom, moved);
        }
        return new CommonAtoms(pose, partners, overlap);
    }

    /** The Tanimoto coefficient of the overlap that chance does not explain. */
    double beyondChance(Cloud fixed, Cloud moving) {
        return beyondChance(overlap, fixed.squaredWeights, moving.squaredWeights);
    }

    /** Whether fitting could take it beyond chance. */
    boolean isPromising(Cloud fixed, Cloud moving) {
        return beyondChance(MOST_GAIN * overlap, fixed.squaredWeights, moving.squaredWeights) > 0;
    }

    /** Fits the atoms that coincide, and pairs them anew. It must be {@linkplain #isPromising promising}. */
    CommonAtoms refitted(Cloud fixed, Cloud moving) {
        double[] moved = pose.move(moving.points);
        RigidFit fit = new RigidFit();
        for (int atom = 0; atom < partners.length; atom++) {
            if (partners[atom] >= 0) {
                fit.add(
                        fixed.points,
                        partners[atom],
                        moving.points,
                        atom,
                        term(fixed, partners[atom], moving, atom, moved));
            }
        }
        return at(fit.motion(), fixed, moving);
    }

    private static double beyondChance(double overlap, double own, double others) {
        double smaller = Math.min(own, others);
        double chance = Math.min(CHANCE * Math.sqrt(smaller), MOST_BY_CHANCE * smaller);
        double common = Cloud.capped(overlap, own, others);
        return Math.max(0, common - chance) / (own + others - common - chance);
    }

    private static double term(Cloud fixed, int partner, Cloud moving, int atom, double[] moved) {
        if (partner < 0 || !fixed.elements.get(partner).equals(moving.elements.get(atom))) {
            return 0;
        }
        return fixed.weights[partner]
                * moving.weights[atom]
                * Math.exp(-Coordinates.squaredDistance(fixed.points, partner, moved, atom));
    }
}
