package dev.cliquemill.search;

import dev.cliquemill.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sparse graph that loses vertices while the weight of its best independent set stays known. It remembers each step,
 * so that a set of what is left can be turned into one of the whole.
 */
final class ShrinkingGraph {
    /** The rules look at no vertex of a higher degree, which bounds their cost. */
    private static final int HIGHEST_DEGREE = 32;

    /** If {@code decider} ends up in the set, so does {@code companion}, if any. Otherwise {@code alternative} does. */
    private record Fold(int decider, int companion, int alternative) {}

    final long[] weights;

    /** What the steps so far add to any independent set of the rest. */
    long gained;

    /** A list may still have vertices that are gone. */
    private final int[][] lists;

    private final int[] lengths;
    private final int[] degrees;
    private final BitSet gone = new BitSet();
    private final BitSet taken = new BitSet();
    private final List<Fold> folds = new ArrayList<>();

    /** The vertices whose surroundings have changed since the rules last looked. */
    private final int[] pending;

    private final boolean[] isPending;
    private int pendingCount;
    private final Budget budget;

    ShrinkingGraph(Graph graph, Budget budget) {
        int size = graph.vertexCount();
        this.budget = budget;
        weights = new long[size];
        lists = new int[size][];
        lengths = new int[size];
        degrees = new int[size];
        pending = new int[size];
        isPending = new boolean[size];
        for (int v = size - 1; v >= 0; v--) {
            weights[v] = graph.weight(v);
            lists[v] = new int[graph.degree(v)];
            lengths[v] = graph.copyNeighbors(v, lists[v]);
            degrees[v] = lengths[v];
            touch(v);
        }
    }

    /** Ascending. */
    int[] rest() {
        return IntStream.range(0, weights.length).filter(v -> !gone.get(v)).toArray();
    }

    int degree(int v) {
        return degrees[v];
    }

    /** Its first {@link #degree} entries are the neighbors, until the graph changes. */
    int[] neighbors(int v) {
        int[] list = lists[v];
        if (lengths[v] > degrees[v]) {
            int kept = 0;
            for (int i = 0; i < lengths[v]; i++) {
                list[kept] = list[i];
                kept += gone.get(list[i]) ? 0 : 1;
            }
            lengths[v] = kept;
        }
        return list;
    }

    /** Applies the rules until none does, or the budget runs out. */
    void reduce() {
        while (pendingCount > 0 && budget.work(20)) {
            int v = pending[--pendingCount];
            isPending[v] = false;
            if (!gone.get(v) && degrees[v] <= HIGHEST_DEGREE) {
                reduce(v);
            }
        }
    }

    /** Puts a vertex in the set. */
    void take(int v) {
        taken.set(v);
        gained += weights[v];
        int[] neighbors = Arrays.copyOf(neighbors(v), degrees[v]);
        remove(v);
        Arrays.stream(neighbors).forEach(this::remove);
    }

    /** The independent set of the whole graph that one of the rest stands for. */
    int[] expand(IntStream ofRest) {
        BitSet set = (BitSet) taken.clone();
        ofRest.forEach(set::set);
        for (int i = folds.size() - 1; i >= 0; i--) {
            Fold fold = folds.get(i);
            if (!set.get(fold.decider)) {
                set.set(fold.alternative);
            } else if (fold.companion >= 0) {
                set.set(fold.companion);
            }
        }
        return set.stream().toArray();
    }

    private void reduce(int v) {
        int[] neighbors = Arrays.copyOf(neighbors(v), degrees[v]);
        long around = 0;
        long heaviest = 0;
        for (int u : neighbors) {
            around += weights[u];
            heaviest = Math.max(heaviest, weights[u]);
        }
        if (weights[v] >= around) {
            take(v);
        } else if (neighbors.length == 1) {
            // The set has v unless it has the neighbor, which is thus worth only the difference.
            fold(v, neighbors[0], -1, around - weights[v]);
        } else if (neighbors.length == 2 && weights[v] >= heaviest && !adjacent(neighbors[0], neighbors[1])) {
            // Some best set has v or both of its neighbors, so those two become one.
            int larger = degrees[neighbors[0]] >= degrees[neighbors[1]] ? 0 : 1;
            fold(v, neighbors[larger], neighbors[1 - larger], around - weights[v]);
        } else {
            dropDominated(v, neighbors);
        }
    }

    private void fold(int v, int kept, int merged, long weight) {
        folds.add(new Fold(kept, merged, v));
        gained += weights[v];
        weights[kept] = weight;
        remove(v);
        if (merged >= 0) {
            int[] neighbors = Arrays.copyOf(neighbors(merged), degrees[merged]);
            remove(merged);
            for (int u : neighbors) {
                if (!adjacent(u, kept)) {
                    append(u, kept);
                    append(kept, u);
                }
            }
        }
    }

    /** A neighbor that is no heavier than v, and is adjacent to all its other neighbors, can always give way to v. */
    private void dropDominated(int v, int[] neighbors) {
        for (int u : neighbors) {
            boolean dominated = weights[u] <= weights[v] && degrees[u] >= neighbors.length;
            for (int i = 0; i < neighbors.length && dominated; i++) {
                dominated = neighbors[i] == u || adjacent(u, neighbors[i]);
            }
            if (dominated) {
                remove(u);
                return;
            }
        }
    }

    private boolean adjacent(int u, int v) {
        int shorter = degrees[u] <= degrees[v] ? u : v;
        int[] list = neighbors(shorter);
        budget.work(degrees[shorter]);
        for (int i = 0; i < degrees[shorter]; i++) {
            if (list[i] == u + v - shorter) {
                return true;
            }
        }
        return false;
    }

    private void remove(int v) {
        gone.set(v);
        int[] list = neighbors(v);
        for (int i = 0; i < degrees[v]; i++) {
            degrees[list[i]]--;
            touch(list[i]);
        }
    }

    private void append(int v, int neighbor) {
        if (lengths[v] == lists[v].length) {
            lists[v] = Arrays.copyOf(lists[v], 2 * lengths[v] + 1);
        }
        lists[v][lengths[v]++] = neighbor;
        degrees[v]++;
    }

    private void touch(int v) {
        if (!isPending[v]) {
            isPending[v] = true;
            pending[pendingCount++] = v;
        }
    }
}
