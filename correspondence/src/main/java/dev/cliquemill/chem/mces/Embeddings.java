package dev.cliquemill.chem.mces;

import dev.cliquemill.search.Budget;
import java.util.Arrays;

/**
 * The ways to lay a {@link Seed}'s pattern into other molecules, as a stack with a level for each of its bonds. Of ways
 * that differ by an automorphism of the molecule, one is kept.
 *
 * <p>Each is a row of numbers: the molecule, the automorphisms that it breaks, and the image of each pattern atom.
 */
final class Embeddings {
    private static final int BROKEN = 1;
    private static final int IMAGES = 3;

    /** The rows of one pattern, those of a molecule together. */
    static final class EmbeddingLevel {
        final int from;
        final int width;
        int to;

        /** How many molecules have a row. */
        int molecules;

        private EmbeddingLevel(int from, int atoms) {
            this.from = from;
            this.to = from;
            this.width = IMAGES + atoms;
        }
    }

    final BondGraph[] graphs;
    private final int mostNumbers;
    private int[] rows = new int[1 << 10];

    Embeddings(BondGraph[] graphs, long mostBytes) {
        this.graphs = graphs;
        // The array is copied to grow.
        this.mostNumbers = (int) Math.min(1 << 30, mostBytes / Integer.BYTES / 2);
    }

    int molecule(int row) {
        return rows[row];
    }

    /** The atom on which the pattern's atom at this position lies. */
    int image(int row, int position) {
        return rows[row + IMAGES + position];
    }

    /** For a pattern of one bond, in the molecules from {@code first} on. It replaces all levels. */
    EmbeddingLevel start(Seed seed, int first) {
        EmbeddingLevel level = new EmbeddingLevel(0, 2);
        int label = seed.graph.label[seed.arcs[0] >> 1];
        int step = Labeling.isReversible(label) ? 1 : 2;
        for (int molecule = first; molecule < graphs.length; molecule++) {
            BondGraph graph = graphs[molecule];
            int group = Arrays.binarySearch(graph.groupLabel, label);
            if (group < 0) {
                continue;
            }
            Symmetries symmetries = graph.shape().symmetries();
            for (int arc = 2 * graph.groupStart[group]; arc < 2 * graph.groupStart[group + 1]; arc += step) {
                if (!symmetries.hasEarlierImage(arc, 0)) {
                    int row = newRow(level, molecule);
                    rows[row + IMAGES] = graph.tail[arc];
                    rows[row + IMAGES + 1] = graph.head(arc);
                    setBroken(row, symmetries.moving[graph.tail[arc]] | symmetries.moving[graph.head(arc)]);
                }
            }
        }
        return level;
    }

    /**
     * The level above another, for the bond that the pattern has just got. It is cut short once it cannot reach so many
     * molecules, or the budget is used up.
     */
    EmbeddingLevel extend(EmbeddingLevel below, Seed seed, int needed, Budget budget) {
        int arc = seed.arcs[seed.bonds - 1];
        int label = seed.graph.label[arc >> 1];
        int tail = seed.position[seed.graph.tail[arc]];
        int head = seed.position[seed.graph.head(arc)];
        EmbeddingLevel level = new EmbeddingLevel(below.to, seed.atomCount);
        int unseen = below.molecules;
        for (int row = below.from; row < below.to; row += below.width) {
            boolean first = row == below.from || rows[row] != rows[row - below.width];
            if ((first && level.molecules + unseen-- < needed) || !budget.work(2L * below.width)) {
                break;
            }
            BondGraph graph = graphs[rows[row]];
            for (int next : graph.arcs[image(row, tail)]) {
                if (graph.label[next >> 1] != label) {
                    continue;
                }
                if (level.width > below.width) {
                    addAtom(level, row, graph, next);
                } else if (graph.head(next) == image(row, head)) {
                    copy(row, below.width, level);
                }
            }
        }
        return level;
    }

    /** Empties the topmost level, so that rows can be {@link #copy copied} back in order. Returns where they ended. */
    int reopen(EmbeddingLevel level) {
        int end = level.to;
        level.to = level.from;
        level.molecules = 0;
        return end;
    }

    /** Returns the new row. */
    int copy(int row, int width, EmbeddingLevel level) {
        int copy = newRow(level, rows[row]);
        System.arraycopy(rows, row, rows, copy, width);
        return copy;
    }

    /** Where the pattern lies by one row. */
    Occurrence occurrence(int row, Seed seed) {
        BondGraph graph = graphs[rows[row]];
        int[] arcs = new int[seed.bonds];
        Arrays.setAll(
                arcs,
                i -> graph.arc(
                        image(row, seed.position[seed.graph.tail[seed.arcs[i]]]),
                        image(row, seed.position[seed.graph.head(seed.arcs[i])])));
        return new Occurrence(graph, arcs);
    }

    private void addAtom(EmbeddingLevel level, int row, BondGraph graph, int arc) {
        int atom = graph.head(arc);
        int last = level.width - 1;
        for (int i = row + IMAGES; i < row + last; i++) {
            if (rows[i] == atom) {
                return;
            }
        }
        Symmetries symmetries = graph.shape().symmetries();
        long broken = (long) rows[row + BROKEN] << Integer.SIZE | Integer.toUnsignedLong(rows[row + BROKEN + 1]);
        if (!symmetries.hasEarlierImage(arc, broken)) {
            int copy = copy(row, last, level);
            rows[copy + last] = atom;
            setBroken(copy, broken | symmetries.moving[atom]);
        }
    }

    private void setBroken(int row, long broken) {
        rows[row + BROKEN] = (int) (broken >>> Integer.SIZE);
        rows[row + BROKEN + 1] = (int) broken;
    }

    private int newRow(EmbeddingLevel level, int molecule) {
        int row = level.to;
        if (row + level.width > rows.length) {
            if (row + level.width > mostNumbers) {
                throw new CoreFinder.TooManyEmbeddingsException();
            }
            rows = Arrays.copyOf(rows, (int) Math.min(mostNumbers, 2L * (row + level.width)));
        }
        level.molecules += row == level.from || rows[row - level.width] != molecule ? 1 : 0;
        rows[row] = molecule;
        level.to += level.width;
        return row;
    }
}
