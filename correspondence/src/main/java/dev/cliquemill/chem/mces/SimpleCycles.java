package dev.cliquemill.chem.mces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** All simple cycles of a molecule, unless it has too many. They limit the rings that a common part can close. */
final class SimpleCycles {
    static final int MOST = 64;
    private static final int LONGEST = 200;
    private static final int EFFORT = 20_000;

    /** One cycle. Two can be matched only if their hashes are equal. */
    static final class Cycle {
        final int[] bonds;
        final long hash;
        /** Its bonds outside a spanning forest: its coordinates in the cycle space. */
        final long chords;

        Cycle(int[] bonds, long hash, long chords) {
            this.bonds = bonds;
            this.hash = hash;
            this.chords = chords;
        }
    }

    /** The number of independent cycles. */
    final int rank;
    /** Whether {@link #cycles} lists them all. */
    final boolean complete;
    /** In order of hash. */
    final Cycle[] cycles;

    SimpleCycles(BondGraph graph) {
        Walk walk = new Walk(graph);
        rank = walk.findChords();
        complete = rank <= MOST && walk.findCycles();
        walk.found.sort(Comparator.comparingLong(cycle -> cycle.hash));
        cycles = complete ? walk.found.toArray(Cycle[]::new) : new Cycle[0];
    }

    private static final class Walk {
        final BondGraph graph;
        final List<Cycle> found = new ArrayList<>();
        final long[] chord;
        final boolean[] visited;
        final int[] path = new int[LONGEST];
        int effort = EFFORT;

        Walk(BondGraph graph) {
            this.graph = graph;
            chord = new long[graph.bondCount];
            visited = new boolean[graph.atomCount];
        }

        int findChords() {
            int[] parents = new int[graph.atomCount];
            Arrays.setAll(parents, atom -> atom);
            int chords = 0;
            for (int bond = 0; bond < graph.bondCount; bond++) {
                int a = root(parents, graph.tail[2 * bond]);
                int b = root(parents, graph.head(2 * bond));
                parents[a] = b;
                if (a == b) {
                    chord[bond] = 1L << chords++;
                }
            }
            return chords;
        }

        private static int root(int[] parents, int atom) {
            int root = atom;
            while (parents[root] != root) {
                parents[root] = parents[parents[root]];
                root = parents[root];
            }
            return root;
        }

        /** Each cycle is found once, from its highest bond, which is always a chord. */
        boolean findCycles() {
            for (int bond = 0; bond < graph.bondCount; bond++) {
                if (chord[bond] != 0 && !follow(2 * bond, 0)) {
                    return false;
                }
            }
            return true;
        }

        private boolean follow(int arc, int length) {
            if (length == LONGEST || effort-- < 0) {
                return false;
            }
            path[length] = arc >> 1;
            int atom = graph.head(arc);
            if (atom == graph.tail[2 * path[0]]) {
                add(Arrays.copyOf(path, length + 1));
                return found.size() <= MOST;
            }
            visited[atom] = true;
            for (int next : graph.arcs[atom]) {
                boolean open = next >> 1 < path[0] && graph.inRing[next >> 1] && !visited[graph.head(next)];
                if (open && !follow(next, length + 1)) {
                    return false;
                }
            }
            visited[atom] = false;
            return true;
        }

        /** The hash is a sum over pairs of bonds one and two apart, so it depends on no start or direction. */
        private void add(int[] bonds) {
            long hash = 0;
            long chords = 0;
            for (int i = 0; i < bonds.length; i++) {
                long before = BondGraph.mix(graph.label[bonds[i]]);
                long after = BondGraph.mix(graph.label[bonds[(i + 2) % bonds.length]]);
                hash += BondGraph.mix(before + after + graph.label[bonds[(i + 1) % bonds.length]]);
                chords |= chord[bonds[i]];
            }
            found.add(new Cycle(bonds, hash, chords));
        }
    }
}
