package dev.cliquemill.chem.parse;

import static dev.cliquemill.chem.parse.PlainGraph.MOST_ATOMS;
import static dev.cliquemill.chem.parse.PlainGraph.link;

/** Finds the aromatic bonds of a {@link PlainGraph}: those on a cycle of 4n + 2 π electrons, as in {@link Huckel}. */
final class PlainRings {
    /** Far fewer steps than those after which CDK gives up. */
    private static final int EFFORT = 2000;

    /** By atom, after {@link #perceive}. */
    final long[] aromaticNeighbors = new long[MOST_ATOMS];

    long aromaticAtoms;

    private final long[] ringNeighbors;

    /** By atom: its neighbors along ring bonds that have no order written. */
    private final long[] unwritten = new long[MOST_ATOMS];

    /** By atom: its neighbors on aromatic cycles too long for toolkits to agree on. */
    private final long[] onLongCycles = new long[MOST_ATOMS];

    private final int[] electrons = new int[MOST_ATOMS];
    private final int[] path = new int[MOST_ATOMS];
    private int atoms;
    private long conjugated;
    private long awaitingDouble;
    private int effort;

    PlainRings(long[] ringNeighbors) {
        this.ringNeighbors = ringNeighbors;
    }

    void clear(int atomCount) {
        atoms = atomCount;
        for (int atom = 0; atom < atoms; atom++) {
            aromaticNeighbors[atom] = 0;
            onLongCycles[atom] = 0;
            unwritten[atom] = ringNeighbors[atom];
        }
        aromaticAtoms = 0;
        conjugated = 0;
        awaitingDouble = 0;
        effort = EFFORT;
    }

    void addAtom(int atom, int piElectrons, boolean awaitsDouble) {
        conjugated |= 1L << atom;
        awaitingDouble |= awaitsDouble ? 1L << atom : 0;
        electrons[atom] = piElectrons;
    }

    /** A double bond out of the ring has drawn the atom's electron away. */
    void withdrawElectron(int atom) {
        electrons[atom] = 0;
    }

    void fixOrder(int first, int second) {
        unwritten[first] &= ~(1L << second);
        unwritten[second] &= ~(1L << first);
    }

    /** Returns false if no Kekulé structure is found, or if a bond is aromatic only by a long cycle. */
    boolean perceive() {
        if (!canPairOff(awaitingDouble)) {
            return false;
        }
        for (long left = onCycles(conjugated); left != 0; left = onCycles(left & (left - 1))) {
            follow(Long.numberOfTrailingZeros(left), 0, 0, left);
        }
        for (int atom = 0; atom < atoms; atom++) {
            if ((onLongCycles[atom] & ~aromaticNeighbors[atom]) != 0) {
                return false;
            }
        }
        return effort > 0;
    }

    private boolean canPairOff(long unpaired) {
        if (unpaired == 0) {
            return true;
        }
        long rest = unpaired & (unpaired - 1);
        long partners = unwritten[Long.numberOfTrailingZeros(unpaired)] & rest;
        for (; partners != 0 && --effort > 0; partners &= partners - 1) {
            if (canPairOff(rest ^ Long.lowestOneBit(partners))) {
                return true;
            }
        }
        return false;
    }

    /** The set without its first atoms, as far as they have fewer than two neighbors in it. */
    private long onCycles(long set) {
        long rest = set;
        while (rest != 0 && Long.bitCount(ringNeighbors[Long.numberOfTrailingZeros(rest)] & rest) < 2) {
            rest &= rest - 1;
        }
        return rest;
    }

    /** Follows every path through the atom, and marks the aromatic cycles that lead back to the first. */
    private void follow(int atom, int length, int electronsBefore, long unvisited) {
        path[length] = atom;
        int sum = electronsBefore + electrons[atom];
        if (length >= 2 && sum % 4 == 2 && PlainGraph.has(ringNeighbors[atom], path[0]) && atom > path[1]) {
            long[] marks = length < SmilesView.LONGEST_AGREED_CYCLE ? aromaticNeighbors : onLongCycles;
            for (int i = 0, previous = atom; i <= length; previous = path[i++]) {
                link(marks, previous, path[i]);
                aromaticAtoms |= 1L << previous;
            }
        }
        long rest = unvisited ^ 1L << atom;
        for (long next = ringNeighbors[atom] & rest; next != 0 && --effort > 0; next &= next - 1) {
            follow(Long.numberOfTrailingZeros(next), length + 1, sum, rest);
        }
    }
}
