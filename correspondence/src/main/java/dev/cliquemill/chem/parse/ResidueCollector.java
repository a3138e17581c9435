package dev.cliquemill.chem.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Groups the atoms of one model into residues, keeping only the first alternate location of each. */
final class ResidueCollector {
    /** What an atom's record says about its residue. */
    record ResidueKey(String chain, int number, String insertion, String name, boolean hetero) {}

    private record AtomPosition(String chain, int number, String insertion) {}

    private record Group(ResidueKey key, List<Residue.Atom> atoms) {}

    /** Less than lies between the first atoms of two amino acids, and more than between two locations of one. */
    private static final double NEXT_RESIDUE = 2.4;

    private final List<Group> groups = new ArrayList<>();
    private final Map<AtomPosition, Group> latest = new HashMap<>();
    private @Nullable ResidueKey previous;

    /** Says that a molecule ends here, so that the next may have the same name and number. */
    void interrupt() {
        previous = null;
    }

    void add(ResidueKey key, boolean alternate, Residue.Atom atom) throws InvalidStructureException {
        if (!(Math.abs(atom.x()) + Math.abs(atom.y()) + Math.abs(atom.z()) < 1e9)) {
            throw new InvalidStructureException(
                    "atom " + atom.name() + " of " + key.name() + " " + key.number() + " has an impossible coordinate");
        }
        AtomPosition position = new AtomPosition(key.chain(), key.number(), key.insertion());
        Group group = latest.get(position);
        if (group != null && alternate) {
            // Alternates may even be different amino acids at one position.
            boolean otherResidue = !group.key().name().equals(key.name());
            if (otherResidue
                    ? key.number() != Residue.NO_NUMBER && group.key().hetero() == key.hetero()
                    : has(group, atom.name())) {
                return;
            }
        }
        boolean continued = key.equals(previous);
        previous = key;
        if (group == null || !group.key().equals(key) || startsAnother(group, atom, continued)) {
            group = new Group(key, new ArrayList<>());
            groups.add(group);
            latest.put(position, group);
        }
        // Some programs keep the alternate locations and drop their letters.
        if (!(atom.isHeavy() && ResidueNames.isAminoAcid(key.name()) && has(group, atom.name()))) {
            group.atoms().add(atom);
        }
    }

    /** Numbers wrap around, are left out, or are used again in a blank chain. An atom's name then comes twice. */
    private static boolean startsAnother(Group group, Residue.Atom atom, boolean continued) {
        if (!continued) {
            return has(group, atom.name());
        }
        Residue.Atom first = group.atoms().get(0);
        if (!first.name().equals(atom.name())) {
            return false;
        }
        if (ResidueNames.isAminoAcid(group.key().name())) {
            return first.distance(atom) > NEXT_RESIDUE;
        }
        // Open Babel names a ligand's atoms by their elements alone.
        boolean bareNames = group.atoms().stream().allMatch(one -> one.name().equalsIgnoreCase(one.element()));
        boolean ion = group.atoms().size() == 1 && !atom.element().equals("C") && first.distance(atom) > NEXT_RESIDUE;
        return group.key().number() == Residue.NO_NUMBER && (ion || !bareNames);
    }

    List<Residue> residues() {
        List<Residue> residues = new ArrayList<>();
        Map<AtomPosition, Residue.Atom> alphas = new HashMap<>();
        for (Group group : groups) {
            ResidueKey key = group.key();
            Residue residue =
                    new Residue(key.chain(), key.number(), key.insertion(), key.name(), key.hetero(), group.atoms());
            Residue.Atom alpha = ResidueNames.isAminoAcid(key.name()) ? residue.atom("CA") : null;
            Residue.Atom earlier = alpha == null
                    ? null
                    : alphas.put(new AtomPosition(key.chain(), key.number(), key.insertion()), alpha);
            // A second amino acid in the very place of another is an alternate that has lost its letter.
            if (alpha == null || earlier == null || earlier.distance(alpha) > NEXT_RESIDUE) {
                residues.add(residue);
            }
        }
        return residues;
    }

    private static boolean has(Group group, String atomName) {
        return group.atoms().stream().anyMatch(atom -> atom.name().equals(atomName));
    }
}
