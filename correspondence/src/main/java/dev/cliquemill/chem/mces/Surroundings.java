package dev.cliquemill.chem.mces;

import java.util.Arrays;

/** Hashes of what lies beyond each arc, by which the search tries the likeliest partner first. */
final class Surroundings {
    /** By arc: byte {@code r} hashes the walks of up to {@code r + 1} further bonds. */
    private final long[] layers;

    Surroundings(BondGraph graph) {
        layers = new long[graph.tail.length];
        long[] hashes = new long[layers.length];
        long[] sums = new long[graph.atomCount];
        for (int radius = 0; radius < Long.BYTES; radius++) {
            Arrays.fill(sums, 0);
            for (int arc = 0; arc < layers.length; arc++) {
                hashes[arc] = BondGraph.mix(hashes[arc] + graph.label[arc >> 1]);
                sums[graph.tail[arc]] += hashes[arc];
            }
            for (int arc = 0; arc < layers.length; arc += 2) {
                long forward = sums[graph.head(arc)] - hashes[arc + 1];
                long backward = sums[graph.tail[arc]] - hashes[arc];
                hashes[arc] = forward;
                hashes[arc + 1] = backward;
                layers[arc] |= forward >>> 56 << (Byte.SIZE * radius);
                layers[arc + 1] |= backward >>> 56 << (Byte.SIZE * radius);
            }
        }
    }

    /** A hash of all that lies around the atom. An automorphism keeps it. */
    long color(BondGraph graph, int atom) {
        long sum = graph.element[atom];
        for (int arc : graph.arcs[atom]) {
            sum += BondGraph.mix(layers[arc] + graph.label[arc >> 1]);
        }
        return sum;
    }

    /** For how many bonds, up to 8, the two molecules look alike beyond the two arcs. */
    int agreement(int arc, Surroundings other, int otherArc) {
        return Long.numberOfTrailingZeros(layers[arc] ^ other.layers[otherArc]) / Byte.SIZE;
    }
}
