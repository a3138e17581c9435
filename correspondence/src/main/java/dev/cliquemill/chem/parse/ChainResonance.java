package dev.cliquemill.chem.parse;

import static dev.cliquemill.chem.parse.Valence.ARSENIC;
import static dev.cliquemill.chem.parse.Valence.CARBON;
import static dev.cliquemill.chem.parse.Valence.NITROGEN;
import static dev.cliquemill.chem.parse.Valence.OXYGEN;
import static dev.cliquemill.chem.parse.Valence.PHOSPHORUS;
import static dev.cliquemill.chem.parse.Valence.SELENIUM;
import static dev.cliquemill.chem.parse.Valence.SULFUR;
import static dev.cliquemill.chem.parse.Valence.charge;
import static dev.cliquemill.chem.parse.Valence.drawn;
import static dev.cliquemill.chem.parse.Valence.element;
import static dev.cliquemill.chem.parse.Valence.fill;
import static dev.cliquemill.chem.parse.Valence.heavyNeighbors;
import static dev.cliquemill.chem.parse.Valence.isOpen;
import static dev.cliquemill.chem.parse.Valence.openBonds;
import static dev.cliquemill.chem.parse.Valence.usual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/** Gives orders to the aromatic bonds outside rings, with which some programs draw carboxylates, amidiniums and such. */
final class ChainResonance {
    private ChainResonance() {}

    static void resolve(IAtomContainer molecule) throws InvalidMoleculeException {
        for (IAtom atom : molecule.atoms()) {
            List<IAtom> ends = new ArrayList<>();
            for (IBond bond : atom.bonds()) {
                if (isOpen(bond) && !bond.isInRing()) {
                    ends.add(bond.getOther(atom));
                }
            }
            if (ends.size() > 1
                    && openBonds(atom) == ends.size()
                    && ends.stream().allMatch(ChainResonance::isEnd)) {
                resolve(atom, ends);
            }
        }
        for (IBond bond : molecule.bonds()) {
            if (isOpen(bond) && !bond.isInRing()) {
                if (!isInAromaticRing(bond.getBegin()) || !isInAromaticRing(bond.getEnd())) {
                    throw new InvalidMoleculeException("bond " + (bond.getIndex() + 1)
                            + " is aromatic, but not in a ring or a group like carboxylate. Give it a definite order.");
                }
                bond.setOrder(IBond.Order.SINGLE);
                bond.setIsAromatic(false);
            }
        }
    }

    private static void resolve(IAtom center, List<IAtom> ends) throws InvalidMoleculeException {
        int valence = switch (element(center)) {
            case CARBON, NITROGEN -> 4;
            case PHOSPHORUS, ARSENIC -> 5;
            case SULFUR, SELENIUM -> center.getBondCount() == 4 ? 6 : 4;
            default -> 0;
        };
        int doubles = Math.min(valence - drawn(center), element(center) == SULFUR ? 2 : 1);
        ends.sort(Comparator.comparingInt((IAtom end) -> -charge(end))
                .thenComparing(end -> element(end) == NITROGEN || end.getBondCount() > 1)
                .thenComparingInt(Valence::heavyNeighbors)
                .thenComparingInt(Valence::element));
        if (doubles < 0 || valence == 0) {
            throw new InvalidMoleculeException("the aromatic bonds of atom " + (center.getIndex() + 1)
                    + " are not in a ring, and have no clear orders. Write single and double bonds.");
        }
        boolean amidinium = element(center) == CARBON && ends.stream().allMatch(end -> element(end) == NITROGEN);
        boolean hasHydrogenAtoms = ends.stream().anyMatch(end -> end.getBondCount() > heavyNeighbors(end));
        for (int i = 0; i < ends.size(); i++) {
            IAtom end = ends.get(i);
            IBond bond = center.getBond(end);
            bond.setOrder(i < doubles ? IBond.Order.DOUBLE : IBond.Order.SINGLE);
            bond.setIsAromatic(false);
            end.setIsAromatic(false);
            if (i < doubles) {
                boolean protonated = amidinium && !hasHydrogenAtoms;
                end.setFormalCharge(0);
                end.setFormalCharge(protonated || drawn(end) > usual(end) ? 1 : 0);
            } else if (element(end) != NITROGEN && end.getBondCount() == 1) {
                end.setFormalCharge(-1);
            }
            fill(end);
        }
        center.setIsAromatic(false);
        center.setFormalCharge(element(center) == NITROGEN ? 1 : 0);
        fill(center);
    }

    private static boolean isEnd(IAtom atom) {
        int element = element(atom);
        return openBonds(atom) == 1 && (element == NITROGEN || element == OXYGEN || element == SULFUR);
    }

    private static boolean isInAromaticRing(IAtom atom) {
        for (IBond bond : atom.bonds()) {
            if (isOpen(bond) && bond.isInRing()) {
                return true;
            }
        }
        return false;
    }
}
