package dev.cliquemill.chem.mces;

import org.jspecify.annotations.Nullable;

/** What a {@link NarrowSearch} asks about one {@link Side}, whose sets of bonds are each one {@code long}. */
@SuppressWarnings("NullAway.Init") // load() comes before any use.
final class NarrowSide {
    private final Side side;

    // The side's and its graph's own tables, fewer steps away.
    int[] tail;
    long[] incident;

    private int[] image;
    private long[] fields;
    private long[] fullStars;
    private long matchable;

    /** By bond: the bonds with its label, in this molecule and in the other. */
    final long[] rivals = new long[Long.SIZE];

    final long[] partners = new long[Long.SIZE];

    NarrowSide(Side side) {
        this.side = side;
    }

    static boolean holds(BondGraph graph) {
        return graph.bondCount <= Long.SIZE && graph.composition.mostBonds < Long.SIZE;
    }

    void load() {
        BondGraph graph = side.graph;
        tail = graph.tail;
        incident = graph.incident;

        image = side.image;
        fields = side.fields;
        fullStars = side.fullStars;
        matchable = side.matchable[0];
        for (int bond = 0; bond < graph.bondCount && side.index == 0; bond++) {
            int group = graph.group[bond];
            rivals[bond] = graph.bondsOf(group);
            partners[bond] = side.counterpart[group] < 0 ? 0 : side.other.graph.bondsOf(side.counterpart[group]);
        }
    }

    int arcFrom(int atom, int bond) {
        return 2 * bond + (-(tail[2 * bond] ^ atom) >>> 31);
    }

    /** The arc of an open bond that leaves its paired atom. */
    int openArc(int bond) {
        return 2 * bond + (image[tail[2 * bond]] >>> 31);
    }

    long star(int atom, long live) {
        long star = fullStars[atom];
        for (long left = incident[atom] & matchable & ~live; left != 0; left &= left - 1) {
            star ^= Stars.lastEnd(star, fields[arcFrom(atom, Long.numberOfTrailingZeros(left))]);
        }
        return star;
    }

    /** The sum of potentials once some open bonds are lost. It is followed no further than below {@code needed}. */
    int lose(long lost, long live, @Nullable Potentials potentials, int sum, int needed) {
        int rest = sum;
        for (long left = lost; left != 0 && rest >= needed && potentials != null; left &= left - 1) {
            int arc = openArc(Long.numberOfTrailingZeros(left)) ^ 1;
            long star = star(tail[arc], live & ~(lost ^ left));
            rest -= potentials.drop(side, star, Stars.lastEnd(star, fields[arc]));
        }
        return rest;
    }

    /** How far the potentials fall if a free bond is lost. */
    int dropOfFree(int arc, long live, @Nullable Potentials potentials) {
        int drop = 0;
        for (int end = 0; end < 2 && potentials != null; end++) {
            long star = star(tail[arc ^ end], live);
            drop += potentials.drop(side, star, Stars.lastEnd(star, fields[arc ^ end]));
        }
        return drop;
    }

    /** The live bonds that a path of them joins to the given ones. */
    long reach(long start, long live) {
        long reached = start;
        for (long latest = start; latest != 0; ) {
            long around = 0;
            for (; latest != 0; latest &= latest - 1) {
                int arc = 2 * Long.numberOfTrailingZeros(latest);
                around |= incident[tail[arc]] | incident[tail[arc + 1]];
            }
            latest = around & live & ~reached;
            reached |= latest;
        }
        return reached;
    }

    /** An arc's bond, and its images under the automorphisms that fix the paired atoms. */
    long withImages(int arc) {
        long bonds = 1L << (arc >> 1);
        for (int other : side.symmetries.images[arc]) {
            bonds |= Symmetries.holds(other, side.brokenSymmetries) ? 1L << (Symmetries.arcOf(other) >> 1) : 0;
        }
        return bonds;
    }
}
