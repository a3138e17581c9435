package dev.cliquemill.chem.mces;

import java.util.Arrays;

/**
 * Up to 64 automorphisms of a molecule, each swapping few atoms: a ring flip, two fluorines of a CF3. One may be used
 * while none of the atoms it moves is paired. They are found greedily; one that is missed costs only time.
 */
final class Symmetries {
    private static final int[] NONE = {};

    private static final int EFFORT = 20_000;

    /** By atom: the set of automorphisms that move it. */
    final long[] moving;
    /** By arc: its other images, each as {@code arc << 6 | automorphism}. */
    final int[][] images;

    Symmetries(BondGraph graph, Surroundings surroundings) {
        moving = new long[graph.atomCount];
        images = new int[graph.tail.length][];
        Arrays.fill(images, NONE);
        Swap swap = new Swap(graph, surroundings);
        long[] byColor = new long[graph.atomCount];
        Arrays.setAll(byColor, atom -> swap.colors[atom] << 32 | atom);
        Arrays.sort(byColor);
        int found = 0;
        int effort = EFFORT;
        for (int i = 0; i < byColor.length; i++) {
            for (int j = i + 1; j < byColor.length && byColor[j] >> 32 == byColor[i] >> 32; j++) {
                if (found == Long.SIZE || effort < 0) {
                    return;
                }
                int a = (int) byColor[i];
                int b = (int) byColor[j];
                if (graph.arcs[a].length > 0 && !isKnown(graph, a, b) && swap.extend(a, b)) {
                    add(graph, swap, found++);
                }
                effort -= 1 + swap.size;
            }
        }
    }

    static int arcOf(int image) {
        return image >> 6;
    }

    /** Whether the image's automorphism is outside the set {@code broken}. */
    static boolean holds(int image, long broken) {
        return (broken >>> (image & 63) & 1) == 0;
    }

    /** Whether a lower arc stands in for this one, by an automorphism outside the set {@code broken}. */
    boolean hasEarlierImage(int arc, long broken) {
        for (int image : images[arc]) {
            if (arcOf(image) < arc && holds(image, broken)) {
                return true;
            }
        }
        return false;
    }

    private boolean isKnown(BondGraph graph, int a, int b) {
        for (int image : images[graph.arcs[a][0]]) {
            if (graph.tail[arcOf(image)] == b) {
                return true;
            }
        }
        return false;
    }

    private void add(BondGraph graph, Swap swap, int automorphism) {
        for (int i = 0; i < swap.size; i++) {
            int atom = swap.moved[i];
            moving[atom] |= 1L << automorphism;
            for (int arc : graph.arcs[atom]) {
                int head = graph.head(arc);
                int image = graph.arc(swap.image[atom], swap.image[head]);
                append(arc, image << 6 | automorphism);
                if (swap.image[head] == head) {
                    append(arc ^ 1, (image ^ 1) << 6 | automorphism);
                }
            }
        }
    }

    private void append(int arc, int image) {
        images[arc] = Arrays.copyOf(images[arc], images[arc].length + 1);
        images[arc][images[arc].length - 1] = image;
    }

    /** Grows the exchange of two atoms into an automorphism that is its own inverse. */
    private static final class Swap {
        final BondGraph graph;
        final long[] colors;
        final int[] image;
        final int[] moved;
        int size;

        Swap(BondGraph graph, Surroundings surroundings) {
            this.graph = graph;
            image = new int[graph.atomCount];
            Arrays.setAll(image, atom -> atom);
            moved = new int[graph.atomCount];
            colors = new long[graph.atomCount];
            Arrays.setAll(colors, atom -> surroundings.color(graph, atom));
        }

        /** Every bond of a moved atom is checked, so a collision of colors cannot give a false automorphism. */
        boolean extend(int a, int b) {
            for (; size > 0; size--) {
                image[moved[size - 1]] = moved[size - 1];
            }
            if (!exchange(a, b)) {
                return false;
            }
            for (int i = 0; i < size; i++) {
                for (int arc : graph.arcs[moved[i]]) {
                    if (!isPreserved(arc) && !moveHead(arc)) {
                        return false;
                    }
                }
            }
            for (int i = 0; i < size; i++) {
                for (int arc : graph.arcs[moved[i]]) {
                    if (!isPreserved(arc)) {
                        return false;
                    }
                }
            }
            return true;
        }

        private boolean moveHead(int arc) {
            for (int other : graph.arcs[image[graph.tail[arc]]]) {
                if (kind(other) == kind(arc) && !isPreserved(other) && exchange(graph.head(arc), graph.head(other))) {
                    return true;
                }
            }
            return false;
        }

        private boolean exchange(int a, int b) {
            boolean alike = colors[a] == colors[b] && graph.element[a] == graph.element[b];
            if (!alike || a == b || image[a] != a || image[b] != b) {
                return false;
            }
            image[a] = b;
            image[b] = a;
            moved[size++] = a;
            moved[size++] = b;
            return true;
        }

        private boolean isPreserved(int arc) {
            int other = graph.arc(image[graph.tail[arc]], image[graph.head(arc)]);
            return other >= 0 && kind(other) == kind(arc);
        }

        /** Aromaticity counts even where the label ignores it, because the rule on whole rings does not. */
        private int kind(int arc) {
            return 2 * graph.label[arc >> 1] + (graph.isAromatic(arc >> 1) ? 1 : 0);
        }
    }
}
