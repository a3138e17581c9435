package dev.cliquemill.chem.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Places a pattern in a molecule by backtracking, the largest fragment first. */
final class Embedding {
    /** Whether an atom or bond of the pattern may lie on one of the molecule. */
    interface Fit {
        boolean test(int ofPattern, int ofMolecule);
    }

    /** For each atom, its neighbors and the bonds to them. */
    static final class Neighbors {
        private record Arc(int head, int bond) {}

        private final List<List<Arc>> arcs = new ArrayList<>();
        private int bonds;

        Neighbors(int atoms) {
            IntStream.range(0, atoms).forEach(atom -> arcs.add(new ArrayList<>(4)));
        }

        Neighbors(Molecule molecule) {
            this(molecule.atomCount());
            for (int bond = 0; bond < molecule.bondCount(); bond++) {
                add(molecule.firstAtom(bond), molecule.secondAtom(bond));
            }
        }

        void add(int first, int second) {
            arcs.get(first).add(new Arc(second, bonds));
            arcs.get(second).add(new Arc(first, bonds++));
        }

        /** The bond between two atoms, or -1. */
        int bond(int first, int second) {
            for (Arc arc : arcs.get(first)) {
                if (arc.head == second) {
                    return arc.bond;
                }
            }
            return -1;
        }
    }

    private static final long FIRST_BUDGET = 1 << 14;
    private static final long LAST_BUDGET = 1 << 26;

    private final Neighbors pattern;
    private final Neighbors molecule;
    private final Fit atoms;
    private final Fit bonds;
    private final int[] order;
    private final int[] parents;
    private final int[] images;
    private final boolean[] taken;
    private long budget;
    private int offset;

    private Embedding(Neighbors pattern, Neighbors molecule, Fit atoms, Fit bonds) {
        this.pattern = pattern;
        this.molecule = molecule;
        this.atoms = atoms;
        this.bonds = bonds;
        parents = new int[pattern.arcs.size()];
        order = breadthFirst();
        images = new int[order.length];
        Arrays.fill(images, -1);
        taken = new boolean[molecule.arcs.size()];
    }

    /** The molecule's atom for each of the pattern's, or null if none was found. Recurses once for each atom. */
    static int @Nullable [] find(Neighbors pattern, Neighbors molecule, Fit atoms, Fit bonds) {
        Embedding search = new Embedding(pattern, molecule, atoms, bonds);
        // A bad place for an early fragment shows only late, so a long search starts over elsewhere.
        for (long budget = FIRST_BUDGET; budget <= LAST_BUDGET; budget += budget / 2) {
            search.budget = budget;
            if (search.place(0)) {
                return search.images;
            }
            if (search.budget > 0) {
                break;
            }
            search.offset += 7;
        }
        return null;
    }

    private int[] breadthFirst() {
        List<List<Integer>> fragments = new ArrayList<>();
        boolean[] seen = new boolean[parents.length];
        for (int root = 0; root < parents.length; root++) {
            if (seen[root]) {
                continue;
            }
            seen[root] = true;
            parents[root] = -1;
            List<Integer> fragment = new ArrayList<>(List.of(root));
            for (int next = 0; next < fragment.size(); next++) {
                for (Neighbors.Arc arc : pattern.arcs.get(fragment.get(next))) {
                    if (!seen[arc.head]) {
                        seen[arc.head] = true;
                        parents[arc.head] = fragment.get(next);
                        fragment.add(arc.head);
                    }
                }
            }
            fragments.add(fragment);
        }
        fragments.sort(Comparator.comparingInt(fragment -> -fragment.size()));
        return fragments.stream().flatMap(List::stream).mapToInt(atom -> atom).toArray();
    }

    private boolean place(int depth) {
        if (depth == order.length) {
            return true;
        }
        int atom = order[depth];
        List<Neighbors.Arc> around = parents[atom] < 0 ? List.of() : molecule.arcs.get(images[parents[atom]]);
        int choices = parents[atom] < 0 ? taken.length : around.size();
        for (int i = 0; i < choices && --budget > 0; i++) {
            int choice = (i + offset) % choices;
            int image = parents[atom] < 0 ? choice : around.get(choice).head;
            if (!taken[image] && fits(atom, image)) {
                images[atom] = image;
                taken[image] = true;
                if (place(depth + 1)) {
                    return true;
                }
                images[atom] = -1;
                taken[image] = false;
            }
        }
        return false;
    }

    private boolean fits(int atom, int image) {
        if (!atoms.test(atom, image)
                || molecule.arcs.get(image).size() < pattern.arcs.get(atom).size()) {
            return false;
        }
        for (Neighbors.Arc arc : pattern.arcs.get(atom)) {
            if (images[arc.head] >= 0) {
                int bond = molecule.bond(image, images[arc.head]);
                if (bond < 0 || !bonds.test(arc.bond, bond)) {
                    return false;
                }
            }
        }
        return true;
    }
}
