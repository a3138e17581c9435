package dev.cliquemill.chem.parse;

import static dev.cliquemill.chem.parse.Valence.NITROGEN;
import static dev.cliquemill.chem.parse.Valence.charge;
import static dev.cliquemill.chem.parse.Valence.drawn;
import static dev.cliquemill.chem.parse.Valence.element;
import static dev.cliquemill.chem.parse.Valence.heavyNeighbors;
import static dev.cliquemill.chem.parse.Valence.isOpen;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/** Atoms that a record connects by aromatic bonds, without saying which of its nitrogens are like pyrrole's. */
final class AromaticSystem {
    private static final int MOST_TAUTOMERS_TRIED = 4096;

    /** From the size of a porphyrin's inner ring, tautomers that both fit the record can be different graphs. */
    private static final int MACROCYCLE = 16;

    /** How well a tautomer's aromaticity agrees with the record, the best first. */
    private enum Agreement {
        EXACT,
        /** It has the record's aromatic bonds, and others between their atoms. */
        BONDS,
        /** Only the atoms are aromatic: programs differ on the bond between azulene's rings. */
        ATOMS,
        NONE
    }

    private final IAtomContainer container;
    private final List<IAtom> atoms = new ArrayList<>();
    private final List<IBond> bonds = new ArrayList<>();

    /** Single bonds between the atoms. CDK may make one double in a Kekulé structure. */
    private final List<IBond> chords = new ArrayList<>();

    private AromaticSystem(IAtomContainer container, IAtom start, boolean[] seen) {
        this.container = container;
        seen[start.getIndex()] = true;
        atoms.add(start);
        for (int next = 0; next < atoms.size(); next++) {
            IAtom atom = atoms.get(next);
            for (IBond bond : atom.bonds()) {
                IAtom other = bond.getOther(atom);
                if (isOpen(bond) && other.getIndex() > atom.getIndex()) {
                    bonds.add(bond);
                }
                if (isOpen(bond) && !seen[other.getIndex()]) {
                    seen[other.getIndex()] = true;
                    atoms.add(other);
                }
            }
        }
        for (IAtom atom : atoms) {
            for (IBond bond : atom.bonds()) {
                if (bond.getOrder() == IBond.Order.SINGLE && bond.isInRing() && atoms.contains(bond.getOther(atom))) {
                    chords.add(bond);
                }
            }
        }
    }

    static List<AromaticSystem> all(IAtomContainer container) {
        List<AromaticSystem> systems = new ArrayList<>();
        boolean[] seen = new boolean[container.getAtomCount()];
        for (IAtom start : container.atoms()) {
            if (start.isAromatic() && !seen[start.getIndex()]) {
                systems.add(new AromaticSystem(container, start, seen));
            }
        }
        return systems;
    }

    /** A closed system has single bonds, and so takes no part in the search for another's structure. */
    void setOpen(boolean open) {
        atoms.forEach(atom -> atom.setIsAromatic(open));
        chords.forEach(chord -> chord.setOrder(IBond.Order.SINGLE));
        for (IBond bond : bonds) {
            bond.setOrder(open ? IBond.Order.UNSET : IBond.Order.SINGLE);
            bond.setIsAromatic(open);
        }
    }

    /** Gives a hydrogen or a charge to the fewest nitrogens that agree best with the record. */
    void settleNitrogens(Kekule.Unstated unstated) throws InvalidMoleculeException {
        List<IAtom> doubtful = atoms.stream()
                .filter(atom -> element(atom) == NITROGEN && charge(atom) == 0 && drawn(atom) == atom.getBondCount())
                .filter(atom -> atom.getBondCount() == 2 || unstated != Kekule.Unstated.HYDROGENS)
                .sorted(Comparator.comparingInt(IAtom::getBondCount).thenComparingInt(IAtom::getIndex))
                .toList();
        boolean hydrogensDrawn = atoms.stream()
                .anyMatch(atom -> element(atom) == NITROGEN && heavyNeighbors(atom) < atom.getBondCount());
        Agreement best = Agreement.NONE;
        BitSet chosen = new BitSet();
        Set<BitSet> graphs = new HashSet<>();
        List<BitSet> choices = new ArrayList<>(List.of(new BitSet()));
        for (int next = 0; next < choices.size(); next++) {
            BitSet choice = choices.get(next);
            choose(doubtful, choice, unstated);
            Agreement agreement = kekulize();
            if (agreement == Agreement.EXACT && (atoms.size() < MACROCYCLE || (hydrogensDrawn && next == 0))) {
                return;
            }
            if (agreement.compareTo(best) < 0) {
                best = agreement;
                chosen = choice;
                graphs.clear();
            }
            if (agreement == best) {
                graphs.add(aromaticBonds());
            }
            for (int i = choice.length(); i < doubtful.size() && choices.size() < MOST_TAUTOMERS_TRIED; i++) {
                BitSet larger = (BitSet) choice.clone();
                larger.set(i);
                choices.add(larger);
            }
        }
        if (best == Agreement.NONE) {
            throw new InvalidMoleculeException(
                    "its aromatic bonds have no Kekulé structure that is aromatic. Write single and double bonds.");
        }
        if (graphs.size() > 1) {
            throw new InvalidMoleculeException("its aromatic bonds fit several molecules. "
                    + "Write the hydrogens of its ring nitrogens, or single and double bonds.");
        }
        choose(doubtful, chosen, unstated);
    }

    private static void choose(List<IAtom> nitrogens, BitSet choice, Kekule.Unstated unstated) {
        for (int i = 0; i < nitrogens.size(); i++) {
            IAtom atom = nitrogens.get(i);
            int chosen = choice.get(i) ? 1 : 0;
            if (atom.getBondCount() == 3) {
                atom.setFormalCharge(chosen);
            } else if (unstated == Kekule.Unstated.CHARGES) {
                atom.setFormalCharge(-chosen);
            } else {
                atom.setImplicitHydrogenCount(chosen);
            }
        }
    }

    private Agreement kekulize() {
        Aromaticity.clear(container);
        setOpen(true);
        if (!Kekule.assign(container)) {
            return Agreement.NONE;
        }
        Huckel.perceiveAsDrawn(container);
        if (!bonds.stream().allMatch(IBond::isAromatic)) {
            return atoms.stream().allMatch(IAtom::isAromatic) || touchesSulfone() ? Agreement.ATOMS : Agreement.NONE;
        }
        return chords.stream().anyMatch(IBond::isAromatic) ? Agreement.BONDS : Agreement.EXACT;
    }

    private BitSet aromaticBonds() {
        BitSet aromatic = new BitSet();
        container.bonds().forEach(bond -> aromatic.set(bond.getIndex(), bond.isAromatic()));
        return aromatic;
    }

    /** Some programs take a ring with a sulfone for aromatic. */
    private boolean touchesSulfone() {
        for (IAtom atom : atoms) {
            for (IBond bond : atom.bonds()) {
                if (bond.isInRing() && Kekule.isSulfone(bond.getOther(atom)) && !atom.isAromatic()) {
                    return true;
                }
            }
        }
        return false;
    }
}
