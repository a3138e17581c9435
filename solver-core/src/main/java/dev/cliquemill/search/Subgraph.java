package dev.cliquemill.search;

import dev.cliquemill.graph.Graph;
import java.util.Arrays;

/**
 * A reusable bit matrix over some vertices of the input, renumbered from 0 in the order that a search wants them.
 *
 * <p>Invariant: the matrix is symmetric, and its diagonal and the bits past {@link #size} are clear.
 */
final class Subgraph {
    int size;
    int words;
    boolean weighted;

    /** Vertex {@code v}'s neighbors are the {@link #words} words from {@code v * words} on. */
    long[] rows = {};

    /** Each vertex's number in the input graph. */
    int[] ids = {};

    /** All 1 unless {@link #weighted}. */
    long[] weights = {};

    private final long[] block = new long[64];
    private long[] chosen = {};
    private int[] position = {};

    /** Makes room for {@code vertexCount} vertices. The caller fills in rows, ids and weights. */
    void reset(int vertexCount, boolean hasWeights) {
        size = vertexCount;
        words = Bits.words(vertexCount);
        weighted = hasWeights;
        rows = Bits.atLeast(rows, Math.multiplyExact(size, words));
        ids = Bits.atLeast(ids, size);
        weights = Bits.atLeast(weights, size);
    }

    /** Becomes the graph or its complement. Returns false, unfinished, if the budget ran out. */
    boolean load(Graph graph, boolean complement, Budget budget) {
        reset(graph.vertexCount(), graph.isWeighted());
        for (int v = 0; v < size; v++) {
            ids[v] = v;
            weights[v] = graph.weight(v);
            graph.copyRow(v, rows, v * words);
            if (complement) {
                complementRow(v);
            }
            if (!budget.work(words)) {
                return false;
            }
        }
        return true;
    }

    void complementRow(int v) {
        for (int w = v * words; w < (v + 1) * words; w++) {
            rows[w] = ~rows[w];
        }
        rows[v * words + (v >>> 6)] &= ~(1L << v);
        rows[(v + 1) * words - 1] &= -1L >>> -size;
    }

    /**
     * Becomes the part of {@code parent} on {@code order[0..count)}, in that order. Returns false, unfinished, if the
     * budget ran out.
     *
     * <p>Picking rows is cheap and picking columns is not, so the picked rows are transposed and, the matrix being
     * symmetric, picked again.
     */
    boolean induce(Subgraph parent, int[] order, int count, Budget budget) {
        reset(count, parent.weighted);
        int parentWords = parent.words;
        chosen = Bits.atLeast(chosen, parentWords);
        position = Bits.atLeast(position, parent.size);
        Arrays.fill(chosen, 0, parentWords, 0L);
        for (int i = 0; i < count; i++) {
            int v = order[i];
            ids[i] = parent.ids[v];
            weights[i] = parent.weights[v];
            position[v] = i;
            Bits.add(chosen, v);
        }
        for (int column = 0; column < words; column++) {
            int first = column << 6;
            int height = Math.min(64, count - first);
            for (int w = 0; w < parentWords; w++) {
                if (chosen[w] != 0) {
                    for (int i = 0; i < height; i++) {
                        block[i] = parent.rows[order[first + i] * parentWords + w];
                    }
                    Arrays.fill(block, height, 64, 0L);
                    Bits.transpose(block);
                    for (long left = chosen[w]; left != 0; left &= left - 1) {
                        int bit = Long.numberOfTrailingZeros(left);
                        rows[position[(w << 6) + bit] * words + column] = block[bit];
                    }
                }
            }
            if (!budget.work(256L * parentWords)) {
                return false;
            }
        }
        return true;
    }

    boolean adjacent(int u, int v) {
        return (rows[u * words + (v >>> 6)] >>> v & 1) != 0;
    }

    /** How many of the set's members are neighbors of {@code v}. */
    int degreeIn(int v, long[] set, int at) {
        int degree = 0;
        for (int w = 0, row = v * words; w < words; w++) {
            degree += Long.bitCount(rows[row + w] & set[at + w]);
        }
        return degree;
    }

    /** The total weight of a set. */
    long weightOf(long[] set) {
        if (!weighted) {
            return Bits.count(set, 0, words);
        }
        long total = 0;
        for (int w = 0; w < words; w++) {
            for (long word = set[w]; word != 0; word &= word - 1) {
                total += weights[(w << 6) + Long.numberOfTrailingZeros(word)];
            }
        }
        return total;
    }
}
