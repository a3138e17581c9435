package dev.cliquemill.chem.mces;

import java.util.Arrays;

/** One of the two molecules of a search, and its half of the search's state. The search treats both alike. */
@SuppressWarnings("NullAway.Init") // load() comes before any use.
final class Side {
    /** 0 for the query, 1 for the target. */
    final int index;

    Side other;
    BondGraph graph;

    // Set by prepare().
    Symmetries symmetries;
    Surroundings surroundings;

    /** By group: the other molecule's group with the same label, or -1. */
    int[] counterpart = {};

    /** By atom: the other molecule's atom that it is paired with, or -1. */
    int[] image = {};

    /** By bond. */
    boolean[] matched = {};

    /** The paired atoms, in the order of pairing. */
    int[] atoms = {};

    /** The matched arcs, in the order of matching. Both sides list them in the same direction. */
    int[] arcs = {};

    /** The bonds that can still be matched, as a bit set of {@link #words} words. */
    long[] live = {};

    int words;

    /** By group: how many of its bonds are live. */
    int[] liveCounts = {};

    /** By atom: its live bond ends, as {@link Stars} counts them. */
    long[] stars = {};

    /** What {@link #live} and {@link #stars} are at the start. */
    long[] matchable = {};

    long[] fullStars = {};

    /** By arc: the bits of a star in which such an end is counted. */
    long[] fields = {};

    /** The automorphisms that move a paired atom. */
    long brokenSymmetries;

    Side(int index) {
        this.index = index;
    }

    void load(BondGraph own, Side opposite, BondGraph oppositeGraph) {
        graph = own;
        other = opposite;
        words = (own.bondCount + Long.SIZE - 1) / Long.SIZE;
        int size = Math.max(own.atomCount, own.bondCount);
        if (image.length < size) {
            counterpart = new int[size];
            image = new int[size];
            matched = new boolean[size];
            atoms = new int[size];
            arcs = new int[size];
            live = new long[size / Long.SIZE + 1];
            liveCounts = new int[size];
            stars = new long[size];
            fullStars = new long[size];
            matchable = new long[live.length];
            fields = new long[2 * size];
        }
        int[] labels = oppositeGraph.groupLabel;
        for (int group = 0, found = 0; group < own.groupLabel.length; group++) {
            while (found < labels.length && labels[found] < own.groupLabel[group]) {
                found++;
            }
            counterpart[group] = found < labels.length && labels[found] == own.groupLabel[group] ? found : -1;
        }
    }

    void prepare() {
        BondGraph.BondShape shape = graph.shape();
        symmetries = shape.symmetries();
        surroundings = shape.surroundings();
    }

    /** Once the fields are laid out: takes as matchable every bond that has its label in both molecules. */
    void countEnds() {
        Arrays.fill(fullStars, 0, graph.atomCount, 0);
        Arrays.fill(matchable, 0, words, 0);
        for (int group = 0; group < graph.groupLabel.length; group++) {
            for (int bond = graph.groupStart[group];
                    counterpart[group] >= 0 && bond < graph.groupStart[group + 1];
                    bond++) {
                matchable[bond >> 6] |= 1L << bond;
                addEnds(fullStars, bond);
            }
        }
    }

    /** Nothing is paired, and every matchable bond is live. */
    void clear() {
        Arrays.fill(image, 0, graph.atomCount, -1);
        Arrays.fill(matched, 0, graph.bondCount, false);
        System.arraycopy(fullStars, 0, stars, 0, graph.atomCount);
        System.arraycopy(matchable, 0, live, 0, words);
        for (int group = 0; group < graph.groupLabel.length; group++) {
            liveCounts[group] = counterpart[group] < 0 ? 0 : graph.groupStart[group + 1] - graph.groupStart[group];
        }
        brokenSymmetries = 0;
    }

    /** For a molecule of up to 64 bonds. */
    void setLive(long bonds) {
        live[0] = bonds;
        for (int group = 0; group < graph.groupLabel.length; group++) {
            liveCounts[group] = Long.bitCount(bonds & graph.bondsOf(group));
        }
        Arrays.fill(stars, 0, graph.atomCount, 0);
        for (long left = bonds; left != 0; left &= left - 1) {
            addEnds(stars, Long.numberOfTrailingZeros(left));
        }
    }

    void revive(int bond) {
        live[bond >> 6] |= 1L << bond;
        liveCounts[graph.group[bond]]++;
        addEnds(stars, bond);
    }

    private void addEnds(long[] byAtom, int bond) {
        int first = graph.tail[2 * bond];
        int second = graph.tail[2 * bond + 1];
        byAtom[first] |= Stars.nextEnd(byAtom[first], fields[2 * bond]);
        byAtom[second] |= Stars.nextEnd(byAtom[second], fields[2 * bond + 1]);
    }

    boolean isLive(int bond) {
        return (live[bond >> 6] >>> bond & 1) != 0;
    }

    /** The number of live bonds at an atom, if the pair's stars are counted. */
    int degree(int atom) {
        return Long.bitCount(stars[atom]);
    }

    /** Whether all the bonds are matched or still can be. */
    boolean isIntact(int[] ring) {
        for (int bond : ring) {
            if (!matched[bond] && !isLive(bond)) {
                return false;
            }
        }
        return true;
    }
}
