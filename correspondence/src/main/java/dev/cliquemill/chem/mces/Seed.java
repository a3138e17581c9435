package dev.cliquemill.chem.mces;

import java.util.Arrays;

/**
 * The molecule in which a core is sought. Its bonds are in the <em>pattern</em>, which is connected, or <em>live</em> if
 * they may still join it, or excluded. Both kinds of change are taken back in stack order.
 */
final class Seed {

    final BondGraph graph;

    /** The pattern's arcs in the order of their joining. Each but the first leaves an atom of an earlier one. */
    final int[] arcs;

    int bonds;

    /** The pattern's atoms in the order of their joining, and by atom its place among them or -1. */
    final int[] atoms;

    final int[] position;
    int atomCount;

    final boolean[] live;
    final boolean[] inPattern;

    /** How many bonds are excluded. */
    int excluded;

    private final int[] trail;
    private final Symmetries symmetries;

    /** By atom outside the pattern: the number of its region, as {@link #measure} has found them, or -1. */
    private final int[] region;

    private final int[] regionBonds;
    private final int[] queue;

    Seed(BondGraph graph) {
        this.graph = graph;
        arcs = new int[graph.bondCount];
        atoms = new int[graph.atomCount];
        position = new int[graph.atomCount];
        Arrays.fill(position, -1);
        live = new boolean[graph.bondCount];
        Arrays.fill(live, true);
        inPattern = new boolean[graph.bondCount];
        trail = new int[graph.bondCount];
        symmetries = graph.shape().symmetries();
        region = new int[graph.atomCount];
        regionBonds = new int[graph.atomCount];
        queue = new int[graph.atomCount];
    }

    void add(int arc) {
        arcs[bonds++] = arc;
        live[arc >> 1] = false;
        inPattern[arc >> 1] = true;
        for (int end = 0; end < 2; end++) {
            int atom = graph.tail[arc ^ end];
            if (position[atom] < 0) {
                position[atom] = atomCount;
                atoms[atomCount++] = atom;
            }
        }
    }

    /** Takes back the latest bond, before which the pattern had so many atoms. */
    void removeLast(int atomsBefore) {
        int bond = arcs[--bonds] >> 1;
        live[bond] = true;
        inPattern[bond] = false;
        while (atomCount > atomsBefore) {
            position[atoms[--atomCount]] = -1;
        }
    }

    void exclude(int bond) {
        if (live[bond]) {
            live[bond] = false;
            trail[excluded++] = bond;
        }
    }

    /** What is refuted for a bond is refuted for its images under the automorphisms that fix the pattern. */
    void excludeWithImages(int arc) {
        exclude(arc >> 1);
        long broken = 0;
        for (int i = 0; i < atomCount; i++) {
            broken |= symmetries.moving[atoms[i]];
        }
        for (int image : symmetries.images[arc]) {
            if (Symmetries.holds(image, broken)) {
                exclude(Symmetries.arcOf(image) >> 1);
            }
        }
    }

    void reviveDownTo(int count) {
        while (excluded > count) {
            live[trail[--excluded]] = true;
        }
    }

    /** Finds the regions of live bonds around the pattern, and returns the most bonds that it can grow to. */
    int measure() {
        Arrays.fill(region, -1);
        int regions = 0;
        int ends = 0;
        for (int i = 0; i < atomCount; i++) {
            for (int arc : graph.arcs[atoms[i]]) {
                int head = graph.head(arc);
                if (live[arc >> 1] && position[head] < 0 && region[head] < 0) {
                    ends += 2 * flood(head, regions++);
                }
                ends += live[arc >> 1] && position[head] >= 0 ? 1 : 0;
            }
        }
        return bonds + ends / 2;
    }

    /**
     * After {@link #measure}: a live arc from the pattern, or -1. One that closes a ring comes first, since it ends many
     * embeddings. Next is one into the largest region: giving that up costs the most, so it is all but forced.
     */
    int nextArc() {
        int best = -1;
        int most = -1;
        for (int i = atomCount - 1; i >= 0; i--) {
            for (int arc : graph.arcs[atoms[i]]) {
                int behind = !live[arc >> 1]
                        ? -1
                        : position[graph.head(arc)] >= 0 ? Integer.MAX_VALUE : regionBonds[region[graph.head(arc)]];
                best = behind > most ? arc : best;
                most = Math.max(most, behind);
            }
        }
        return best;
    }

    /** Without a pattern: excludes the components of fewer bonds than the goal, and returns the size of the largest. */
    int dropSmallComponents(int goal) {
        int largest = largestComponent();
        for (int bond = 0; bond < graph.bondCount; bond++) {
            if (regionBonds[region[graph.tail[2 * bond]]] < goal) {
                exclude(bond);
            }
        }
        return largest;
    }

    /** Without a pattern: the bonds of the largest component that is left if a live bond is excluded. */
    int largestComponentWithout(int bond) {
        live[bond] = false;
        int largest = largestComponent();
        live[bond] = true;
        return largest;
    }

    private int largestComponent() {
        Arrays.fill(region, -1);
        int largest = 0;
        for (int atom = 0, regions = 0; atom < graph.atomCount; atom++) {
            largest = region[atom] < 0 ? Math.max(largest, flood(atom, regions++)) : largest;
        }
        return largest;
    }

    /** Returns the region's bonds, with those that join it to the pattern. */
    private int flood(int start, int number) {
        int size = 0;
        int ends = 0;
        queue[size++] = start;
        region[start] = number;
        for (int next = 0; next < size; next++) {
            for (int arc : graph.arcs[queue[next]]) {
                int head = graph.head(arc);
                ends += !live[arc >> 1] ? 0 : position[head] >= 0 ? 2 : 1;
                if (live[arc >> 1] && position[head] < 0 && region[head] < 0) {
                    region[head] = number;
                    queue[size++] = head;
                }
            }
        }
        regionBonds[number] = ends / 2;
        return ends / 2;
    }
}
