package dev.cliquemill.chem.parse;

import static dev.cliquemill.chem.parse.Valence.ANTIMONY;
import static dev.cliquemill.chem.parse.Valence.ARSENIC;
import static dev.cliquemill.chem.parse.Valence.BROMINE;
import static dev.cliquemill.chem.parse.Valence.CARBON;
import static dev.cliquemill.chem.parse.Valence.CHLORINE;
import static dev.cliquemill.chem.parse.Valence.IODINE;
import static dev.cliquemill.chem.parse.Valence.NITROGEN;
import static dev.cliquemill.chem.parse.Valence.OXYGEN;
import static dev.cliquemill.chem.parse.Valence.PHOSPHORUS;
import static dev.cliquemill.chem.parse.Valence.SELENIUM;
import static dev.cliquemill.chem.parse.Valence.SULFUR;
import static dev.cliquemill.chem.parse.Valence.TELLURIUM;
import static dev.cliquemill.chem.parse.Valence.addCharge;
import static dev.cliquemill.chem.parse.Valence.charge;
import static dev.cliquemill.chem.parse.Valence.connections;
import static dev.cliquemill.chem.parse.Valence.drawn;
import static dev.cliquemill.chem.parse.Valence.element;
import static dev.cliquemill.chem.parse.Valence.heavyNeighbors;
import static dev.cliquemill.chem.parse.Valence.implicitHydrogens;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IBond.Order;

/**
 * Redraws each group that can be drawn with or without separated charges in one way. Nitrogen keeps its octet, and so
 * do the oxoacids of halogens, as RDKit writes them. Sulfur, phosphorus and their kin get double bonds.
 */
final class Dipoles {
    /** The far ends of a dipole, those that hold a negative charge best coming first. */
    private static final int[] ENDS = {OXYGEN, SULFUR, SELENIUM, NITROGEN, CARBON};

    private Dipoles() {}

    /** The molecule must have a Kekulé structure, and its rings marked. */
    static void standardize(IAtomContainer molecule) {
        for (IAtom atom : molecule.atoms()) {
            switch (element(atom)) {
                case NITROGEN -> nitrogen(atom);
                case PHOSPHORUS -> phosphorus(atom);
                case SULFUR, SELENIUM, TELLURIUM, ARSENIC, ANTIMONY -> join(atom);
                case CHLORINE, BROMINE, IODINE -> halogen(atom);
                default -> {}
            }
        }
    }

    private static void nitrogen(IAtom atom) {
        int valence = drawn(atom) + implicitHydrogens(atom);
        if (valence == 5 && charge(atom) == 0) {
            IBond azo = find(atom, Order.TRIPLE, end -> element(end) == NITROGEN && charge(end) == 0);
            IBond best = bestEnd(atom, Order.DOUBLE, 0);
            IBond bond = best == null || (azo != null && element(best.getOther(atom)) != OXYGEN) ? azo : best;
            if (bond != null) {
                shift(bond, atom, -1);
            }
        } else if (valence == 4 && charge(atom) == 1) {
            moveChargeOutward(atom);
        } else if (valence == 3 && charge(atom) == 0 && atom.getBondCount() == 2) {
            IBond isocyanide = find(atom, Order.DOUBLE, Dipoles::isCarbene);
            if (isocyanide != null) {
                isocyanide.setOrder(Order.TRIPLE);
                addCharge(atom, 1);
                addCharge(isocyanide.getOther(atom), -1);
            }
        }
    }

    private static boolean isCarbene(IAtom atom) {
        return element(atom) == CARBON && charge(atom) == 0 && connections(atom) == 1;
    }

    /** Of the resonance forms of an azide, a diazo group, a nitrone or a nitrile oxide, takes that with a charged end. */
    private static void moveChargeOutward(IAtom atom) {
        Predicate<IAtom> inner = end -> charge(end) == -1 && (element(end) == CARBON || element(end) == NITROGEN);
        Predicate<IAtom> oxygen = end -> element(end) == OXYGEN && connections(end) == 1;
        IBond from = find(atom, Order.SINGLE, inner);
        IBond to = find(atom, Order.DOUBLE, oxygen);
        if (from == null) {
            from = find(atom, Order.DOUBLE, inner);
        } else if (to == null) {
            to = find(atom, Order.TRIPLE, end -> element(end) == NITROGEN && charge(end) == 0);
        }
        // The anion of a nitro compound stays, since it then matches its acid.
        if (from != null && to != null && find(atom, Order.SINGLE, oxygen) == null) {
            shift(from, atom, 1);
            shift(to, atom, -1);
        }
    }

    private static void phosphorus(IAtom atom) {
        join(atom);
        if (charge(atom) == 0 && atom.getBondCount() == 3 && drawn(atom) == 5) {
            IBond oxo = find(atom, Order.DOUBLE, end -> element(end) == OXYGEN && charge(end) == 0);
            IBond ylide = find(atom, Order.DOUBLE, end -> element(end) == CARBON || element(end) == NITROGEN);
            if (oxo != null && ylide != null) {
                shift(oxo, atom, -1);
            }
        }
    }

    private static void halogen(IAtom atom) {
        for (IBond bond : atom.bonds()) {
            if (element(bond.getOther(atom)) != OXYGEN) {
                join(atom);
                return;
            }
        }
        for (IBond bond : atom.bonds()) {
            if (bond.getOrder() == Order.DOUBLE) {
                shift(bond, atom, -1);
            }
        }
    }

    private static void join(IAtom atom) {
        while (charge(atom) > 0) {
            IBond bond = bestEnd(atom, Order.SINGLE, -1);
            if (bond == null) {
                return;
            }
            shift(bond, atom, 1);
        }
    }

    /** Null if there is no such bond, or if only the order of the atoms could choose among unlike ones. */
    private static @Nullable IBond bestEnd(IAtom atom, Order order, int charge) {
        for (int element : ENDS) {
            Predicate<IAtom> fits = end -> element(end) == element && charge(end) == charge;
            IBond terminal = find(atom, order, fits.and(end -> heavyNeighbors(end) == 1));
            if (terminal != null) {
                return terminal;
            }
            IBond first = find(atom, order, fits);
            if (first != null) {
                return find(atom, order, fits.and(end -> !first.contains(end))) == null ? first : null;
            }
        }
        return null;
    }

    private static @Nullable IBond find(IAtom atom, Order order, Predicate<IAtom> end) {
        for (IBond bond : atom.bonds()) {
            if (bond.getOrder() == order && end.test(bond.getOther(atom))) {
                return bond;
            }
        }
        return null;
    }

    /** Raises the order by one with a lone pair of the far end, or lowers it by giving that end a pair. */
    private static void shift(IBond bond, IAtom center, int change) {
        bond.setOrder(
                switch (bond.getOrder().numeric() + change) {
                    case 1 -> Order.SINGLE;
                    case 2 -> Order.DOUBLE;
                    default -> Order.TRIPLE;
                });
        addCharge(center, -change);
        addCharge(bond.getOther(center), change);
    }
}
