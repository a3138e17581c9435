package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.parse.BondOrder;
import dev.cliquemill.chem.parse.Molecule;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A molecule's tables for the search, built once and shared between threads.
 *
 * <p>Bonds are renumbered so that each <em>group</em> of equal labels is a range. An <em>arc</em> is a bond with a
 * direction: bond {@code b} has the arcs {@code 2b}, which leaves the lighter element, and {@code 2b + 1}.
 */
final class BondGraph {
    final Molecule molecule;
    final int atomCount;
    final int bondCount;
    /** By atom: the element that stands for its class. */
    final int[] element;

    /** By bond: its number in the molecule. */
    final int[] sourceBond;

    final int[] label;
    final int[] group;
    final int[] groupLabel;
    /** One entry longer than there are groups. */
    final int[] groupStart;
    /** By arc: the atom that it leaves. */
    final int[] tail;
    /** By atom: the arcs that leave it. */
    final int[][] arcs;
    /** By atom: its bonds as a set. Meaningful up to 64 bonds. */
    final long[] incident;

    /** By bond. */
    final boolean[] inRing;

    final Composition composition;

    // Many molecules are never searched, so these are built on demand. Their fields are final: a race is harmless.
    private @Nullable BondShape shape;
    private @Nullable SimpleCycles cycles;
    private @Nullable SmallestRings aromaticRings;
    private @Nullable SmallestRings rings;

    /** What only a search needs. */
    record BondShape(Symmetries symmetries, Surroundings surroundings) {}

    BondGraph(Molecule molecule, Labeling labeling) {
        this.molecule = molecule;
        atomCount = molecule.atomCount();
        bondCount = molecule.bondCount();
        element = new int[atomCount];
        Arrays.setAll(element, atom -> labeling.atoms().of(molecule, atom));
        long[] sorted = new long[bondCount];
        Arrays.setAll(sorted, bond -> (long) labeling.label(molecule, bond) << 32 | bond);
        Arrays.sort(sorted);

        sourceBond = new int[bondCount];
        label = new int[bondCount];
        group = new int[bondCount];
        tail = new int[2 * bondCount];
        inRing = new boolean[bondCount];
        int groups = 0;
        for (int bond = 0; bond < bondCount; bond++) {
            sourceBond[bond] = (int) sorted[bond];
            label[bond] = (int) (sorted[bond] >> 32);
            groups += bond == 0 || label[bond] != label[bond - 1] ? 1 : 0;
            group[bond] = groups - 1;
            inRing[bond] = molecule.isInRing(sourceBond[bond]);
            int first = molecule.firstAtom(sourceBond[bond]);
            int second = molecule.secondAtom(sourceBond[bond]);
            boolean inOrder = element[first] <= element[second];
            tail[2 * bond] = inOrder ? first : second;
            tail[2 * bond + 1] = inOrder ? second : first;
        }
        groupLabel = new int[groups];
        groupStart = new int[groups + 1];
        for (int bond = 0; bond < bondCount; bond++) {
            groupLabel[group[bond]] = label[bond];
            groupStart[group[bond] + 1] = bond + 1;
        }

        int[] degree = new int[atomCount];
        for (int atom : tail) {
            degree[atom]++;
        }
        arcs = new int[atomCount][];
        Arrays.setAll(arcs, atom -> new int[degree[atom]]);

        incident = new long[atomCount];
        for (int arc = tail.length - 1; arc >= 0; arc--) {
            incident[tail[arc]] |= 1L << (arc >> 1);
            arcs[tail[arc]][--degree[tail[arc]]] = arc;
        }
        composition = new Composition(this);
    }

    /** Atoms plus bonds. */
    int size() {
        return atomCount + bondCount;
    }

    /** A group as a set. Meaningful up to 64 bonds. */
    long bondsOf(int group) {
        return -1L >>> (Long.SIZE - (groupStart[group + 1] - groupStart[group])) << groupStart[group];
    }

    int head(int arc) {
        return tail[arc ^ 1];
    }

    /** The arc between two atoms, or -1. */
    int arc(int from, int to) {
        for (int arc : arcs[from]) {
            if (head(arc) == to) {
                return arc;
            }
        }
        return -1;
    }

    boolean isAromatic(int bond) {
        return molecule.order(sourceBond[bond]) == BondOrder.AROMATIC;
    }

    BondShape shape() {
        BondShape known = shape;
        if (known == null) {
            Surroundings surroundings = new Surroundings(this);
            known = new BondShape(new Symmetries(this, surroundings), surroundings);
            shape = known;
        }
        return known;
    }

    SimpleCycles cycles() {
        SimpleCycles known = cycles;
        if (known == null) {
            known = new SimpleCycles(this);
            cycles = known;
        }
        return known;
    }

    SmallestRings aromaticRings() {
        SmallestRings known = aromaticRings;
        if (known == null) {
            known = SmallestRings.aromatic(this);
            aromaticRings = known;
        }
        return known;
    }

    SmallestRings rings() {
        SmallestRings known = rings;
        if (known == null) {
            known = SmallestRings.all(this);
            rings = known;
        }
        return known;
    }

    static long mix(long value) {
        long product = (value + 1) * 0x9E3779B97F4A7C15L;
        return product ^ (product >>> 29);
    }
}
