package dev.cliquemill.chem.mces;

import org.jspecify.annotations.Nullable;

/**
 * The candidate set of the clique search, held as the bonds of each molecule that can still be matched, and the bounds
 * that follow from it. A step costs as much as the degrees of its atoms, whatever the size of the molecules.
 *
 * <p>A <em>live</em> bond is <em>free</em> if neither of its atoms is paired, and <em>open</em> if one is. An open bond
 * can match only one of its label at that atom's partner.
 */
final class Candidates {
    private final Side query;
    private final Side target;

    /** The bonds that have ceased to be live, each as {@code 2 * bond + side.index}. */
    private int[] trail = {};

    int removed;

    /** The most matches that the live bonds can add, by their labels. */
    int labelBound;

    /** The most matches that the open bonds can add. */
    int openBound;

    /** The most bond ends that the unpaired atoms can match. */
    int ends;

    /** The most <em>angles</em> that they can match: an atom's ends beyond its first. */
    int angles;

    // While there are no potentials, the sums above stay as they are.
    @Nullable
    Potentials endPotentials;

    @Nullable
    Potentials anglePotentials;

    Candidates(Side query, Side target) {
        this.query = query;
        this.target = target;
    }

    /** The sides must have been cleared. */
    void clear() {
        int bonds = query.graph.bondCount + target.graph.bondCount;
        if (trail.length < bonds) {
            trail = new int[bonds];
        }
        endPotentials = null;
        anglePotentials = null;
        recount(2 * bonds, 2 * bonds);
    }

    /** For molecules of up to 64 bonds: makes just these bonds live, which must all be free. */
    void reset(long queryBonds, long targetBonds, int endSum, int angleSum) {
        query.setLive(queryBonds);
        target.setLive(targetBonds);
        recount(endSum, angleSum);
    }

    private void recount(int endSum, int angleSum) {
        removed = 0;
        openBound = 0;
        ends = endSum;
        angles = angleSum;
        labelBound = 0;
        for (int group = 0; group < query.graph.groupLabel.length; group++) {
            int counterpart = query.counterpart[group];
            labelBound += counterpart < 0 ? 0 : Math.min(query.liveCounts[group], target.liveCounts[counterpart]);
        }
    }

    /** The most matches that the live bonds can add. */
    int bound() {
        return Math.min(labelBound, (openBound + ends) >> 1);
    }

    /** Accounts for two atoms that the sides have just paired. */
    void pair(int queryAtom, int targetAtom) {
        long queryStar = query.stars[queryAtom];
        long targetStar = target.stars[targetAtom];
        openBound += Long.bitCount(queryStar & targetStar);
        if (endPotentials != null) {
            ends -= endPotentials.ofPair(queryStar, targetStar);
        }
        if (anglePotentials != null) {
            angles -= anglePotentials.ofPair(queryStar, targetStar);
        }
    }

    /** The bond must be live. */
    void remove(Side side, int bond) {
        trail[removed++] = 2 * bond + side.index;
        side.live[bond >> 6] ^= 1L << bond;
        int group = side.graph.group[bond];
        int count = --side.liveCounts[group];
        labelBound -= (count - side.other.liveCounts[side.counterpart[group]]) >>> 31;
        removeEnd(side, 2 * bond);
        removeEnd(side, 2 * bond + 1);
    }

    private void removeEnd(Side side, int arc) {
        int atom = side.graph.tail[arc];
        long star = side.stars[atom];
        long end = Stars.lastEnd(star, side.fields[arc]);
        side.stars[atom] = star ^ end;
        int partner = side.image[atom];
        if (partner >= 0) {
            openBound -= Long.bitCount(end & side.other.stars[partner]);
            return;
        }
        if (endPotentials != null) {
            ends -= endPotentials.drop(side, star, end);
        }
        if (anglePotentials != null) {
            angles -= anglePotentials.drop(side, star, end);
        }
    }

    /** Removes the open bonds of a paired atom, and of its partner, that have no bond left to match. */
    void settle(Side side, int atom) {
        int partner = side.image[atom];
        if (side.stars[atom] != side.other.stars[partner]) {
            removeOutside(side, atom, side.other.stars[partner]);
            removeOutside(side.other, partner, side.stars[atom]);
        }
    }

    private void removeOutside(Side side, int atom, long otherStar) {
        if ((side.stars[atom] & ~otherStar) == 0) {
            return;
        }
        for (int arc : side.graph.arcs[atom]) {
            if ((side.fields[arc] & otherStar) == 0 && side.isLive(arc >> 1)) {
                remove(side, arc >> 1);
            }
        }
    }

    /** Removes the bonds whose label the other molecule has run out of. */
    void removeLoneLabels() {
        for (int group = 0; group < query.graph.groupLabel.length; group++) {
            int counterpart = query.counterpart[group];
            if (counterpart >= 0 && (query.liveCounts[group] == 0) != (target.liveCounts[counterpart] == 0)) {
                removeGroup(query, group);
                removeGroup(target, counterpart);
            }
        }
    }

    private void removeGroup(Side side, int group) {
        for (int bond = side.graph.groupStart[group]; side.liveCounts[group] > 0; bond++) {
            if (side.isLive(bond)) {
                remove(side, bond);
            }
        }
    }

    Side removedFrom(int index) {
        return (trail[index] & 1) == 0 ? query : target;
    }

    int removedBond(int index) {
        return trail[index] >> 1;
    }

    /** Makes bonds live again until only this many are removed. The caller restores the bounds. */
    void reviveDownTo(int count) {
        while (removed > count) {
            removed--;
            removedFrom(removed).revive(removedBond(removed));
        }
    }
}
