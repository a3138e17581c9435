package dev.cliquemill.chem.parse;

import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IBond;

/** Counts of an atom's bonds, hydrogens and charge. Whatever CDK has left unset counts as 0. */
final class Valence {
    static final int HYDROGEN = 1;
    static final int BORON = 5;
    static final int CARBON = 6;
    static final int NITROGEN = 7;
    static final int OXYGEN = 8;
    static final int FLUORINE = 9;
    static final int SILICON = 14;
    static final int PHOSPHORUS = 15;
    static final int SULFUR = 16;
    static final int CHLORINE = 17;
    static final int ARSENIC = 33;
    static final int SELENIUM = 34;
    static final int BROMINE = 35;
    static final int ANTIMONY = 51;
    static final int TELLURIUM = 52;
    static final int IODINE = 53;

    private Valence() {}

    static int element(IAtom atom) {
        return orZero(atom.getAtomicNumber());
    }

    static int charge(IAtom atom) {
        return orZero(atom.getFormalCharge());
    }

    static int implicitHydrogens(IAtom atom) {
        return orZero(atom.getImplicitHydrogenCount());
    }

    static void addCharge(IAtom atom, int change) {
        atom.setFormalCharge(charge(atom) + change);
    }

    /** Neighbors, implicit hydrogens included. */
    static int connections(IAtom atom) {
        return atom.getBondCount() + implicitHydrogens(atom);
    }

    static int heavyNeighbors(IAtom atom) {
        int count = 0;
        for (IBond bond : atom.bonds()) {
            count += element(bond.getOther(atom)) == HYDROGEN ? 0 : 1;
        }
        return count;
    }

    /** Whether the bond is aromatic or delocalized in the input, and has no order yet. */
    static boolean isOpen(IBond bond) {
        return bond.getOrder() == null || bond.getOrder() == IBond.Order.UNSET;
    }

    static int openBonds(IAtom atom) {
        int count = 0;
        for (IBond bond : atom.bonds()) {
            count += isOpen(bond) ? 1 : 0;
        }
        return count;
    }

    /** The sum of the bond orders, an open bond counting 1. */
    static int drawn(IAtom atom) {
        int sum = 0;
        for (IBond bond : atom.bonds()) {
            sum += isOpen(bond) ? 1 : bond.getOrder().numeric();
        }
        return sum;
    }

    /** The lowest valence of the element at the atom's charge; 0 for a metal. */
    static int usual(IAtom atom) {
        return switch (element(atom)) {
            case BORON -> 3 - charge(atom);
            case CARBON, SILICON -> 4 - Math.abs(charge(atom));
            case NITROGEN, PHOSPHORUS, ARSENIC -> 3 + charge(atom);
            case OXYGEN, SULFUR, SELENIUM, TELLURIUM -> 2 + charge(atom);
            case FLUORINE, CHLORINE, BROMINE, IODINE -> 1 + charge(atom);
            default -> 0;
        };
    }

    /** Gives the atom the implicit hydrogens that its bonds leave room for. */
    static void fill(IAtom atom) {
        int room = usual(atom) - drawn(atom);
        boolean expands = element(atom) == PHOSPHORUS || element(atom) == SULFUR;
        atom.setImplicitHydrogenCount(room < 0 && expands ? -room % 2 : Math.max(0, room));
    }

    /** Makes of a dative bond, which is single by now, the charges that it stands for. */
    static void donate(IAtom donor, IAtom acceptor) {
        addCharge(donor, 1);
        addCharge(acceptor, -1);
        if (usual(acceptor) > 0) {
            fill(acceptor);
        }
    }

    private static int orZero(@Nullable Integer value) {
        return value == null ? 0 : value;
    }
}
