package dev.cliquemill.search;

import java.util.Arrays;
import java.util.Comparator;

/** A coloring as sets of vertices, which a short tabu search can take classes away from (Hertz and de Werra, 1987). */
final class ColorClasses {
    /** Enough to undo a class that was put together from two others. It is no search for a best coloring. */
    private static final int MOVES_PER_CLASS = 200;

    private static final int TABU_MOVES = 7;

    private final Subgraph graph;
    private long[][] classes;

    /** The classes are the stretches of {@code order} between its first {@code count + 1} starts. */
    ColorClasses(Subgraph graph, int[] order, int[] starts, int count) {
        this.graph = graph;
        classes = new long[count][graph.words];
        for (int color = 0; color < count; color++) {
            for (int i = starts[color]; i < starts[color + 1]; i++) {
                Bits.add(classes[color], order[i]);
            }
        }
    }

    int count() {
        return classes.length;
    }

    /** The vertices of a class, ascending. */
    int[] members(int color) {
        int[] members = new int[size(classes[color])];
        Bits.list(classes[color], 0, graph.words, members);
        return members;
    }

    /** Tries to place the smallest class's vertices in the others. If that fails, nothing changes. */
    boolean dropSmallest(Budget budget) {
        long[][] others = Arrays.stream(classes)
                .sorted(Comparator.comparingInt(this::size))
                .map(long[]::clone)
                .toArray(long[][]::new);
        long[] homeless = others[0];
        others = Arrays.copyOfRange(others, 1, others.length);
        int[] list = new int[graph.size];
        int[] barredUntil = new int[graph.size * others.length];
        for (int move = 1; move <= MOVES_PER_CLASS; move++) {
            int count = Bits.list(homeless, 0, graph.words, list);
            if (count == 0) {
                classes = others;
                return true;
            }
            int best = -1;
            int fewest = Integer.MAX_VALUE;
            for (int i = 0; i < count; i++) {
                for (int color = 0; color < others.length; color++) {
                    int evicted = graph.degreeIn(list[i], others[color], 0);
                    if (evicted < fewest && barredUntil[list[i] * others.length + color] < move) {
                        fewest = evicted;
                        best = list[i] * others.length + color;
                    }
                }
            }
            if (best < 0 || !budget.work((long) count * others.length * graph.words)) {
                return false;
            }
            int color = best % others.length;
            for (int i = place(best / others.length, others[color], homeless, list) - 1; i >= 0; i--) {
                barredUntil[list[i] * others.length + color] = move + TABU_MOVES + move % TABU_MOVES + count;
            }
        }
        return false;
    }

    /** Puts a vertex in a class, and its neighbors there out. Lists those, and returns their number. */
    private int place(int v, long[] home, long[] homeless, int[] list) {
        long[] evicted = new long[graph.words];
        for (int w = 0; w < evicted.length; w++) {
            evicted[w] = home[w] & graph.rows[v * graph.words + w];
            home[w] ^= evicted[w];
            homeless[w] |= evicted[w];
        }
        Bits.add(home, v);
        Bits.remove(homeless, v);
        return Bits.list(evicted, 0, evicted.length, list);
    }

    private int size(long[] set) {
        return Bits.count(set, 0, graph.words);
    }
}
