package dev.cliquemill.chem.feature;

import java.util.ArrayList;
import java.util.List;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;

/** What the small-molecule extractors share: which atoms count, and their names. */
final class Ligands {
    private Ligands() {}

    /** Leaves out hydrogen, and placeholders such as R groups. */
    static List<IAtom> heavyAtoms(IAtomContainer molecule) {
        List<IAtom> heavy = new ArrayList<>();
        for (IAtom atom : molecule.atoms()) {
            if (element(atom) > 1) {
                heavy.add(atom);
            }
        }
        return heavy;
    }

    static int element(IAtom atom) {
        return atom.getAtomicNumber() == null ? 0 : atom.getAtomicNumber();
    }

    /** The element and the 1-based number in the record, as a viewer shows them. */
    static String name(IAtom atom) {
        return atom.getSymbol() + (atom.getIndex() + 1);
    }
}
