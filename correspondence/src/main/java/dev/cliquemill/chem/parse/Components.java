package dev.cliquemill.chem.parse;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Cuts a molecule down to the atoms that are compared. */
final class Components {
    private static final int HYDROGEN = 1;
    private static final int MOST_ROUNDS = 32;

    private Components() {}

    static Molecule withoutHydrogens(Molecule molecule) {
        for (int index = 0; index < molecule.atomCount(); index++) {
            if (molecule.element(index) == HYDROGEN) {
                return induced(molecule, atom -> molecule.element(atom) != HYDROGEN);
            }
        }
        return molecule;
    }

    static Molecule largest(Molecule molecule) {
        int[] roots = roots(molecule);
        int[] sizes = new int[roots.length];
        Arrays.stream(roots).forEach(root -> sizes[root]++);
        int most = Arrays.stream(sizes).max().orElse(0);
        return largest(split(molecule, roots, root -> sizes[root] == most));
    }

    /** Of some components, which must not be none. */
    static Molecule largest(List<Molecule> components) {
        int most = components.stream().mapToInt(Molecule::atomCount).max().orElseThrow();
        return components.stream()
                .filter(component -> component.atomCount() == most)
                .reduce((best, next) -> precedes(next, best) ? next : best)
                .orElseThrow();
    }

    static List<Molecule> split(Molecule molecule) {
        return split(molecule, roots(molecule), root -> true);
    }

    private static List<Molecule> split(Molecule molecule, int[] roots, IntPredicate wanted) {
        return IntStream.range(0, roots.length)
                .filter(atom -> roots[atom] == atom && wanted.test(atom))
                .mapToObj(root -> induced(molecule, atom -> roots[atom] == root))
                .toList();
    }

    private static boolean precedes(Molecule a, Molecule b) {
        return a.bondCount() != b.bondCount() ? a.bondCount() > b.bondCount() : invariant(a) < invariant(b);
    }

    /**
     * A hash of the structure that no renumbering changes. Colors are refined once from each atom, as plain refinement
     * cannot tell such pairs as decalin and bicyclopentyl apart.
     */
    static long invariant(Molecule molecule) {
        int atoms = molecule.atomCount();
        long hash = 0;
        for (int start = 0; start < atoms; start++) {
            long[] colors = new long[atoms];
            Arrays.setAll(colors, molecule::element);
            colors[start] += 128;
            refine(molecule, colors, Math.min(atoms, MOST_ROUNDS));
            hash += mix(Arrays.stream(colors).sum());
        }
        return hash;
    }

    /** Mixes into each atom's color those of its neighbors and the kinds of its bonds, so many times. */
    static void refine(Molecule molecule, long[] colors, int rounds) {
        long[] next = new long[colors.length];
        for (int round = 0; round < rounds; round++) {
            System.arraycopy(colors, 0, next, 0, colors.length);
            for (int bond = 0; bond < molecule.bondCount(); bond++) {
                long kind = (long) Molecule.kind(molecule.order(bond), molecule.isInRing(bond)) << 8;
                next[molecule.firstAtom(bond)] += mix(colors[molecule.secondAtom(bond)] + kind);
                next[molecule.secondAtom(bond)] += mix(colors[molecule.firstAtom(bond)] + kind);
            }
            Arrays.setAll(colors, atom -> mix(next[atom]));
        }
    }

    private static long mix(long value) {
        long product = (value + 1) * 0x9E3779B97F4A7C15L;
        return product ^ (product >>> 29);
    }

    /** For each atom, one atom that stands for its component. */
    private static int[] roots(Molecule molecule) {
        int[] parents = new int[molecule.atomCount()];
        Arrays.setAll(parents, atom -> atom);
        for (int bond = 0; bond < molecule.bondCount(); bond++) {
            int root = find(parents, molecule.firstAtom(bond));
            parents[find(parents, molecule.secondAtom(bond))] = root;
        }
        Arrays.setAll(parents, atom -> find(parents, atom));
        return parents;
    }

    private static int find(int[] parents, int atom) {
        int root = atom;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    private static Molecule induced(Molecule molecule, IntPredicate keep) {
        int[] renumbered = new int[molecule.atomCount()];
        byte[] elements = new byte[renumbered.length];
        int[] positions = new int[renumbered.length];
        int atoms = 0;
        for (int atom = 0; atom < renumbered.length; atom++) {
            renumbered[atom] = keep.test(atom) ? atoms++ : -1;
            if (renumbered[atom] >= 0) {
                elements[atoms - 1] = (byte) molecule.element(atom);
                positions[atoms - 1] = molecule.position(atom);
            }
        }
        if (atoms == renumbered.length) {
            return molecule;
        }
        byte[] kinds = new byte[molecule.bondCount()];
        int[] ends = new int[2 * kinds.length];
        int bonds = 0;
        for (int bond = 0; bond < kinds.length; bond++) {
            int first = renumbered[molecule.firstAtom(bond)];
            int second = renumbered[molecule.secondAtom(bond)];
            if (first >= 0 && second >= 0) {
                ends[2 * bonds] = first;
                ends[2 * bonds + 1] = second;
                kinds[bonds++] = Molecule.kind(molecule.order(bond), molecule.isInRing(bond));
            }
        }
        return new Molecule(
                molecule.smiles(),
                Arrays.copyOf(elements, atoms),
                Arrays.copyOf(positions, atoms),
                Arrays.copyOf(ends, 2 * bonds),
                Arrays.copyOf(kinds, bonds));
    }
}
