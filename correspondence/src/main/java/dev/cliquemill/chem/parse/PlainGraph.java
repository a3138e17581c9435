package dev.cliquemill.chem.parse;

import static dev.cliquemill.chem.parse.Valence.CARBON;
import static dev.cliquemill.chem.parse.Valence.NITROGEN;
import static dev.cliquemill.chem.parse.Valence.OXYGEN;
import static dev.cliquemill.chem.parse.Valence.PHOSPHORUS;
import static dev.cliquemill.chem.parse.Valence.SULFUR;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The atoms and bonds that {@link PlainSmiles} has read. They are plain if every atom has a usual valence, no dipole
 * needs redrawing, and all toolkits agree on what is aromatic. Sets of atoms are one {@code long}.
 */
final class PlainGraph {
    static final int MOST_ATOMS = Long.SIZE;

    // A bond's symbol is its order, or one of these.
    static final int NO_SYMBOL = 0;
    static final int DIRECTED = 4;

    /** The hydrogens of an atom without brackets. */
    static final int UNSTATED = -1;

    private static final int MOST_BONDS = 2 * MOST_ATOMS;

    private final byte[] elements = new byte[MOST_ATOMS];
    private final int[] hydrogens = new int[MOST_ATOMS];
    private final int[] charges = new int[MOST_ATOMS];
    private final int[] valences = new int[MOST_ATOMS];
    private final int[] parents = new int[MOST_ATOMS];
    private final long[] neighbors = new long[MOST_ATOMS];
    private final long[] ringNeighbors = new long[MOST_ATOMS];
    private final int[] ends = new int[2 * MOST_BONDS];
    private final int[] symbols = new int[MOST_BONDS];
    private final PlainRings rings = new PlainRings(ringNeighbors);
    private int atoms;
    private int bonds;
    private long lowerCase;
    private long chiral;

    void clear() {
        atoms = 0;
        bonds = 0;
        lowerCase = 0;
        chiral = 0;
    }

    int atomCount() {
        return atoms;
    }

    /** Returns false if there is no room. */
    boolean addAtom(int element, boolean inLowerCase, int statedHydrogens, int charge, boolean isChiral) {
        if (atoms == MOST_ATOMS) {
            return false;
        }
        elements[atoms] = (byte) element;
        hydrogens[atoms] = statedHydrogens;
        charges[atoms] = charge;
        valences[atoms] = 0;
        neighbors[atoms] = 0;
        ringNeighbors[atoms] = 0;
        lowerCase |= inLowerCase ? 1L << atoms : 0;
        chiral |= isChiral ? 1L << atoms : 0;
        atoms++;
        return true;
    }

    /** Bonds the latest atom to an earlier one of its component. Returns false if that is not plain. */
    boolean addBond(int earlier, int latest, int symbol, boolean closesRing) {
        if (bonds == MOST_BONDS || earlier == latest || has(neighbors[latest], earlier)) {
            return false;
        }
        ends[2 * bonds] = earlier;
        ends[2 * bonds + 1] = latest;
        symbols[bonds++] = symbol;
        int order = symbol == NO_SYMBOL || symbol == DIRECTED ? 1 : symbol;
        valences[earlier] += order;
        valences[latest] += order;
        link(neighbors, earlier, latest);
        if (!closesRing) {
            parents[latest] = earlier;
            return true;
        }
        link(ringNeighbors, earlier, latest);
        for (int low = earlier, high = latest; low != high; ) {
            int parent = parents[high];
            link(ringNeighbors, high, parent);
            high = Math.max(low, parent);
            low = Math.min(low, parent);
        }
        return true;
    }

    static void link(long[] sets, int first, int second) {
        sets[first] |= 1L << second;
        sets[second] |= 1L << first;
    }

    static boolean has(long set, int atom) {
        return (set >>> atom & 1) != 0;
    }

    /** Null unless it is plain. */
    @Nullable
    Molecule toMolecule(String smiles) {
        rings.clear(atoms);
        for (int atom = 0; atom < atoms; atom++) {
            if (!addToRings(atom)) {
                return null;
            }
        }
        for (int bond = 0; bond < bonds; bond++) {
            if (symbols[bond] != NO_SYMBOL && !addSymbolToRings(ends[2 * bond], ends[2 * bond + 1], symbols[bond])) {
                return null;
            }
        }
        if (!rings.perceive() || (lowerCase & ~rings.aromaticAtoms) != 0) {
            return null;
        }
        byte[] kinds = new byte[bonds];
        for (int bond = 0; bond < bonds; bond++) {
            int first = ends[2 * bond];
            int second = ends[2 * bond + 1];
            boolean inRing = has(ringNeighbors[first], second);
            kinds[bond] = Molecule.kind(order(first, second, symbols[bond], inRing), inRing);
        }
        int[] positions = new int[atoms];
        Arrays.setAll(positions, atom -> atom);
        return new Molecule(smiles, Arrays.copyOf(elements, atoms), positions, Arrays.copyOf(ends, 2 * bonds), kinds);
    }

    private BondOrder order(int first, int second, int symbol, boolean inRing) {
        if (has(rings.aromaticNeighbors[first], second)) {
            return BondOrder.AROMATIC;
        }
        boolean joinsAromaticAtoms = inRing && has(rings.aromaticAtoms, first) && has(rings.aromaticAtoms, second);
        return symbol == 3
                ? BondOrder.TRIPLE
                : symbol == 2 && !joinsAromaticAtoms ? BondOrder.DOUBLE : BondOrder.SINGLE;
    }

    /** Checks the atom's valence, and tells the rings what it gives them. Returns false if it is not plain. */
    private boolean addToRings(int atom) {
        int element = elements[atom];
        int degree = Long.bitCount(neighbors[atom]);
        boolean inRing = ringNeighbors[atom] != 0;
        boolean lower = has(lowerCase, atom);
        int usual = usualValence(element, charges[atom]);
        int room = usual - valences[atom] - Math.max(0, hydrogens[atom]);
        if (usual < 0 || (inRing && element == PHOSPHORUS)) {
            return false;
        }
        if (room < 0) {
            // Sulfoxides, sulfones and phosphates. Toolkits differ on a sulfoxide in a ring.
            boolean expanded = element == SULFUR
                    ? (room == -4 && degree == 4) || (room == -2 && degree == 3 && !inRing)
                    : element == PHOSPHORUS && room == -2 && degree == 4;
            return expanded && !lower && hydrogens[atom] <= 0;
        }
        // A lower-case atom with room has a double bond that is not written.
        boolean awaitsDouble = lower && room > 0;
        int implicit = room - (awaitsDouble ? 1 : 0);
        int connections = degree + Math.max(0, hydrogens[atom]) + implicit;
        if ((hydrogens[atom] != UNSTATED && implicit > 0)
                || (awaitsDouble && valences[atom] > degree)
                || (has(chiral, atom) && (connections != 4 || degree < 3))) {
            return false;
        }
        if (inRing && connections <= 3) {
            rings.addAtom(atom, usual == connections ? 2 : 1, awaitsDouble);
        }
        return !inRing || usual - connections < 2;
    }

    /** -1 for an ion that may be part of a dipole, or is rare. */
    private static int usualValence(int element, int charge) {
        return switch (element) {
            case CARBON -> charge == 0 ? 4 : -1;
            case NITROGEN -> charge >= 0 ? 3 + charge : -1;
            case OXYGEN -> charge <= 0 ? 2 + charge : -1;
            case PHOSPHORUS -> charge == 0 ? 3 : -1;
            case SULFUR -> charge == 0 ? 2 : -1;
            default -> charge <= 0 ? 1 + charge : -1;
        };
    }

    private boolean addSymbolToRings(int first, int second, int symbol) {
        if (has(ringNeighbors[first], second)) {
            rings.fixOrder(first, second);
            int lowerEnds = Long.bitCount(lowerCase & (1L << first | 1L << second));
            return symbol == DIRECTED ? lowerEnds < 2 : symbol == 1 || lowerEnds == 0;
        }
        return symbol != 2 || (addExocyclic(first, second) && addExocyclic(second, first));
    }

    private boolean addExocyclic(int atom, int outer) {
        if (elements[outer] != CARBON) {
            rings.withdrawElectron(atom);
        }
        return ringNeighbors[atom] == 0 || elements[atom] != NITROGEN;
    }
}
