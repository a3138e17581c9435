package dev.cliquemill.chem.mces;

import org.jspecify.annotations.Nullable;

/** The search for molecules of any size and for every option. It grows a fragment from its latest atom, on an explicit stack. */
final class GeneralSearch extends McesSearch {
    private final WholeRingRule wholeRings = new WholeRingRule(mapping, options);

    /** Whether moving a bond elsewhere always leaves a valid common part. */
    private boolean exchangeable;

    private @Nullable Marginals marginals;

    GeneralSearch(McesOptions options) {
        super(options);
    }

    @Override
    void load(BondGraph query, BondGraph target, int size) {
        super.load(query, target, size);
        marginals = null;
    }

    /** From now on, makes only the choices that these allow. */
    void restrictTo(Marginals bounds) {
        marginals = bounds;
    }

    @Override
    boolean explore() {
        exchangeable = options.isPlainClique() && mapping.hasStars;
        boolean scans = options.connected() || options.hasWholeRings() || !mapping.hasStars;
        int cost = NODE_COST + (scans ? 8 * (mapping.query.graph.bondCount + mapping.target.graph.bondCount) : 0);
        startFragment(0);
        order(0);
        for (int depth = 0; depth >= 0 && !isDecided(); ) {
            Branch branch = branches[depth];
            boolean promising = branch.bound >= goal();
            if (promising && branch.hasPartner()) {
                branch.takePartner();
                if (marginals != null && marginals.ifMatched(branch.queryArc, branch.targetArc) < needed(marginals)) {
                    continue;
                }
                if (!countNode(cost)) {
                    offer();
                    return false;
                }
                mapping.extend(branch.queryArc, branch.targetArc);
                int position = mapping.latestOpen(mapping.atoms - 1);
                commitFlawlessPart(depth, position);
                branches[++depth].remainder = -1;
                if (!open(depth, position, mapping.lost() > branch.lost || depth == 1)) {
                    leave(depth--);
                }
            } else if (!(promising
                    && branch.giveUpPivot()
                    && open(depth, mapping.latestOpen(mapping.atoms - 1), true))) {
                leave(depth--);
            }
        }
        return true;
    }

    /**
     * If the latest atoms have no bond left, and none of theirs was lost, they are the same part of both molecules. Any
     * other use of them can be rearranged to match that part whole, so the choices that made it need no alternatives.
     */
    private void commitFlawlessPart(int depth, int openPosition) {
        int lost = mapping.lost();
        for (int level = depth; exchangeable && level >= 0; level--) {
            if (branches[level].lost != lost || branches[level].atoms <= openPosition) {
                return;
            }
            branches[level].commit();
        }
    }

    /**
     * Opens a branch unless no proper extension of the mapping can be of use.
     *
     * @param position of the latest atoms with an open bond, or -1
     * @param narrowed whether bonds were lost on the way here
     */
    private boolean open(int depth, int position, boolean narrowed) {
        int goal = Math.max(goal(), mapping.bonds + 1);
        if (Math.min(ceiling, mapping.bound()) < goal || hasLostTooMuch(depth)) {
            return false;
        }
        int at = position;
        if (options.hasWholeRings()) {
            if (!wholeRings.propagate()) {
                return false;
            }
            at = mapping.latestOpen(at);
        }
        if (at < 0) {
            boolean starts = mayEndFragment() && mayStartFragment(depth);
            if (starts) {
                startFragment(depth);
                order(depth);
            }
            return starts;
        }
        if (options.connected() && narrowed) {
            connectivity.removeUnreachable(mapping.query);
            connectivity.removeUnreachable(mapping.target);
        }
        int bound = Math.min(ceiling, mapping.bound());
        if (bound < goal || !mayImprove(bound, mapping.fragments, narrowed)) {
            return false;
        }
        branches[depth].continueFragment(bound, at, exchangeable);
        order(depth);
        return true;
    }

    private void order(int depth) {
        if (marginals != null) {
            branches[depth].prefer(marginals);
        }
    }

    /** Atoms have a cost only once the bonds are proved, when a better mapping has fewer. */
    private int needed(Marginals bounds) {
        return bounds.value(goal(), incumbent.atoms - 1);
    }

    /** Whether a bond that is needed has been lost since the branch above was opened. */
    private boolean hasLostTooMuch(int depth) {
        Candidates candidates = mapping.candidates;
        for (int i = depth == 0 ? 0 : branches[depth - 1].removed; marginals != null && i < candidates.removed; i++) {
            Side side = candidates.removedFrom(i);
            int bond = candidates.removedBond(i);
            if (!side.matched[bond] && !marginals.mayLose(side, bond, needed(marginals))) {
                return true;
            }
        }
        return false;
    }

    private boolean mayEndFragment() {
        return mapping.fragments == 0
                || (!options.connected() && mapping.lastFragmentBonds() >= options.minFragmentBonds());
    }

    private void leave(int depth) {
        offer();
        rememberFailure(depth);
        if (depth > 0) {
            branches[depth - 1].retract();
        }
    }

    /** Called as the search leaves a node, not as it enters, so that a descent copies one mapping and not each. */
    private void offer() {
        if (!incumbent.isBeatenBy(mapping.bonds, mapping.atoms)) {
            return;
        }
        if (!options.hasWholeRings()) {
            incumbent.offer(budget);
            return;
        }
        if (wholeRings.dropPartialRings()) {
            incumbent.offer(budget);
        }
        wholeRings.restore();
    }
}
