package dev.cliquemill.chem.mces;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The shortest cycles through each of some bonds, along such bonds alone. No atom numbering changes them. A macrocycle
 * that passes through other rings can have millions, so those through one bond are kept together, as a <em>family</em>.
 */
final class SmallestRings {
    /**
     * The rings of a family are the paths along its arcs from the first arc's tail back to it.
     *
     * @param arcs by their distance from that atom
     * @param owners the bonds whose shortest cycles these are
     * @param single whether there is only one ring
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Family(int[] arcs, BitSet owners, boolean single) {}

    private final BondGraph graph;

    /** The bonds that have to be in a whole ring. */
    private final int[] bonds;

    /** Whether a whole ring serves all of its bonds, and not only those for which it is a shortest. */
    private final boolean servesAll;

    private final Family[] families;

    private SmallestRings(BondGraph graph, IntPredicate included, boolean servesAll) {
        this.graph = graph;
        this.servesAll = servesAll;
        bonds = IntStream.range(0, graph.bondCount).filter(included).toArray();
        // Two families are the same if the same bonds are in all of their rings.
        Map<BitSet, Family> byUnavoidable = new LinkedHashMap<>();
        int[] distance = new int[graph.atomCount];

        for (int bond : bonds) {
            List<int[]> steps = steps(bond, included, distance);
            BitSet unavoidable = new BitSet();
            steps.stream().filter(step -> step.length == 1).forEach(step -> unavoidable.set(step[0] >> 1));
            if (!steps.isEmpty()) {
                int[] arcs = steps.stream().flatMapToInt(Arrays::stream).toArray();
                byUnavoidable
                        .computeIfAbsent(
                                unavoidable, first -> new Family(arcs, new BitSet(), arcs.length == steps.size()))
                        .owners
                        .set(bond);
            }
        }
        families = byUnavoidable.values().toArray(Family[]::new);
    }

    static SmallestRings aromatic(BondGraph graph) {
        return new SmallestRings(graph, graph::isAromatic, false);
    }

    static SmallestRings all(BondGraph graph) {
        return new SmallestRings(graph, bond -> graph.inRing[bond], true);
    }

    /**
     * Sets {@code broken} for each bond that needs a ring of usable bonds and has none, and leaves the others as they are.
     *
     * @param served is overwritten
     */
    void markBroken(boolean[] usable, boolean[] broken, boolean[] served) {
        Arrays.fill(served, 0, graph.bondCount, false);
        for (Family family : families) {
            if (family.single) {
                serveIfWhole(family, usable, served);
            } else {
                serveWholePaths(family, usable, served);
            }
        }
        for (int bond : bonds) {
            broken[bond] |= !served[bond];
        }
    }

    private void serveIfWhole(Family ring, boolean[] usable, boolean[] served) {
        for (int arc : ring.arcs) {
            if (!usable[arc >> 1]) {
                return;
            }
        }
        for (int arc : ring.arcs) {
            serve(ring, arc >> 1, served);
        }
    }

    private void serveWholePaths(Family family, boolean[] usable, boolean[] served) {
        int[] arcs = family.arcs;
        int start = graph.tail[arcs[0]];
        boolean[] fromStart = new boolean[graph.atomCount];
        fromStart[start] = true;
        for (int arc : arcs) {
            fromStart[graph.head(arc)] |= usable[arc >> 1] && fromStart[graph.tail[arc]];
        }
        boolean[] toStart = new boolean[graph.atomCount];
        toStart[start] = true;
        for (int i = arcs.length - 1; i >= 0; i--) {
            int arc = arcs[i];
            if (usable[arc >> 1] && fromStart[graph.tail[arc]] && toStart[graph.head(arc)]) {
                toStart[graph.tail[arc]] = true;
                serve(family, arc >> 1, served);
            }
        }
    }

    private void serve(Family family, int bond, boolean[] served) {
        served[bond] |= servesAll || family.owners.get(bond);
    }

    /** The arcs of the shortest cycles through a bond, by their place in the cycle. Empty if there is none. */
    private List<int[]> steps(int bond, IntPredicate included, int[] distance) {
        int goal = graph.head(2 * bond);
        Arrays.fill(distance, -1);
        distance[graph.tail[2 * bond]] = 0;
        Deque<Integer> queue = new ArrayDeque<>(List.of(graph.tail[2 * bond]));
        while (!queue.isEmpty() && distance[goal] < 0) {
            int atom = queue.remove();
            for (int arc : graph.arcs[atom]) {
                if (arc >> 1 != bond && included.test(arc >> 1) && distance[graph.head(arc)] < 0) {
                    distance[graph.head(arc)] = distance[atom] + 1;
                    queue.add(graph.head(arc));
                }
            }
        }
        List<int[]> steps = new ArrayList<>(distance[goal] < 0 ? List.of() : List.of(new int[] {2 * bond}));
        for (int left = distance[goal] - 1; left >= 0; left--) {
            int next = left;
            steps.add(Arrays.stream(steps.get(steps.size() - 1))
                    .map(graph::head)
                    .distinct()
                    .flatMap(atom -> Arrays.stream(graph.arcs[atom]))
                    .filter(arc -> included.test(arc >> 1) && distance[graph.head(arc)] == next)
                    .toArray());
        }
        return steps;
    }
}
