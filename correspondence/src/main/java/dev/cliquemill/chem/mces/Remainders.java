package dev.cliquemill.chem.mces;

import java.util.Arrays;

/**
 * Remembers the most that a remainder can add. Between two fragments, what is left to match depends on the live bonds
 * alone, and many mappings leave the same ones. The keys are those bonds themselves, so a hit is never by chance.
 */
final class Remainders {
    /** With the table, 12 MiB at most. */
    static final int MOST_WORDS = 1 << 20;

    private static final int FIRST_SLOTS = 1 << 6;

    private final Side query;
    private final Side target;

    /** One entry after the other: its score, and then its key. */
    private long[] entries = new long[1 << 10];

    private int used;
    private int width;
    private int count;

    /** Open addressing: the position behind an entry's score, or 0. */
    private int[] slots = new int[FIRST_SLOTS];

    private int slotCount = FIRST_SLOTS;

    Remainders(Side query, Side target) {
        this.query = query;
        this.target = target;
    }

    /** More bonds are better and, among equals, fewer atoms. */
    static long score(int bonds, int atoms) {
        return ((long) bonds << 32) - atoms;
    }

    void clear() {
        width = query.words + target.words;
        if (count > 0) {
            slotCount = FIRST_SLOTS;
            Arrays.fill(slots, 0, slotCount, 0);
        }
        used = 0;
        count = 0;
    }

    boolean isFull() {
        return used + 1 + width > MOST_WORDS;
    }

    /** The entry for the bonds that are live now. It stays valid until {@link #clear}. */
    int find() {
        if (used + 1 + width > entries.length) {
            entries = Arrays.copyOf(entries, Math.max(2 * entries.length, used + 1 + width));
        }
        int key = used + 1;
        for (int word = 0; word < query.words; word++) {
            entries[key + word] = query.live[word];
        }
        for (int word = 0; word < target.words; word++) {
            entries[key + query.words + word] = target.live[word];
        }
        int slot = slotOf(key);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        slots[slot] = key;
        entries[used] = Long.MAX_VALUE;
        used += 1 + width;
        if (2 * ++count > slotCount) {
            grow();
        }
        return key - 1;
    }

    /** No common part of the entry's bonds has a higher score. */
    long bound(int entry) {
        return entries[entry];
    }

    void lower(int entry, long score) {
        entries[entry] = Math.min(entries[entry], score);
    }

    private int slotOf(int key) {
        long hash = 0;
        for (int word = 0; word < width; word++) {
            hash = BondGraph.mix(hash + entries[key + word]);
        }
        int slot = (int) (hash >>> 32) & (slotCount - 1);
        while (slots[slot] != 0 && !isSame(slots[slot], key)) {
            slot = (slot + 1) & (slotCount - 1);
        }
        return slot;
    }

    private boolean isSame(int key, int otherKey) {
        long difference = 0;
        for (int word = 0; word < width; word++) {
            difference |= entries[key + word] ^ entries[otherKey + word];
        }
        return difference == 0;
    }

    private void grow() {
        slotCount *= 4;
        if (slots.length < slotCount) {
            slots = new int[slotCount];
        } else {
            Arrays.fill(slots, 0, slotCount, 0);
        }
        for (int key = 1; key < used; key += 1 + width) {
            slots[slotOf(key)] = key;
        }
    }
}
