package dev.cliquemill.chem.mces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Where a common part lies in one molecule. All occurrences of a part list its bonds in one order and direction. */
@SuppressWarnings("ArrayRecordComponent")
record Occurrence(BondGraph graph, int[] arcs) {
    /** The atoms that correspond to each other here and in another occurrence, in the order of this molecule. */
    List<McesResult.AtomPair> pairWith(Occurrence other) {
        int[] image = new int[graph.atomCount];
        Arrays.fill(image, -1);
        for (int i = 0; i < arcs.length; i++) {
            image[graph.tail[arcs[i]]] = other.graph.tail[other.arcs[i]];
            image[graph.head(arcs[i])] = other.graph.head(other.arcs[i]);
        }
        List<McesResult.AtomPair> pairs = new ArrayList<>();
        for (int atom = 0; atom < image.length; atom++) {
            if (image[atom] >= 0) {
                pairs.add(new McesResult.AtomPair(
                        graph.molecule.position(atom), other.graph.molecule.position(image[atom])));
            }
        }
        return pairs;
    }

    /** By their numbers in the molecule. */
    int[] sourceBonds() {
        int[] bonds = new int[arcs.length];
        Arrays.setAll(bonds, i -> graph.sourceBond[arcs[i] >> 1]);
        return bonds;
    }
}
