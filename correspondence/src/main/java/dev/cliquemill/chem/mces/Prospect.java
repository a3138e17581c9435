package dev.cliquemill.chem.mces;

import java.util.Arrays;
import java.util.List;

/**
 * Bounds what one embedding can still gain. It walks outward from the pattern in both molecules at once, along bonds of
 * equal labels. A bond that no such walk reaches is in no extension.
 */
final class Prospect {
    /** The seed's bonds that the latest walk has reached. */
    final int[] reached;

    int reachedCount;

    /** How many pairs of arcs it has visited. */
    int steps;

    private final Seed seed;
    private final Embeddings embeddings;

    // An entry is marked if it equals the number of the walk.
    private int walk;
    private final int[] seenPairs;
    private final int[] seenSeedBonds;
    private final int[] seenBonds;
    private final int[] usedAtoms;

    /** By the seed's group: how many more of its bonds were reached in the seed than in the other molecule. */
    private final int[] surplus;

    private int gain;
    private int[] queue = new int[1 << 8];

    /** No molecule has more bonds or atoms than {@code largest}. */
    Prospect(Seed seed, Embeddings embeddings, int largest) {
        this.seed = seed;
        this.embeddings = embeddings;
        reached = new int[seed.graph.bondCount];
        seenPairs = new int[4 * seed.graph.bondCount * largest];
        seenSeedBonds = new int[seed.graph.bondCount];
        seenBonds = new int[largest];
        usedAtoms = new int[largest];
        surplus = new int[seed.graph.groupLabel.length];
    }

    /** The most bonds that an extension of the row adds. */
    int gain(int row) {
        if (++walk == Integer.MAX_VALUE) {
            List.of(seenPairs, seenSeedBonds, seenBonds, usedAtoms).forEach(marks -> Arrays.fill(marks, 0));
            walk = 1;
        }
        Arrays.fill(surplus, 0);
        reachedCount = 0;
        steps = 0;
        gain = 0;
        for (int i = 0; i < seed.atomCount; i++) {
            usedAtoms[embeddings.image(row, i)] = walk;
        }
        BondGraph other = embeddings.graphs[embeddings.molecule(row)];
        for (int i = 0; i < seed.atomCount; i++) {
            leave(seed.atoms[i], -1, embeddings.image(row, i), -1, other, row);
        }
        for (int next = 0; next < steps; next++) {
            int arc = queue[2 * next];
            int otherArc = queue[2 * next + 1];
            leave(seed.graph.head(arc), arc ^ 1, other.head(otherArc), otherArc ^ 1, other, row);
        }
        return gain;
    }

    /** Takes every step from two atoms but the one back. */
    private void leave(int atom, int back, int otherAtom, int otherBack, BondGraph other, int row) {
        BondGraph own = seed.graph;
        for (int arc : own.arcs[atom]) {
            if (arc == back || !seed.live[arc >> 1]) {
                continue;
            }
            int position = seed.position[own.head(arc)];
            for (int otherArc : other.arcs[otherAtom]) {
                if (otherArc == otherBack || other.label[otherArc >> 1] != own.label[arc >> 1]) {
                    continue;
                }
                int head = other.head(otherArc);
                if (position >= 0 && head == embeddings.image(row, position)) {
                    count(arc >> 1, otherArc >> 1);
                } else if (position < 0
                        && usedAtoms[head] != walk
                        && seenPairs[otherArc * own.tail.length + arc] != walk) {
                    seenPairs[otherArc * own.tail.length + arc] = walk;
                    count(arc >> 1, otherArc >> 1);
                    enqueue(arc, otherArc);
                }
            }
        }
    }

    private void count(int bond, int otherBond) {
        int group = seed.graph.group[bond];
        if (seenSeedBonds[bond] != walk) {
            seenSeedBonds[bond] = walk;
            reached[reachedCount++] = bond;
            gain += surplus[group]++ < 0 ? 1 : 0;
        }
        if (seenBonds[otherBond] != walk) {
            seenBonds[otherBond] = walk;
            gain += surplus[group]-- > 0 ? 1 : 0;
        }
    }

    private void enqueue(int arc, int otherArc) {
        if (2 * steps == queue.length) {
            queue = Arrays.copyOf(queue, 2 * queue.length);
        }
        queue[2 * steps] = arc;
        queue[2 * steps++ + 1] = otherArc;
    }
}
