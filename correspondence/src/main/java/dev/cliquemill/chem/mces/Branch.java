package dev.cliquemill.chem.mces;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One level of the search: a pivot bond is matched to each of its partners in turn, and then given up.
 *
 * <p>Every rule here rests on one invariant: no extension of the mapping that beats the incumbent uses a bond that is
 * not live. So once a choice is refuted, so is its image under any automorphism that fixes the paired atoms.
 */
final class Branch {
    // The state to return to.
    int atoms;
    int lost;
    int removed;
    private int bonds;
    private int fragments;

    private int labelBound;
    private int openBound;
    private int ends;
    private int angles;
    private @Nullable Potentials endPotentials;
    private @Nullable Potentials anglePotentials;
    private long queryBrokenSymmetries;
    private long targetBrokenSymmetries;

    /** The most bonds that any extension has. */
    int bound;

    /** The entry of {@link Remainders} that is settled when this level ends, or -1. */
    int remainder;

    /** The molecule whose bond is branched on, and an arc of that bond. */
    Side side;

    int pivot;

    /** The choice that is being tried. */
    int queryArc;

    int targetArc;

    private final Mapping mapping;

    private boolean mayGiveUp;

    /** Each as {@code likelihood << 32 | arc}. */
    private long[] partners = new long[8];

    private int partnerCount;

    Branch(Mapping mapping) {
        this.mapping = mapping;
        side = mapping.query;
    }

    private void save(int upperBound) {
        Candidates candidates = mapping.candidates;
        bound = upperBound;
        atoms = mapping.atoms;
        lost = mapping.lost();
        bonds = mapping.bonds;
        fragments = mapping.fragments;
        removed = candidates.removed;
        labelBound = candidates.labelBound;
        openBound = candidates.openBound;
        ends = candidates.ends;
        angles = candidates.angles;
        endPotentials = candidates.endPotentials;
        anglePotentials = candidates.anglePotentials;
        queryBrokenSymmetries = mapping.query.brokenSymmetries;
        targetBrokenSymmetries = mapping.target.brokenSymmetries;
        partnerCount = 0;
        mayGiveUp = true;
    }

    /** Returns to the state in which the branch was opened. */
    void retract() {
        Candidates candidates = mapping.candidates;
        mapping.shrinkTo(atoms, bonds);
        mapping.fragments = fragments;
        candidates.reviveDownTo(removed);
        candidates.labelBound = labelBound;
        candidates.openBound = openBound;
        candidates.ends = ends;
        candidates.angles = angles;
        candidates.endPotentials = endPotentials;
        candidates.anglePotentials = anglePotentials;
        mapping.query.brokenSymmetries = queryBrokenSymmetries;
        mapping.target.brokenSymmetries = targetBrokenSymmetries;
    }

    /**
     * Branches on an open bond of the atoms paired at this position. It is taken from the molecule with fewer of its
     * kind there, so that giving it up lowers the bound.
     *
     * @param exchangeable whether moving a bond elsewhere always leaves a valid common part
     */
    void continueFragment(int upperBound, int position, boolean exchangeable) {
        save(upperBound);
        side = mapping.query;
        pivot = Mapping.openArc(side, position);
        if (pivot < 0) {
            side = mapping.target;
            pivot = Mapping.openArc(side, position);
        }
        Side other = side.other;
        int label = side.graph.label[pivot >> 1];
        long own = side.stars[side.atoms[position]] & side.fields[pivot];
        if ((own & ~other.stars[other.atoms[position]]) != 0) {
            for (int arc : other.graph.arcs[other.atoms[position]]) {
                if (other.graph.label[arc >> 1] == label && other.isLive(arc >> 1)) {
                    side = other;
                    pivot = arc;
                    break;
                }
            }
        }
        listOpenPartners(label, exchangeable);
    }

    private void listOpenPartners(int label, boolean exchangeable) {
        Side other = side.other;
        int atom = side.graph.tail[pivot];
        int onward = side.degree(side.graph.head(pivot)) - 1;
        for (int arc : other.graph.arcs[side.image[atom]]) {
            if (other.graph.label[arc >> 1] != label || !other.isLive(arc >> 1)) {
                continue;
            }
            if (exchangeable && onward <= 1) {
                // The bonds that the two new atoms could have instead. Matching the pivot costs at most these.
                int atStake = onward + other.degree(other.graph.head(arc)) - 1;
                if (atStake == 0) {
                    partnerCount = 0;
                    add(arc, 0);
                    mayGiveUp = false;
                    return;
                }
                boolean hasRival = Long.bitCount(side.stars[atom] & side.fields[pivot]) > 1;
                mayGiveUp &= atStake > 1 || hasRival;
            }
            if (!hasEarlierImage(other, arc)) {
                add(arc, agreement(pivot, arc));
            }
        }
    }

    /**
     * Branches on a free bond: one with many neighbors, of a label with few partners.
     *
     * @param spareEnds how far the bound on ends may fall, and {@code spareAngles} that on angles
     * @param shuffle 0, or a seed that perturbs the order of the partners
     */
    void startFragment(int upperBound, int spareEnds, int spareAngles, int shuffle) {
        save(upperBound);
        int group = chooseSideAndGroup();
        pivot = 2 * mostConnected(group);
        Side other = side.other;
        int counterpart = side.counterpart[group];
        int orientations = Labeling.isReversible(side.graph.groupLabel[group]) ? 2 : 1;
        int endsLeft = spareEnds - potential(endPotentials, side, pivot >> 1);
        int anglesLeft = spareAngles - potential(anglePotentials, side, pivot >> 1);
        for (int bond = other.graph.groupStart[counterpart]; bond < other.graph.groupStart[counterpart + 1]; bond++) {
            if (!other.isLive(bond)) {
                continue;
            }
            int endsDue = potential(endPotentials, other, bond) - endsLeft;
            int anglesDue = potential(anglePotentials, other, bond) - anglesLeft;
            for (int arc = 2 * bond; arc < 2 * bond + orientations; arc++) {
                int shared = sharedEnds(pivot, arc) + sharedEnds(pivot ^ 1, arc ^ 1);
                if (shared >= endsDue && shared - 2 >= anglesDue && !hasEarlierImage(other, arc)) {
                    int noise =
                            shuffle == 0 ? 0 : (int) (BondGraph.mix(BondGraph.mix(shuffle + 64L * pivot) + arc) >>> 61);
                    add(arc, agreement(pivot, arc) + agreement(pivot ^ 1, arc ^ 1) + noise);
                }
            }
        }
    }

    private int chooseSideAndGroup() {
        Side query = mapping.query;
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int group = 0; group < query.graph.groupLabel.length; group++) {
            int own = query.liveCounts[group];
            if (own > 0) {
                int other = mapping.target.liveCounts[query.counterpart[group]];
                int choices = Math.max(own, other) * (Labeling.isReversible(query.graph.groupLabel[group]) ? 2 : 1);
                int cost = 4 * choices + Math.min(3, Math.abs(own - other));
                best = cost < least ? group : best;
                least = Math.min(cost, least);
            }
        }
        boolean inQuery = query.liveCounts[best] <= mapping.target.liveCounts[query.counterpart[best]];
        side = inQuery ? query : mapping.target;
        return inQuery ? best : query.counterpart[best];
    }

    private int mostConnected(int group) {
        int best = 0;
        int most = -1;
        for (int bond = side.graph.groupStart[group]; bond < side.graph.groupStart[group + 1]; bond++) {
            int neighbors = side.degree(side.graph.tail[2 * bond]) + side.degree(side.graph.head(2 * bond));
            if (neighbors > most && side.isLive(bond)) {
                most = neighbors;
                best = bond;
            }
        }
        return best;
    }

    private static int potential(@Nullable Potentials potentials, Side side, int bond) {
        return potentials == null
                ? 0
                : potentials.of(side, side.stars[side.graph.tail[2 * bond]])
                        + potentials.of(side, side.stars[side.graph.head(2 * bond)]);
    }

    private int sharedEnds(int arc, int otherArc) {
        return Long.bitCount(side.stars[side.graph.tail[arc]] & side.other.stars[side.other.graph.tail[otherArc]]);
    }

    private int agreement(int arc, int otherArc) {
        return side.surroundings.agreement(arc, side.other.surroundings, otherArc);
    }

    private static boolean hasEarlierImage(Side side, int arc) {
        return side.symmetries.hasEarlierImage(arc, side.brokenSymmetries);
    }

    private void add(int arc, int likelihood) {
        if (partnerCount == partners.length) {
            partners = Arrays.copyOf(partners, 2 * partnerCount);
        }
        partners[partnerCount++] = (long) likelihood << 32 | arc;
    }

    /** Puts the partners first whose marginals are the highest. Among those that are about equal, the order stays. */
    void prefer(Marginals marginals) {
        boolean inQuery = side == mapping.query;
        for (int i = 0; i < partnerCount; i++) {
            int partner = (int) partners[i];
            long quarters = 4L
                    * Math.max(0, marginals.ifMatched(inQuery ? pivot : partner, inQuery ? partner : pivot))
                    / ForestMatch.BOND;
            partners[i] += quarters << 40;
        }
    }

    boolean hasPartner() {
        return partnerCount > 0;
    }

    /** Sets the two arcs to the pivot and the likeliest partner not yet tried. */
    void takePartner() {
        int best = 0;
        for (int i = 1; i < partnerCount; i++) {
            best = partners[i] > partners[best] ? i : best;
        }
        int partner = (int) partners[best];
        partners[best] = partners[--partnerCount];
        boolean inQuery = side == mapping.query;
        queryArc = inQuery ? pivot : partner;
        targetArc = inQuery ? partner : pivot;
    }

    /** The choice that is being tried is as good as any other. */
    void commit() {
        partnerCount = 0;
        mayGiveUp = false;
    }

    /** Removes the pivot and its images from the candidates. Returns false if that cannot lead to anything better. */
    boolean giveUpPivot() {
        if (!mayGiveUp) {
            return false;
        }
        Candidates candidates = mapping.candidates;
        candidates.remove(side, pivot >> 1);
        for (int image : side.symmetries.images[pivot]) {
            int bond = Symmetries.arcOf(image) >> 1;
            if (Symmetries.holds(image, side.brokenSymmetries) && side.isLive(bond)) {
                candidates.remove(side, bond);
            }
        }
        int atom = side.graph.tail[pivot];
        if (side.image[atom] >= 0) {
            candidates.settle(side, atom);
        }
        return true;
    }
}
