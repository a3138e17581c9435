package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.parse.Residue;
import dev.cliquemill.chem.parse.ResidueNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * Which residues of a structure form its chains. Those are the ordinary ones, and whatever continues their backbone:
 * modified residues and caps. An inhibitor that is bonded to a side chain is not among them.
 */
final class Polymer {
    private record PlacedAtom(Residue residue, Residue.Atom atom) {}

    private record GridCell(int x, int y, int z) {}

    /** Above a peptide or phosphodiester bond, and below the distance of a metal or a hydrogen bond. */
    private static final double LONGEST_BOND = 1.8;

    private static final Set<String> BACKBONE_LINKS = Set.of("N", "C", "P", "O3'", "O3*");
    private static final Set<String> STUB_ATOMS = Set.of("N", "CA", "C", "O", "OXT", "CB", "CG");

    private final List<Residue> residues;
    private final Map<GridCell, List<PlacedAtom>> grid = new HashMap<>();
    private final Set<Residue> chains = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Residue> glycans = Collections.newSetFromMap(new IdentityHashMap<>());

    Polymer(List<Residue> residues) {
        this.residues = residues;
        residues.stream().filter(Polymer::isOrdinary).forEach(chains::add);
        for (Residue residue : residues) {
            if (!ResidueNames.isWater(residue.name())) {
                for (Residue.Atom atom : residue.atoms()) {
                    if (atom.isHeavy() && (!chains.contains(residue) || BACKBONE_LINKS.contains(atom.name()))) {
                        grid.computeIfAbsent(cell(atom), any -> new ArrayList<>())
                                .add(new PlacedAtom(residue, atom));
                    }
                }
            }
        }
        spread(chains, (residue, atom) -> BACKBONE_LINKS.contains(atom.name()));
        spread(glycans, (residue, atom) -> glycans.contains(residue) || isAmideOfAsparagine(residue, atom));
    }

    List<Residue> residues() {
        return residues;
    }

    boolean isInChain(Residue residue) {
        return chains.contains(residue);
    }

    /** Whether it hangs on an asparagine, directly or through other sugars. */
    boolean isLinkedGlycan(Residue residue) {
        return glycans.contains(residue);
    }

    /** Whether it gives points. A modified residue does only if it is written as ATOM. */
    boolean isProtein(Residue residue) {
        return isInChain(residue)
                && residue.atom("CA") != null
                && (!residue.hetero() || ResidueNames.isAminoAcid(residue.name()));
    }

    /** Needs no bonds, since a pocket that was cut out or a trace of alpha carbons has none. */
    private static boolean isOrdinary(Residue residue) {
        if (residue.hetero() && !residue.name().equals("MSE")) {
            return false;
        }
        Residue.Atom alpha = residue.atom("CA");
        if (ResidueNames.isAminoAcid(residue.name()) || ResidueNames.isNucleotide(residue.name())) {
            return true;
        }
        // Calcium is also named CA, and is sometimes written as ATOM.
        return alpha != null
                && !residue.name().matches("(?i)CA[L2+]*")
                && residue.atoms().stream().allMatch(atom -> !atom.isHeavy() || STUB_ATOMS.contains(atom.name()));
    }

    private static boolean isAmideOfAsparagine(Residue residue, Residue.Atom atom) {
        return atom.name().equals("ND2")
                && ResidueNames.standard(residue.name()).equals("ASN");
    }

    /** Adds the residues that the chains reach through such atoms. An atom whose bond goes to a chain has no other. */
    private void spread(Set<Residue> reached, BiPredicate<Residue, Residue.Atom> links) {
        Deque<Residue> open =
                new ArrayDeque<>(residues.stream().filter(chains::contains).toList());
        while (!open.isEmpty()) {
            Residue residue = open.remove();
            for (Residue.Atom atom : residue.atoms()) {
                if (atom.isHeavy() && links.test(residue, atom)) {
                    List<Residue> bonded = bondedTo(residue, atom);
                    if (bonded.stream().noneMatch(chains::contains)) {
                        bonded.stream().filter(reached::add).forEach(open::add);
                    }
                }
            }
        }
    }

    private List<Residue> bondedTo(Residue residue, Residue.Atom atom) {
        List<Residue> bonded = new ArrayList<>();
        GridCell at = cell(atom);
        for (int i = 0; i < 27; i++) {
            GridCell near = new GridCell(at.x + i % 3 - 1, at.y + i / 3 % 3 - 1, at.z + i / 9 - 1);
            for (PlacedAtom other : grid.getOrDefault(near, List.of())) {
                if (other.atom.distance(atom) <= LONGEST_BOND && !other.residue.equals(residue)) {
                    bonded.add(other.residue);
                }
            }
        }
        return bonded;
    }

    private static GridCell cell(Residue.Atom atom) {
        return new GridCell((int) Math.floor(atom.x() / LONGEST_BOND), (int) Math.floor(atom.y() / LONGEST_BOND), (int)
                Math.floor(atom.z() / LONGEST_BOND));
    }
}
