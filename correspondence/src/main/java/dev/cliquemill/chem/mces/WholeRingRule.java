package dev.cliquemill.chem.mces;

/**
 * Enforces {@link McesOptions#completeAromaticRings()}.
 *
 * <p>A bond that was branched on must end up in a whole ring. One that merely lies between two paired atoms is left out
 * of the answer if it does not; the fragments stay connected without it.
 */
final class WholeRingRule {
    private final Mapping mapping;

    WholeRingRule(Mapping mapping) {
        this.mapping = mapping;
    }

    /** Removes the candidates that can no longer be in a whole ring. Returns false if a chosen bond cannot. */
    boolean propagate() {
        removeBroken(mapping.query);
        removeBroken(mapping.target);
        for (int i = 0; i < mapping.bonds; i++) {
            if (mapping.chosen[i]
                    && !(mayBeWhole(mapping.query, mapping.query.arcs[i] >> 1)
                            && mayBeWhole(mapping.target, mapping.target.arcs[i] >> 1))) {
                return false;
            }
        }
        return true;
    }

    private void removeBroken(Side side) {
        for (int bond = 0; bond < side.graph.bondCount; bond++) {
            if (side.isLive(bond) && !mayBeWhole(side, bond)) {
                mapping.candidates.remove(side, bond);
            }
        }
    }

    private static boolean mayBeWhole(Side side, int bond) {
        for (int[] ring : side.graph.aromaticRings().through[bond]) {
            if (side.isIntact(ring)) {
                return true;
            }
        }
        return !side.graph.isAromatic(bond);
    }

    /**
     * Unmarks the matched bonds that are in no whole ring, until {@link #restore()}. Returns false if one of them was
     * chosen.
     */
    boolean dropPartialRings() {
        for (boolean dropped = true; dropped; ) {
            dropped = false;
            for (int i = mapping.bonds - 1; i >= 0; i--) {
                int queryBond = mapping.query.arcs[i] >> 1;
                int targetBond = mapping.target.arcs[i] >> 1;
                if (mapping.query.matched[queryBond]
                        && !(isWhole(mapping.query, queryBond) && isWhole(mapping.target, targetBond))) {
                    if (mapping.chosen[i]) {
                        return false;
                    }
                    mapping.query.matched[queryBond] = false;
                    mapping.target.matched[targetBond] = false;
                    dropped = true;
                }
            }
        }
        return true;
    }

    void restore() {
        for (int i = 0; i < mapping.bonds; i++) {
            mapping.query.matched[mapping.query.arcs[i] >> 1] = true;
            mapping.target.matched[mapping.target.arcs[i] >> 1] = true;
        }
    }

    private static boolean isWhole(Side side, int bond) {
        for (int[] ring : side.graph.aromaticRings().through[bond]) {
            int matched = 0;
            while (matched < ring.length && side.matched[ring[matched]]) {
                matched++;
            }
            if (matched == ring.length) {
                return true;
            }
        }
        return !side.graph.isAromatic(bond);
    }
}
