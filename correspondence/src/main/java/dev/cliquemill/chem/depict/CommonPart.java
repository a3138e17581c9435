package dev.cliquemill.chem.depict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IChemObject;
import org.openscience.cdk.isomorphism.AtomMatcher;
import org.openscience.cdk.isomorphism.BondMatcher;
import org.openscience.cdk.isomorphism.VentoFoggia;
import org.openscience.cdk.isomorphism.matchers.IQueryAtom;
import org.openscience.cdk.isomorphism.matchers.QueryAtomContainer;
import org.openscience.cdk.smarts.Smarts;

/**
 * Finds a common substructure in a compound. The paired atoms alone do not say where it is: a bond between two of them
 * need not be common.
 */
final class CommonPart {
    /** A pattern of many small fragments can take exponential time to place. */
    private static final int MOST_STEPS = 2_000_000;

    private CommonPart() {}

    /** The atoms and bonds of a match, on the given positions if it fits there. Empty if none was found. */
    static List<IChemObject> locate(IAtomContainer molecule, String smarts, int[] positions) {
        IAtomContainer pattern = new QueryAtomContainer(molecule.getBuilder());
        if (smarts.isEmpty() || !Smarts.parse(pattern, smarts)) {
            return List.of();
        }
        BitSet paired = new BitSet();
        for (int position : positions) {
            paired.set(position);
        }
        int[] match = match(pattern, molecule, paired::get);
        if (match.length == 0) {
            match = match(pattern, molecule, atom -> true);
        }
        List<IChemObject> part = new ArrayList<>();
        if (match.length > 0) {
            for (int atom : match) {
                part.add(molecule.getAtom(atom));
            }
            for (IBond bond : pattern.bonds()) {
                IAtom begin = molecule.getAtom(match[pattern.indexOf(bond.getBegin())]);
                part.add(begin.getBond(molecule.getAtom(match[pattern.indexOf(bond.getEnd())])));
            }
        }
        return part;
    }

    private static int[] match(IAtomContainer pattern, IAtomContainer molecule, IntPredicate allowed) {
        AtomMatcher atoms = new AtomMatcher() {
            private int steps;

            @Override
            public boolean matches(IAtom wanted, IAtom atom) {
                return ++steps <= MOST_STEPS && allowed.test(atom.getIndex()) && ((IQueryAtom) wanted).matches(atom);
            }
        };
        return VentoFoggia.findSubstructure(pattern, atoms, BondMatcher.forQuery())
                .match(molecule);
    }
}
