package dev.cliquemill.chem.parse;

import static dev.cliquemill.chem.parse.Valence.CARBON;
import static dev.cliquemill.chem.parse.Valence.SELENIUM;
import static dev.cliquemill.chem.parse.Valence.SULFUR;
import static dev.cliquemill.chem.parse.Valence.charge;
import static dev.cliquemill.chem.parse.Valence.drawn;
import static dev.cliquemill.chem.parse.Valence.element;
import static dev.cliquemill.chem.parse.Valence.openBonds;
import static dev.cliquemill.chem.parse.Valence.usual;

import java.util.List;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.aromaticity.Kekulization;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/** Gives definite bond orders to the aromatic input that CDK's readers leave without them. */
final class Kekule {
    enum Unstated {
        HYDROGENS,
        CHARGES,
        BOTH
    }

    private Kekule() {}

    /** Makes single the ring bonds of each sulfur written as {@code s(=O)=O}. Returns whether there was one. */
    static boolean releaseSulfones(IAtomContainer container) {
        boolean found = false;
        for (IAtom atom : container.atoms()) {
            if (atom.isAromatic() && isSulfone(atom)) {
                found = true;
                atom.setIsAromatic(false);
                atom.setImplicitHydrogenCount(0);
                for (IBond bond : atom.bonds()) {
                    if (bond.getOrder() == IBond.Order.UNSET) {
                        bond.setOrder(IBond.Order.SINGLE);
                    }
                    bond.setIsAromatic(false);
                }
            }
        }
        return found;
    }

    /** Assigns a Kekulé structure, or returns false and changes nothing. */
    static boolean assign(IAtomContainer container) {
        try {
            Kekulization.kekulize(container);
            return true;
        } catch (CDKException noStructure) {
            return false;
        }
    }

    /**
     * Resolves the aromatic bonds of a molfile or MOL2, whose atoms come without hydrogen counts, so that those in
     * rings come out aromatic. Rings must be marked.
     *
     * @param unstated what the record may leave unsaid about a ring nitrogen
     */
    static void complete(IAtomContainer container, Unstated unstated) throws InvalidMoleculeException {
        ChainResonance.resolve(container);
        for (IAtom atom : container.atoms()) {
            boolean aromatic = openBonds(atom) > 0;
            atom.setIsAromatic(aromatic);
            if (aromatic) {
                atom.setImplicitHydrogenCount(aromaticHydrogens(atom));
            }
        }
        releaseSulfones(container);
        List<AromaticSystem> systems = AromaticSystem.all(container);
        systems.forEach(system -> system.setOpen(false));
        for (AromaticSystem system : systems) {
            system.settleNitrogens(unstated);
            system.setOpen(false);
        }
        Aromaticity.clear(container);
        systems.forEach(system -> system.setOpen(true));
        if (!assign(container)) {
            throw new InvalidMoleculeException(
                    "its aromatic bonds have no Kekulé structure. Write single and double bonds.");
        }
    }

    private static int aromaticHydrogens(IAtom atom) {
        boolean pyrroleLike = element(atom) == CARBON && charge(atom) != 0;
        // Otherwise one unit of valence goes to the ring's double bonds.
        return Math.max(0, usual(atom) - drawn(atom) - (pyrroleLike ? 0 : 1));
    }

    static boolean isSulfone(IAtom atom) {
        return (element(atom) == SULFUR || element(atom) == SELENIUM) && atom.getBondCount() == 4;
    }
}
