package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.ShapeBuilder;
import dev.cliquemill.chem.parse.InvalidStructureException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.vecmath.Point3d;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.smarts.SmartsPattern;

/**
 * Pharmacophore points, each at the centroid of one SMARTS match. The patterns are matched in the neutral form, and give
 * acids and bases the roles of their ions.
 */
final class Pharmacophore {
    private record FeatureRule(String type, SmartsPattern pattern) {}

    private static final String ACID = "[C,S,P](=O)[OX2H1]";
    private static final String AMIDINE = "[CX3;!$(C~N~[O,S]);!$(C~NC=O);!$(C~NC#N)](=[NX2,NX3+])[NX3]";
    private static final String AMINE = "[NX3+0;!$(N~[!#1;!$([CX4])])]";
    private static final String TETRAZOLE = "[$(c1[nH]nnn1),$(c1n[nH]nn1)]";
    private static final String TETRAZOLE_NITROGEN = "[$(n:" + TETRAZOLE + "),$(n:n:" + TETRAZOLE + ")]";
    private static final String APOLAR = "!$(*~[#7,#8,#15])";
    private static final List<FeatureRule> RULES = List.of(
            rule(
                    "donor",
                    "[$([#7,#8;!H0;!$(O[C,S,P]=O);!$(" + TETRAZOLE_NITROGEN + ")]),$(" + AMINE + "),$([NX2]=[$("
                            + AMIDINE + ")])]"),
            rule("acceptor", "[O;+0,-1]"),
            rule("acceptor", "[$([nX2]),$(" + TETRAZOLE_NITROGEN + "),$([NX1]),$([NX2;!$(N=C[NX3])]);+0,-1]"),
            rule("positive", AMINE),
            rule("positive", "[$(" + AMIDINE + ")]"),
            rule("positive", "[+,+2;!#1;!$(*~[-]);!$(N=C[NX3])]"),
            rule("negative", "[$(" + ACID + ")]"),
            rule("negative", TETRAZOLE),
            rule("negative", "[-,-2;!$(*~[+])]"),
            rule("aromatic", "a1aaaa1"),
            rule("aromatic", "a1aaaaa1"),
            rule("hydrophobe", "[Cl,Br,I,$([SX2]([#6])[#6]),$(C(F)(F)F);+0]"),
            rule("hydrophobe", "[CX4;H3,H1,H0,R;!$(C(F)(F)F);" + APOLAR + "]"));

    private Pharmacophore() {}

    static Shape of(IAtomContainer molecule) throws InvalidStructureException {
        Protonation.neutralize(molecule);
        ShapeBuilder shape = Shape.builder();
        for (FeatureRule rule : RULES) {
            for (int[] match : rule.pattern().matchAll(molecule).uniqueAtoms()) {
                Point3d center = new Point3d();
                for (int atom : match) {
                    center.add(molecule.getAtom(atom).getPoint3d());
                }
                center.scale(1.0 / match.length);
                String atoms = Arrays.stream(match)
                        .sorted()
                        .mapToObj(atom -> Ligands.name(molecule.getAtom(atom)))
                        .collect(Collectors.joining("+"));
                shape.point(rule.type() + ":" + atoms, rule.type(), center.x, center.y, center.z);
            }
        }
        return shape.build();
    }

    private static FeatureRule rule(String type, String smarts) {
        return new FeatureRule(type, SmartsPattern.create(smarts).setPrepare(false));
    }
}
