package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.ShapeBuilder;
import dev.cliquemill.chem.parse.InvalidStructureException;
import java.util.List;
import org.openscience.cdk.interfaces.IAtomContainer;

/**
 * Pharmacophore points, each at the centroid of one SMARTS match. The patterns are matched in the neutral form, and give
 * acids and bases the roles of their ions.
 */
final class Pharmacophore {
    static final String ACID = "[C,S,P](=O)[OX2H1]";
    private static final String AMIDINE = "[CX3;!$(C~N~[O,S]);!$(C~NC=O);!$(C~NC#N)](=[NX2,NX3+])[NX3]";
    private static final String AMINE = "[NX3+0;!$(N~[!#1;!$([CX4])])]";
    static final String TETRAZOLE = "[$(c1[nH]nnn1),$(c1n[nH]nn1)]";
    static final String TETRAZOLE_NITROGEN = "[$(n:" + TETRAZOLE + "),$(n:n:" + TETRAZOLE + ")]";
    private static final String APOLAR = "!$(*~[#7,#8,#15])";
    static final List<FeatureRule> RULES = List.of(
            new FeatureRule(
                    "donor",
                    "[$([#7,#8;!H0;!$(O[C,S,P]=O);!$(" + TETRAZOLE_NITROGEN + ")]),$(" + AMINE + "),$([NX2]=[$("
                            + AMIDINE + ")])]"),
            new FeatureRule("acceptor", "[O;+0,-1]"),
            new FeatureRule(
                    "acceptor", "[$([nX2]),$(" + TETRAZOLE_NITROGEN + "),$([NX1]),$([NX2;!$(N=C[NX3])]);+0,-1]"),
            new FeatureRule("positive", AMINE),
            new FeatureRule("positive", "[$(" + AMIDINE + ")]"),
            new FeatureRule("positive", "[+,+2;!#1;!$(*~[-]);!$(N=C[NX3])]"),
            new FeatureRule("negative", "[$(" + ACID + ")]"),
            new FeatureRule("negative", TETRAZOLE),
            new FeatureRule("negative", "[-,-2;!$(*~[+])]"),
            new FeatureRule("aromatic", "a1aaaa1"),
            new FeatureRule("aromatic", "a1aaaaa1"),
            new FeatureRule("hydrophobe", "[Cl,Br,I,$([SX2]([#6])[#6]),$(C(F)(F)F);+0]"),
            new FeatureRule("hydrophobe", "[CX4;H3,H1,H0,R;!$(C(F)(F)F);" + APOLAR + "]"));

    private Pharmacophore() {}

    static Shape of(IAtomContainer molecule) throws InvalidStructureException {
        Protonation.neutralize(molecule);
        ShapeBuilder shape = Shape.builder();
        RULES.forEach(rule -> rule.addPoints(molecule, shape));
        return shape.build();
    }
}
