package dev.cliquemill.chem.mces;

/**
 * Enforces {@link McesOptions#completeAromaticRings()} and {@link McesOptions#completeRings()}.
 *
 * <p>A bond that was branched on must end up in a whole ring. One that merely lies between two paired atoms is left out
 * of the answer if it does not; the fragments stay connected without it.
 */
final class WholeRingRule {
    private final Mapping mapping;
    private final BrokenRings query;
    private final BrokenRings target;

    WholeRingRule(Mapping mapping, McesOptions options) {
        this.mapping = mapping;
        query = new BrokenRings(options);
        target = new BrokenRings(options);
    }

    /** Removes the candidates that can no longer be in a whole ring. Returns false if a chosen bond cannot. */
    boolean propagate() {
        removeBroken(mapping.query, query);
        removeBroken(mapping.target, target);
        for (int i = 0; i < mapping.bonds; i++) {
            if (mapping.chosen[i] && isBroken(i)) {
                return false;
            }
        }
        return true;
    }

    private void removeBroken(Side side, BrokenRings rings) {
        rings.find(side.graph, bond -> side.matched[bond] || side.isLive(bond));
        for (int bond = 0; bond < side.graph.bondCount; bond++) {
            if (rings.isBroken(bond) && side.isLive(bond)) {
                mapping.candidates.remove(side, bond);
            }
        }
    }

    /**
     * Unmarks the matched bonds that are in no whole ring, until {@link #restore()}. Returns false if one of them was
     * chosen.
     */
    boolean dropPartialRings() {
        for (boolean dropped = true; dropped; ) {
            dropped = false;
            query.find(mapping.query.graph, bond -> mapping.query.matched[bond]);
            target.find(mapping.target.graph, bond -> mapping.target.matched[bond]);
            for (int i = 0; i < mapping.bonds; i++) {
                if (mapping.query.matched[mapping.query.arcs[i] >> 1] && isBroken(i)) {
                    if (mapping.chosen[i]) {
                        return false;
                    }
                    mark(i, false);
                    dropped = true;
                }
            }
        }
        return true;
    }

    void restore() {
        for (int i = 0; i < mapping.bonds; i++) {
            mark(i, true);
        }
    }

    private boolean isBroken(int index) {
        return query.isBroken(mapping.query.arcs[index] >> 1) || target.isBroken(mapping.target.arcs[index] >> 1);
    }

    private void mark(int index, boolean matched) {
        mapping.query.matched[mapping.query.arcs[index] >> 1] = matched;
        mapping.target.matched[mapping.target.arcs[index] >> 1] = matched;
    }
}
