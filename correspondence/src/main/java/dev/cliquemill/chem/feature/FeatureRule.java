package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.align.ShapeBuilder;
import java.util.Arrays;
import java.util.stream.Collectors;
import javax.vecmath.Point3d;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.smarts.SmartsPattern;

/** A SMARTS pattern that gives a point of one type for each match in a neutralized molecule. */
record FeatureRule(String type, SmartsPattern pattern) {
    FeatureRule(String type, String smarts) {
        this(type, SmartsPattern.create(smarts).setPrepare(false));
    }

    /** Each lies at the centroid of its atoms. */
    void addPoints(IAtomContainer molecule, ShapeBuilder shape) {
        for (int[] match : pattern.matchAll(molecule).uniqueAtoms()) {
            Point3d center = new Point3d();
            for (int atom : match) {
                center.add(molecule.getAtom(atom).getPoint3d());
            }
            center.scale(1.0 / match.length);
            String atoms = Arrays.stream(match)
                    .sorted()
                    .mapToObj(atom -> Ligands.name(molecule.getAtom(atom)))
                    .collect(Collectors.joining("+"));
            shape.point(type + ":" + atoms, type, center.x, center.y, center.z);
        }
    }
}
