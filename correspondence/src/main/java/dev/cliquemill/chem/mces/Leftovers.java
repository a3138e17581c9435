package dev.cliquemill.chem.mces;

import java.util.Arrays;

/**
 * The stars of the unpaired atoms that are left once equal stars of the two molecules are paired off, as they are in some
 * optimal {@link Assignment}. Its loops have no branch that is hard to predict.
 */
final class Leftovers {
    /** By side. */
    final long[][] stars = {{}, {}};

    final int[] count = new int[2];

    /** By side, over all of its unpaired atoms: the bond ends, and the atoms that have any. */
    final int[] ends = new int[2];

    final int[] atoms = new int[2];

    /** An open-addressing table of stars. It is kept from one use to the next, so that nearly every star is in it. */
    private long[] known = {};

    private int knownCount;

    /** By slot: how many more query atoms than target atoms have that star. All zero between uses. */
    private int[] surplus = {};

    private final int[][] slots = {{}, {}};

    /** No paired atom may have a live bond. */
    void collect(Side query, Side target) {
        int most = query.graph.atomCount + target.graph.atomCount;
        if (slots[0].length < most) {
            known = new long[32 * Integer.highestOneBit(most)];
            surplus = new int[known.length];
            knownCount = 0;
            Arrays.setAll(slots, side -> new int[most]);
            Arrays.setAll(stars, side -> new long[most]);
        } else if (knownCount > known.length / 8) {
            Arrays.fill(known, 0);
            knownCount = 0;
        }
        add(query, 1);
        add(target, -1);
        keepSurplus(0, 1);
        keepSurplus(1, -1);
    }

    private void add(Side side, int sign) {
        long[] list = stars[side.index];
        int[] slotOf = slots[side.index];
        int size = 0;
        for (int atom = 0; atom < side.graph.atomCount; atom++) {
            list[size] = side.stars[atom];
            size += (int) (-side.stars[atom] >>> 63);
        }
        int sum = 0;
        for (int i = 0; i < size; i++) {
            slotOf[i] = slot(list[i]);
            surplus[slotOf[i]] += sign;
            sum += Long.bitCount(list[i]);
        }
        ends[side.index] = sum;
        atoms[side.index] = size;
    }

    private void keepSurplus(int side, int sign) {
        long[] list = stars[side];
        int[] slotOf = slots[side];
        int size = 0;
        for (int i = 0; i < atoms[side]; i++) {
            int left = (-sign * surplus[slotOf[i]]) >>> 31;
            surplus[slotOf[i]] -= sign * left;
            list[size] = list[i];
            size += left;
        }
        count[side] = size;
    }

    private int slot(long star) {
        int mask = known.length - 1;
        int slot = (int) ((star * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
        for (; known[slot] != star; slot = (slot + 1) & mask) {
            if (known[slot] == 0) {
                known[slot] = star;
                knownCount++;
                break;
            }
        }
        return slot;
    }
}
