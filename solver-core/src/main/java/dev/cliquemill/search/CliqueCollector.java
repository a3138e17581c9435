package dev.cliquemill.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Keeps the first cliques that it is given, and notices one more. */
final class CliqueCollector {
    final List<int[]> cliques = new ArrayList<>();

    /** A vertex that each clique has besides those given, or -1. */
    int root = -1;

    private final int capacity;
    private boolean overflowed;

    CliqueCollector(int capacity) {
        this.capacity = capacity;
    }

    /** Returns false if there was no room. */
    boolean add(int[] clique, int length) {
        overflowed = cliques.size() == capacity;
        if (!overflowed) {
            int[] kept = Arrays.copyOf(clique, root < 0 ? length : length + 1);
            if (root >= 0) {
                kept[length] = root;
            }
            Arrays.sort(kept);
            cliques.add(kept);
        }
        return !overflowed;
    }

    boolean hasOverflowed() {
        return overflowed;
    }
}
