package dev.cliquemill.chem.parse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openscience.cdk.AtomRef;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IPseudoAtom;

/** Refuses abbreviations, of which CDK would make wildcards. A star, an R group or an attachment point is one. */
final class AtomLabels {
    private static final Pattern WILDCARD =
            Pattern.compile("|\\d*\\*.*|A|_?R[#\\d']*|_AP\\d*|star_e|A_p", Pattern.DOTALL);
    private static final Pattern CXSMILES_LABELS = Pattern.compile("\\s\\|[^|$]*\\$(?!_AV:)([^$]*)\\$");

    private AtomLabels() {}

    static void check(IAtomContainer molecule) throws InvalidMoleculeException {
        for (IAtom atom : molecule.atoms()) {
            if (AtomRef.deref(atom) instanceof IPseudoAtom pseudo && pseudo.getLabel() != null) {
                check(atom, pseudo.getLabel());
            }
        }
    }

    /** Checks the labels that a CXSMILES layer gives to stars. On an element, a label is only a name. */
    static void checkLayer(IAtomContainer molecule, String cxsmiles) throws InvalidMoleculeException {
        Matcher layer = CXSMILES_LABELS.matcher(cxsmiles);
        String[] labels = layer.find() ? layer.group(1).split(";", -1) : new String[0];
        for (int index = 0; index < Math.min(labels.length, molecule.getAtomCount()); index++) {
            if (Valence.element(molecule.getAtom(index)) == 0) {
                check(molecule.getAtom(index), labels[index]);
            }
        }
    }

    private static void check(IAtom atom, String label) throws InvalidMoleculeException {
        if (!WILDCARD.matcher(label).matches()) {
            throw new InvalidMoleculeException("atom " + (atom.getIndex() + 1) + " is '" + label
                    + "', which is not an element. Write out the group's atoms, or use * for a wildcard.");
        }
    }
}
