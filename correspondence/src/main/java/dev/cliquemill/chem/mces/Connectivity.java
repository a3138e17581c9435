package dev.cliquemill.chem.mces;

import java.util.Arrays;

/** Removes the candidates that cannot be in a fragment as the options want it, by flooding along live bonds. */
final class Connectivity {
    private final Mapping mapping;

    /** By atom: the latest flood that has reached it. */
    private int[] reached = {};

    private int flood;

    /** The atoms of the current flood. */
    private int[] queue = {};

    /** By group: the ends of its bonds in one component. */
    private int[] ends = {};

    Connectivity(Mapping mapping) {
        this.mapping = mapping;
    }

    /** For a connected search: removes the bonds that no path of live bonds joins to the mapping. */
    void removeUnreachable(Side side) {
        begin(side);
        for (int i = 0; i < mapping.atoms; i++) {
            queue[i] = side.atoms[i];
            reached[side.atoms[i]] = flood;
        }
        spread(side, mapping.atoms);
        for (int word = 0; word < side.words; word++) {
            for (long left = side.live[word]; left != 0; left &= left - 1) {
                int bond = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                if (reached[side.graph.tail[2 * bond]] != flood) {
                    mapping.candidates.remove(side, bond);
                }
            }
        }
    }

    /**
     * Between fragments: removes the components that cannot hold a fragment of so many bonds. Returns the most that any
     * can hold.
     */
    int removeSmallComponents(int fewestBonds) {
        int most;
        int before;
        do {
            before = mapping.candidates.removed;
            most = Math.min(removeSmall(mapping.query, fewestBonds), removeSmall(mapping.target, fewestBonds));
        } while (mapping.candidates.removed > before && most >= fewestBonds);
        return most;
    }

    private int removeSmall(Side side, int fewestBonds) {
        begin(side);
        int most = 0;
        for (int bond = 0; bond < side.graph.bondCount; bond++) {
            int start = side.graph.tail[2 * bond];
            if (!side.isLive(bond) || reached[start] == flood) {
                continue;
            }
            queue[0] = start;
            reached[start] = flood;
            int atoms = spread(side, 1);
            int capacity = capacity(side);
            most = Math.max(most, capacity);
            for (int i = 0; i < atoms && capacity < fewestBonds; i++) {
                for (int arc : side.graph.arcs[queue[i]]) {
                    if (side.isLive(arc >> 1)) {
                        mapping.candidates.remove(side, arc >> 1);
                    }
                }
            }
        }
        return most;
    }

    /** How many bonds of the latest flood the other molecule has labels for. */
    private int capacity(Side side) {
        int bonds = 0;
        for (int group = 0; group < side.graph.groupLabel.length; group++) {
            bonds += ends[group] == 0 ? 0 : Math.min(ends[group] / 2, side.other.liveCounts[side.counterpart[group]]);
        }
        return bonds;
    }

    private void begin(Side side) {
        int size = Math.max(side.graph.atomCount, side.graph.bondCount);
        if (reached.length < size || flood == Integer.MAX_VALUE) {
            reached = new int[size];
            queue = new int[size];
            ends = new int[size];
            flood = 0;
        }
        flood++;
    }

    /** Floods from the first atoms of the queue, and returns how many it then holds. */
    private int spread(Side side, int seeds) {
        Arrays.fill(ends, 0, side.graph.groupLabel.length, 0);
        int size = seeds;
        for (int next = 0; next < size; next++) {
            for (int arc : side.graph.arcs[queue[next]]) {
                if (side.isLive(arc >> 1)) {
                    ends[side.graph.group[arc >> 1]]++;
                    int atom = side.graph.head(arc);
                    if (reached[atom] != flood) {
                        reached[atom] = flood;
                        queue[size++] = atom;
                    }
                }
            }
        }
        return size;
    }
}
