package dev.cliquemill.chem.mces;

import org.jspecify.annotations.Nullable;

/**
 * The search for ordinary compounds and options. While a fragment grows, each molecule's live bonds are one {@code long}
 * on the call stack, so a failed step has nothing to undo. The rules are those of {@link Branch} and
 * {@link Candidates}, which take over between fragments.
 */
final class NarrowSearch extends McesSearch {
    private final Side query = mapping.query;
    private final Side target = mapping.target;
    private final Candidates candidates = mapping.candidates;
    private final NarrowSide queryBonds = new NarrowSide(query);
    private final NarrowSide targetBonds = new NarrowSide(target);
    private final boolean connected;

    /** The bonds of each label that both molecules have: the query's, and then the target's. */
    private final long[] labeled = new long[2 * Long.SIZE];

    private int labeledCount;

    /** By query atom: how many atoms were paired before it. */
    private int[] positions = {};

    /** By position: the bonds that were live or matched before the choice that paired that atom. */
    private final int[] intactBefore = new int[2 * Long.SIZE + 1];

    /** By position: whether that choice needs no alternative, as in {@link GeneralSearch#commitFlawlessPart}. */
    private final boolean[] committed = new boolean[intactBefore.length];

    private boolean stopped;

    /** Whether the search is to return at once. */
    private boolean over;

    NarrowSearch(McesOptions options) {
        super(options);
        connected = options.connected();
    }

    static boolean suits(McesOptions options, BondGraph query, BondGraph target) {
        return options.minFragmentBonds() == 1
                && !options.hasWholeRings()
                && NarrowSide.holds(query)
                && NarrowSide.holds(target);
    }

    @Override
    boolean explore() {
        stopped = false;
        over = false;
        startFragments();
        return !stopped;
    }

    @Override
    void prepare() {
        super.prepare();
        queryBonds.load();
        targetBonds.load();
        labeledCount = 0;
        if (positions.length < query.graph.atomCount) {
            positions = new int[query.graph.atomCount];
        }
        for (int group = 0; group < query.graph.groupLabel.length; group++) {
            if (query.counterpart[group] >= 0) {
                labeled[labeledCount++] = query.graph.bondsOf(group);
                labeled[labeledCount++] = target.graph.bondsOf(query.counterpart[group]);
            }
        }
    }

    /** Tries every further fragment, of which there may be one. The sides hold the live bonds. */
    private void startFragments() {
        int level = mapping.fragments;
        Branch branch = branches[level];
        do {
            startFragment(level);
            long q = query.live[0];
            long t = target.live[0];
            int ends = candidates.ends;
            int angles = candidates.angles;
            long queryBroken = query.brokenSymmetries;
            long targetBroken = target.brokenSymmetries;
            Potentials endPotentials = candidates.endPotentials;
            Potentials anglePotentials = candidates.anglePotentials;
            mapping.fragmentStart[mapping.fragments++] = mapping.bonds;
            int position = beginChoice(q, t);
            while (branch.hasPartner() && branch.bound >= goal() && !over && !committed[position]) {
                branch.takePartner();
                int x = query.graph.tail[branch.queryArc];
                int y = target.graph.tail[branch.targetArc];
                long queryStar = queryBonds.star(x, q);
                long targetStar = targetBonds.star(y, t);
                pair(x, y);
                beginChoice(q, t);
                step(
                        branch.queryArc,
                        branch.targetArc,
                        q,
                        t,
                        queryBonds.incident[x],
                        targetBonds.incident[y],
                        ends - worth(endPotentials, queryStar, targetStar),
                        angles - worth(anglePotentials, queryStar, targetStar),
                        Integer.MAX_VALUE);
                unpair(x, y, queryBroken, targetBroken);
                candidates.endPotentials = endPotentials;
                candidates.anglePotentials = anglePotentials;
            }
            mapping.fragments = level;
            NarrowSide own = branch.side == query ? queryBonds : targetBonds;
            int endsLeft = ends - own.dropOfFree(branch.pivot, branch.side == query ? q : t, endPotentials);
            if (over || committed[position] || branch.bound < goal() || endsLeft < 2 * (goal() - mapping.bonds)) {
                return;
            }
            candidates.reset(q, t, ends, angles);
            branch.giveUpPivot();
        } while (mayStartFragment(level));
    }

    /**
     * Matches two arcs that leave paired atoms, and searches on.
     *
     * @param q the query's live bonds, and {@code t} the target's
     * @param spareEnds how far the bound on ends may fall
     * @param queryTouched the query's bonds at a paired atom of this fragment
     */
    private void step(
            int queryArc,
            int targetArc,
            long q,
            long t,
            long queryTouched,
            long targetTouched,
            int ends,
            int angles,
            int spareEnds) {
        if (!countNode(NODE_COST)) {
            stopped = true;
            over = true;
            return;
        }
        int x = queryBonds.tail[queryArc ^ 1];
        int y = targetBonds.tail[targetArc ^ 1];
        long queryStar = queryBonds.star(x, q);
        long targetStar = targetBonds.star(y, t);
        int worth = worth(candidates.endPotentials, queryStar, targetStar);
        if (worth - Long.bitCount(queryStar & targetStar) > spareEnds) {
            return;
        }
        long queryBroken = query.brokenSymmetries;
        long targetBroken = target.brokenSymmetries;
        int bonds = mapping.bonds;
        pair(x, y);
        match(queryArc, targetArc);
        // The live bonds from the new atoms to paired ones: the two arcs, and those that close rings.
        long queryBack = queryBonds.incident[x] & queryTouched & q;
        long targetBack = targetBonds.incident[y] & targetTouched & t;
        for (long left = queryBack & ~(1L << (queryArc >> 1)); left != 0; left &= left - 1) {
            closeRing(Long.numberOfTrailingZeros(left), x, y, targetBack);
        }
        grow(
                q ^ queryBack,
                t ^ targetBack,
                queryTouched | queryBonds.incident[x],
                targetTouched | targetBonds.incident[y],
                ends - worth,
                angles - worth(candidates.anglePotentials, queryStar, targetStar));
        if (incumbent.isBeatenBy(mapping.bonds, mapping.atoms)) {
            incumbent.offer(budget);
            over |= isDecided();
        }
        do {
            query.matched[query.arcs[--mapping.bonds] >> 1] = false;
            target.matched[target.arcs[mapping.bonds] >> 1] = false;
        } while (mapping.bonds > bonds);
        unpair(x, y, queryBroken, targetBroken);
    }

    private void closeRing(int bond, int x, int y, long targetBack) {
        int arc = queryBonds.arcFrom(x, bond);
        int neighbor = query.image[queryBonds.tail[arc ^ 1]];
        long image = targetBack & targetBonds.incident[neighbor] & queryBonds.partners[bond];
        if (image != 0) {
            match(arc, targetBonds.arcFrom(y, Long.numberOfTrailingZeros(image)));
        }
    }

    /** Matches an open bond to each of its partners, gives it up, and takes the next. */
    private void grow(
            long queryLive, long targetLive, long queryTouched, long targetTouched, int endSum, int angleSum) {
        long q = queryLive;
        long t = targetLive;
        int ends = endSum;
        int angles = angleSum;
        long queryLost = 0;
        while (true) {
            // Sort the open bonds into classes, by their paired atom and label. Those without a partner are lost.
            int open = 0;
            int latest = -1;
            long queryKept = 0;
            long targetKept = 0;
            for (long left = q & queryTouched & ~queryLost; left != 0; ) {
                int bond = Long.numberOfTrailingZeros(left);
                int atom = queryBonds.tail[queryBonds.openArc(bond)];
                long own = left & queryBonds.incident[atom] & queryBonds.rivals[bond];
                long other = t & targetBonds.incident[query.image[atom]] & queryBonds.partners[bond];
                int matches = Math.min(Long.bitCount(own), Long.bitCount(other));
                open += matches;
                queryKept |= own & -matches >> 31;
                targetKept |= other;
                latest = Math.max(latest, positions[atom] << 6 | bond | (matches - 1) >> 31);
                left ^= own;
            }
            int goal = Math.max(goal(), mapping.bonds + 1);
            int endsNeeded = 2 * (goal - mapping.bonds) - open;
            queryLost = q & queryTouched & ~queryKept;
            long targetLost = t & targetTouched & ~targetKept;
            if (!connected) {
                commitFlawlessPart(latest >> 6, q ^ queryLost, t ^ targetLost);
                ends = queryBonds.lose(queryLost, q, candidates.endPotentials, ends, endsNeeded);
                ends = targetBonds.lose(targetLost, t, candidates.endPotentials, ends, endsNeeded);
                if (ends < endsNeeded) {
                    return;
                }
                if (candidates.anglePotentials != null) {
                    int anglesNeeded = mapping.atoms + endsNeeded - incumbent.atoms + 1;
                    angles = queryBonds.lose(queryLost, q, candidates.anglePotentials, angles, anglesNeeded);
                    angles = targetBonds.lose(targetLost, t, candidates.anglePotentials, angles, anglesNeeded);
                    if (angles < anglesNeeded) {
                        return;
                    }
                }
            }
            q ^= queryLost;
            t ^= targetLost;
            if (open == 0) {
                endFragment(q, t, ends, angles);
                return;
            }
            if (connected) {
                q = queryBonds.reach(queryKept, q);
                t = targetBonds.reach(targetKept, t);
            }
            int bound = Math.min(ceiling, mapping.bonds + open + labelBound(q ^ queryKept, t ^ targetKept));
            if (bound < goal || !mayImprove(bound, open, angles, q, t, (queryLost | targetLost) != 0)) {
                return;
            }
            int pivot = queryBonds.openArc(latest & 63);
            if (!tryPartners(pivot, q, t, queryTouched, targetTouched, ends, angles, ends - endsNeeded)) {
                return;
            }
            queryLost = queryBonds.withImages(pivot);
        }
    }

    /** Returns whether giving the pivot up is worth a try. */
    private boolean tryPartners(
            int pivot, long q, long t, long queryTouched, long targetTouched, int ends, int angles, int spareEnds) {
        int atom = queryBonds.tail[pivot];
        int partner = query.image[atom];
        long partners = t & targetBonds.incident[partner] & queryBonds.partners[pivot >> 1];
        int onward = Long.bitCount(q & queryBonds.incident[queryBonds.tail[pivot ^ 1]]) - 1;
        int leastAtStake = Integer.MAX_VALUE;
        long first = 0;
        int likeliest = -1;
        for (long left = partners; left != 0; left &= left - 1) {
            int arc = targetBonds.arcFrom(partner, Long.numberOfTrailingZeros(left));
            int atStake = onward + Long.bitCount(t & targetBonds.incident[targetBonds.tail[arc ^ 1]]) - 1;
            leastAtStake = Math.min(leastAtStake, atStake);
            if (atStake == 0 && !connected) {
                first = left & -left;
                partners = first;
                break;
            }
            int likelihood = query.surroundings.agreement(pivot, target.surroundings, arc);
            first = likelihood > likeliest ? left & -left : first;
            likeliest = Math.max(likeliest, likelihood);
        }
        int rivals = Long.bitCount(q & queryBonds.incident[atom] & queryBonds.rivals[pivot >> 1]) - 1;
        boolean mayGiveUp = connected
                || (leastAtStake > (rivals > 0 ? 0 : 1) && (spareEnds > 0 || rivals >= Long.bitCount(partners)));
        int position = beginChoice(q, t);
        for (long next = first; next != 0 && !over && !committed[position]; next = partners & -partners) {
            partners ^= next;
            int arc = targetBonds.arcFrom(partner, Long.numberOfTrailingZeros(next));
            if (!target.symmetries.hasEarlierImage(arc, target.brokenSymmetries)) {
                step(pivot, arc, q, t, queryTouched, targetTouched, ends, angles, spareEnds);
            }
        }
        return mayGiveUp && !over && !committed[position];
    }

    /** Returns the position of the atom that the choice will pair. */
    private int beginChoice(long q, long t) {
        intactBefore[mapping.atoms] = intact(q, t);
        committed[mapping.atoms] = false;
        return mapping.atoms;
    }

    private void commitFlawlessPart(int openPosition, long q, long t) {
        int intact = intact(q, t);
        for (int position = mapping.atoms - 1;
                position > openPosition && intactBefore[position] == intact;
                position--) {
            committed[position] = true;
        }
    }

    private int intact(long q, long t) {
        return Long.bitCount(q) + Long.bitCount(t) + 2 * mapping.bonds;
    }

    private void endFragment(long queryLive, long targetLive, int ends, int angles) {
        if (connected) {
            return;
        }
        long q = 0;
        long t = 0;
        int bound = mapping.bonds;
        for (int i = 0; i < labeledCount; i += 2) {
            int matches = Math.min(Long.bitCount(queryLive & labeled[i]), Long.bitCount(targetLive & labeled[i + 1]));
            q |= queryLive & labeled[i] & -matches >> 31;
            t |= targetLive & labeled[i + 1] & -matches >> 31;
            bound += matches;
        }
        int level = mapping.fragments;
        query.live[0] = q;
        target.live[0] = t;
        branches[level].remainder = -1;
        if (bound < goal() || q == 0 || isKnownToFail(level)) {
            return;
        }
        Potentials endPotentials = candidates.endPotentials;
        Potentials anglePotentials = candidates.anglePotentials;
        candidates.reset(q, t, ends, angles);
        if (mayStartFragment(level)) {
            startFragments();
        }
        candidates.endPotentials = endPotentials;
        candidates.anglePotentials = anglePotentials;
        if (!over) {
            rememberFailure(level);
        }
    }

    private int labelBound(long q, long t) {
        int bound = 0;
        for (int i = 0; i < labeledCount; i += 2) {
            bound += Math.min(Long.bitCount(q & labeled[i]), Long.bitCount(t & labeled[i + 1]));
        }
        return bound;
    }

    private boolean mayImprove(int bound, int open, int angles, long q, long t, boolean narrowed) {
        if (bound > incumbent.bonds) {
            return true;
        }
        query.live[0] = q;
        target.live[0] = t;
        candidates.openBound = open;
        candidates.angles = angles;
        return mayImprove(bound, mapping.fragments, narrowed);
    }

    private int worth(@Nullable Potentials potentials, long queryStar, long targetStar) {
        return potentials == null ? 0 : potentials.ofPair(queryStar, targetStar);
    }

    private void pair(int x, int y) {
        query.image[x] = y;
        target.image[y] = x;
        query.brokenSymmetries |= query.symmetries.moving[x];
        target.brokenSymmetries |= target.symmetries.moving[y];
        positions[x] = mapping.atoms++;
    }

    private void unpair(int x, int y, long queryBroken, long targetBroken) {
        query.image[x] = -1;
        target.image[y] = -1;
        query.brokenSymmetries = queryBroken;
        target.brokenSymmetries = targetBroken;
        mapping.atoms--;
    }

    private void match(int queryArc, int targetArc) {
        query.arcs[mapping.bonds] = queryArc;
        target.arcs[mapping.bonds++] = targetArc;
        query.matched[queryArc >> 1] = true;
        target.matched[targetArc >> 1] = true;
    }
}
