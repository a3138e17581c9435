package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.ShapeBuilder;
import dev.cliquemill.chem.parse.InvalidStructureException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.vecmath.Point3d;
import javax.vecmath.Vector3d;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.smarts.SmartsPattern;

/**
 * The {@code shape} points of a ligand: its heavy atoms, and then its features. Those are matched in the neutral form and
 * placed by heavy atoms alone, so neither the protonation nor the hydrogens that are drawn change them.
 */
final class LigandShape {
    /** An acceptor's point lies this far out along its lone pairs, so that two overlap most if they point alike. */
    private static final double LONE_PAIR = 1.2;

    /** Bonds whose directions add up to less than this point nowhere. */
    private static final double LEAST_DIRECTION = 0.4;

    /** An imidazolium gives either tautomer when it loses its proton, so both nitrogens have both roles. */
    private static final String IMIDAZOLE_NITROGEN = "$([nX2]1c[nH]cc1),$([nH]1c[nX2]cc1)";

    private static final SmartsPattern ACCEPTOR = SmartsPattern.create("[$([O;X1,H1,H2;!$(O~N~[OX1])]),nX2,NX1,"
                    + IMIDAZOLE_NITROGEN + ",$(" + Pharmacophore.TETRAZOLE_NITROGEN + ")]")
            .setPrepare(false);

    private static final Set<String> AS_IN_A_PHARMACOPHORE = Set.of("donor", "positive", "hydrophobe");

    private static final List<FeatureRule> RULES = Stream.concat(
                    Pharmacophore.RULES.stream().filter(rule -> AS_IN_A_PHARMACOPHORE.contains(rule.type())),
                    Stream.of(
                            new FeatureRule("donor", "[$([nX2]1c[nH]cc1)]"),
                            // An acid's oxygens, a primary sulfonamide, a thiol, a hydroxamic acid, and a tetrazole.
                            new FeatureRule(
                                    "chelator",
                                    "[$([O;X1,H1]~[$(" + Pharmacophore.ACID
                                            + ")]),$([NH2]S(=O)=O),$([SX2H1]),$([OH]NC=O),$(O=CN[OH]),$("
                                            + Pharmacophore.TETRAZOLE + ")]"),
                            new FeatureRule("apolar", "[$([#6;!$(*~[#7,#8])]),F,Cl,Br,I,#16X2]")))
            .toList();

    private LigandShape() {}

    static Shape of(IAtomContainer molecule) throws InvalidStructureException {
        Protonation.neutralize(molecule);
        ShapeBuilder shape = Ligands.atoms(molecule);
        RULES.forEach(rule -> rule.addPoints(molecule, shape));
        for (int[] match : ACCEPTOR.matchAll(molecule).uniqueAtoms()) {
            IAtom atom = molecule.getAtom(match[0]);
            Point3d point = lonePair(atom);
            shape.point("acceptor:" + Ligands.name(atom), "acceptor", point.x, point.y, point.z);
        }
        return shape.build();
    }

    private static Point3d lonePair(IAtom atom) {
        Vector3d away = new Vector3d();
        for (IBond bond : atom.bonds()) {
            Vector3d along = new Vector3d(atom.getPoint3d());
            along.sub(bond.getOther(atom).getPoint3d());
            if (Ligands.element(bond.getOther(atom)) > 1 && along.length() > 0) {
                away.scaleAdd(1 / along.length(), along, new Vector3d(away));
            }
        }
        Point3d point = new Point3d();
        point.scaleAdd(away.length() < LEAST_DIRECTION ? 0 : LONE_PAIR / away.length(), away, atom.getPoint3d());
        return point;
    }
}
