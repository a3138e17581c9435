package dev.cliquemill.chem.parse;

import static dev.cliquemill.chem.parse.Valence.BORON;
import static dev.cliquemill.chem.parse.Valence.CARBON;
import static dev.cliquemill.chem.parse.Valence.NITROGEN;
import static dev.cliquemill.chem.parse.Valence.OXYGEN;
import static dev.cliquemill.chem.parse.Valence.PHOSPHORUS;
import static dev.cliquemill.chem.parse.Valence.SULFUR;
import static dev.cliquemill.chem.parse.Valence.charge;
import static dev.cliquemill.chem.parse.Valence.drawn;
import static dev.cliquemill.chem.parse.Valence.element;
import static dev.cliquemill.chem.parse.Valence.fill;
import static dev.cliquemill.chem.parse.Valence.heavyNeighbors;
import static dev.cliquemill.chem.parse.Valence.openBonds;
import static dev.cliquemill.chem.parse.Valence.usual;

import java.util.ArrayList;
import java.util.List;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/** Works out the charges, hydrogens and bond orders that MOL2 leaves to its atom types. */
final class SybylTypes {
    private SybylTypes() {}

    static void complete(IAtomContainer molecule) throws InvalidMoleculeException {
        // Files have all hydrogens, the polar ones or none. With all, an atom that lacks one is an anion.
        molecule.atoms().forEach(SybylTypes::openDelocalizedBonds);
        boolean allHydrogens = hasAllHydrogens(molecule);
        for (IAtom atom : molecule.atoms()) {
            if (openBonds(atom) == 0) {
                if (charge(atom) == 0) {
                    atom.setFormalCharge(impliedCharge(atom, allHydrogens));
                }
                fill(atom);
            }
        }
        Kekule.complete(molecule, allHydrogens ? Kekule.Unstated.CHARGES : Kekule.Unstated.BOTH);
        for (IAtom atom : molecule.atoms()) {
            requireFit(atom);
            atom.setAtomTypeName(null);
        }
    }

    private static boolean hasAllHydrogens(IAtomContainer molecule) {
        boolean any = false;
        for (IAtom atom : molecule.atoms()) {
            if (element(atom) == CARBON && !isIsocyanide(atom)) {
                if (drawn(atom) + Math.min(1, openBonds(atom)) < usual(atom)) {
                    return false;
                }
                any |= atom.getBondCount() > heavyNeighbors(atom);
            }
        }
        return any;
    }

    private static boolean isIsocyanide(IAtom atom) {
        return drawn(atom) == 3 && endsAtNitrogenCation(atom);
    }

    /** Some programs give the bonds of a carboxylate or an amidinium one order, single or double. */
    private static void openDelocalizedBonds(IAtom atom) {
        boolean cation = atom.getAtomTypeName().equals("c.cat");
        List<IBond> bonds = new ArrayList<>();
        for (IBond bond : atom.bonds()) {
            IAtom end = bond.getOther(atom);
            if (cation ? element(end) == NITROGEN : end.getAtomTypeName().equals("o.co2")) {
                bonds.add(bond);
            }
        }
        boolean alike = bonds.stream().map(IBond::getOrder).distinct().count() == 1;
        if (bonds.size() > 1 && alike && bonds.stream().noneMatch(IBond::isInRing)) {
            bonds.forEach(bond -> bond.setOrder(IBond.Order.UNSET));
        }
    }

    private static int impliedCharge(IAtom atom, boolean allHydrogens) {
        int excess = drawn(atom) - usual(atom);
        String type = atom.getAtomTypeName();
        return switch (element(atom)) {
            case CARBON -> isIsocyanide(atom) ? -1 : 0;
            case BORON -> excess == 1 ? -1 : 0;
            case NITROGEN, OXYGEN, SULFUR -> {
                if (excess == -1 && (allHydrogens || type.equals("o.co2") || endsAtNitrogenCation(atom))) {
                    yield -1;
                }
                yield excess == 1 || type.equals("n.4") ? 1 : 0;
            }
            case PHOSPHORUS -> excess == 1 && atom.getBondCount() == 4 ? 1 : 0;
            default -> 0;
        };
    }

    /** As the last atom of a nitro group, an N-oxide or an azide does. */
    private static boolean endsAtNitrogenCation(IAtom atom) {
        if (atom.getBondCount() != 1) {
            return false;
        }
        IAtom center = atom.bonds().iterator().next().getOther(atom);
        return element(center) == NITROGEN && drawn(center) == 4;
    }

    /** Refuses an atom whose type and bonds tell of different molecules. */
    private static void requireFit(IAtom atom) throws InvalidMoleculeException {
        int multiple = drawn(atom) - atom.getBondCount();
        boolean fits = switch (atom.getAtomTypeName()) {
            case "c.3" -> multiple == 0;
            case "c.2", "c.ar", "c.cat" -> multiple > 0 || charge(atom) != 0;
            case "c.1" -> multiple == 2;
            case "o.2" -> multiple > 0 || charge(atom) != 0 || atom.getBondCount() == 2;
            default -> true;
        };
        boolean secondRow = element(atom) == CARBON || element(atom) == OXYGEN;
        if (!fits || (secondRow && drawn(atom) > usual(atom))) {
            throw new InvalidMoleculeException("the bonds of atom " + (atom.getIndex() + 1) + " do not fit its type "
                    + atom.getSymbol() + atom.getAtomTypeName().substring(1));
        }
    }
}
