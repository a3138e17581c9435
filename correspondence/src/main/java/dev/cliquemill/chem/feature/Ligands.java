package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.ShapeBuilder;
import java.util.ArrayList;
import java.util.List;
import javax.vecmath.Point3d;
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

    /** A point for each heavy atom, whose type is its element. */
    static ShapeBuilder atoms(IAtomContainer molecule) {
        ShapeBuilder shape = Shape.builder();
        for (IAtom atom : heavyAtoms(molecule)) {
            Point3d point = atom.getPoint3d();
            shape.point(name(atom), atom.getSymbol(), point.x, point.y, point.z);
        }
        return shape;
    }
}
