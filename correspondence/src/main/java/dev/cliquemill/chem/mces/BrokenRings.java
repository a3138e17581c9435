package dev.cliquemill.chem.mces;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** Tells which bonds of a molecule the rules on whole rings forbid, given those that may be used. For one thread. */
final class BrokenRings {
    private final McesOptions options;
    private boolean[] usable = {};
    private boolean[] broken = {};
    private boolean[] scratch = {};

    BrokenRings(McesOptions options) {
        this.options = options;
    }

    /** Looks at a molecule, in place of the one before. */
    void find(BondGraph graph, IntPredicate isUsable) {
        if (usable.length < graph.bondCount) {
            usable = new boolean[graph.bondCount];
            broken = new boolean[graph.bondCount];
            scratch = new boolean[graph.bondCount];
        }
        for (int bond = 0; bond < graph.bondCount; bond++) {
            usable[bond] = isUsable.test(bond);
            broken[bond] = false;
        }
        if (options.completeAromaticRings()) {
            graph.aromaticRings().markBroken(usable, broken, scratch);
        }
        if (options.completeRings()) {
            graph.rings().markBroken(usable, broken, scratch);
        }
    }

    boolean isBroken(int bond) {
        return broken[bond];
    }

    /** Whether each of the part's bonds that needs a whole ring has one within the part. */
    boolean allows(Occurrence part) {
        BitSet bonds = new BitSet();
        Arrays.stream(part.arcs()).forEach(arc -> bonds.set(arc >> 1));
        find(part.graph(), bonds::get);
        return bonds.stream().noneMatch(this::isBroken);
    }
}
