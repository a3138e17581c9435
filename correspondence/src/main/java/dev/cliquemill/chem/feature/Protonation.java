package dev.cliquemill.chem.feature;

import java.util.Set;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/** Takes back the protons that a drawing has added or removed. Atoms keep their numbers. */
final class Protonation {
    private static final Set<String> ACIDIC_OR_BASIC = Set.of("N", "O", "S", "Se", "F", "Cl", "Br", "I");

    private Protonation() {}

    /** Charges that a neighbor balances, as in a nitro group, stay. So does that of a quaternary nitrogen. */
    static void neutralize(IAtomContainer molecule) {
        for (IAtom atom : molecule.atoms()) {
            if (Math.abs(atom.getFormalCharge()) != 1
                    || !ACIDIC_OR_BASIC.contains(atom.getSymbol())
                    || isBalanced(atom)) {
                continue;
            }
            if (atom.getFormalCharge() < 0) {
                atom.setImplicitHydrogenCount(atom.getImplicitHydrogenCount() + 1);
                atom.setFormalCharge(0);
            } else if (removeProton(molecule, atom) || removeProtonOfAmidinium(molecule, atom)) {
                atom.setFormalCharge(0);
            }
        }
    }

    private static boolean isBalanced(IAtom atom) {
        for (IBond bond : atom.bonds()) {
            if (bond.getOther(atom).getFormalCharge() * atom.getFormalCharge() < 0) {
                return true;
            }
        }
        return false;
    }

    /** The charge may be drawn on the nitrogen that has no hydrogen. The double bond then goes to the other. */
    private static boolean removeProtonOfAmidinium(IAtomContainer molecule, IAtom cation) {
        for (IBond imine : cation.bonds()) {
            IAtom center = imine.getOther(cation);
            for (IBond amine : center.bonds()) {
                IAtom other = amine.getOther(center);
                if (imine.getOrder() == IBond.Order.DOUBLE
                        && amine.getOrder() == IBond.Order.SINGLE
                        && imine.isAromatic() == amine.isAromatic()
                        && other.getSymbol().equals("N")
                        && other.getFormalCharge() == 0
                        && removeProton(molecule, other)) {
                    imine.setOrder(IBond.Order.SINGLE);
                    amine.setOrder(IBond.Order.DOUBLE);
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean removeProton(IAtomContainer molecule, IAtom atom) {
        if (atom.getImplicitHydrogenCount() > 0) {
            atom.setImplicitHydrogenCount(atom.getImplicitHydrogenCount() - 1);
            return true;
        }
        for (IBond bond : atom.bonds()) {
            if (Ligands.element(bond.getOther(atom)) == 1) {
                molecule.removeBond(bond);
                return true;
            }
        }
        return false;
    }
}
