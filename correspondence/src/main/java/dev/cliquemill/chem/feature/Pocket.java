package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.ShapeBuilder;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Residue;
import java.util.ArrayList;
import java.util.List;
import javax.vecmath.Point3d;

/**
 * The {@code pocket} points of a site: the atoms that line it, their functional groups, and the {@link Cavity}. The
 * ligand only says which atoms those are. Their weights fade with the distance, so that no score jumps when one moves.
 */
final class Pocket {
    /** A point counts in full up to the first distance from the ligand, and not at all from the second, in angstroms. */
    private static final double FULL = 4.3;

    private static final double NONE = 6.3;

    /** Above any bond of a carbon or sulfur to a nitrogen or oxygen. */
    private static final double LONGEST_BOND = 1.95;

    private final BindingSite site;
    private final ShapeBuilder shape = Shape.builder();

    private Pocket(BindingSite site) {
        this.site = site;
    }

    static Shape of(BindingSite site) throws InvalidStructureException {
        return new Pocket(site).build();
    }

    private Shape build() throws InvalidStructureException {
        List<Cavity.LiningAtom> lining = new ArrayList<>();
        List<Residue> near = new ArrayList<>();
        for (Residue residue : site.residues()) {
            int before = lining.size();
            for (Residue.Atom atom : residue.heavyAtoms()) {
                Point3d position = BindingSite.position(atom);
                double weight = weight(position);
                if (weight > 0) {
                    add(residue.label() + "/" + atom.name(), atom.element(), position, weight);
                    lining.add(new Cavity.LiningAtom(position, weight));
                }
            }
            if (lining.size() > before) {
                near.add(residue);
            }
        }
        if (!lining.isEmpty()) {
            near.forEach(this::addFeatures);
            new Cavity(lining, site.protein()).addPoints(shape);
        }
        return site.build(shape);
    }

    private void addFeatures(Residue residue) {
        for (Pseudocenters.Pseudocenter center : Pseudocenters.of(residue)) {
            double weight = weight(center.position());
            for (String type : center.type().equals("both") ? List.of("donor", "acceptor") : List.of(center.type())) {
                add(center.name(), type, center.position(), weight);
            }
        }
        List<Residue.Atom> atoms = residue.heavyAtoms();
        for (Residue.Atom atom : atoms) {
            if (atoms.stream().noneMatch(other -> isPolar(other) && other.distance(atom) < LONGEST_BOND)) {
                Point3d position = BindingSite.position(atom);
                add(residue.label() + "/" + atom.name(), "apolar", position, weight(position));
            }
        }
    }

    /** Not above 0 for a point that is too far from the ligand. */
    private double weight(Point3d position) {
        return Math.min(1, (NONE - Math.sqrt(site.squaredDistance(position))) / (NONE - FULL));
    }

    private void add(String name, String type, Point3d position, double weight) {
        if (weight > 0) {
            shape.point(name, type, position.x, position.y, position.z).property(Shape.WEIGHT, weight);
        }
    }

    private static boolean isPolar(Residue.Atom atom) {
        return atom.element().equals("N") || atom.element().equals("O");
    }
}
