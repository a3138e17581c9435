package dev.cliquemill.chem.mces;

/** The counts of one molecule from which a pair is bounded without searching. */
final class Composition {
    /** Rare elements share a bucket, which can only loosen a bound. */
    static final int ELEMENT_BUCKETS = 8;

    /** Degree sequences are held as the numbers of atoms with at least 1, 2, 3 and 4 bonds; the last takes the rest. */
    static final int LEVELS = 4;

    /** The atoms that have a bond, by element bucket. */
    final int[] atoms = new int[ELEMENT_BUCKETS];

    /**
     * By kind of end and level: the degree sequence within a group's bonds. An end's kind is twice its group, plus one
     * if it is at the heavier of two different elements.
     */
    final int[] degrees;

    /** By kind of end: the most at one atom. */
    final int[] mostEnds;

    /** The most bonds at one atom. */
    final int mostBonds;

    Composition(BondGraph graph) {
        degrees = new int[2 * LEVELS * graph.groupLabel.length];
        mostEnds = new int[2 * graph.groupLabel.length];
        int most = 0;
        for (int atom = 0; atom < graph.atomCount; atom++) {
            int[] arcs = graph.arcs[atom];
            atoms[elementBucket(graph.element[atom])] += Math.min(1, arcs.length);
            most = Math.max(most, arcs.length);
            int level = 0;
            for (int i = 0; i < arcs.length; i++) {
                int bond = arcs[i] >> 1;
                level = i > 0 && graph.group[arcs[i - 1] >> 1] == graph.group[bond] ? level + 1 : 0;
                int kind = 2 * graph.group[bond] + (Labeling.isReversible(graph.label[bond]) ? 0 : arcs[i] & 1);
                mostEnds[kind] = Math.max(mostEnds[kind], level + 1);
                degrees[kind * LEVELS + Math.min(level, LEVELS - 1)]++;
            }
        }
        mostBonds = most;
    }

    static int elementBucket(int element) {
        return switch (element) {
            case 6, 7, 8, 9 -> element - 6;
            case 16 -> 4;
            case 17 -> 5;
            case 35 -> 6;
            default -> 7;
        };
    }
}
