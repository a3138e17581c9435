package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.ShapeBuilder;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Residue;
import dev.cliquemill.chem.parse.ResidueNames;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.vecmath.Point3d;

/** The pseudocenters of a protein's functional groups, in the manner of Cavbase, and the {@code site} features. */
final class Pseudocenters {
    record Pseudocenter(Residue residue, List<Residue.Atom> atoms, String type, Point3d position) {
        String name() {
            return residue.label() + "/"
                    + atoms.stream().map(Residue.Atom::name).collect(Collectors.joining("+"));
        }
    }

    private record SiteGroup(String type, List<String> atoms) {}

    /** The two oxygens of a chain's last carboxylate, as CHARMM and GROMACS name them. */
    private static final List<String> TERMINAL_OXYGENS = List.of("OT1", "OC1", "O1", "OT2", "OC2", "O2", "OT");

    private Pseudocenters() {}

    static Shape of(BindingSite site) throws InvalidStructureException {
        ShapeBuilder shape = Shape.builder();
        for (Residue residue : site.residues()) {
            for (Pseudocenter center : of(residue)) {
                if (site.squaredDistance(center.position) <= BindingSite.REACH * BindingSite.REACH) {
                    shape.point(center.name(), center.type, center.position.x, center.position.y, center.position.z);
                }
            }
        }
        return site.build(shape);
    }

    static List<Pseudocenter> of(Residue residue) {
        List<Pseudocenter> centers = new ArrayList<>();
        for (SiteGroup group : groups(ResidueNames.standard(residue.name()))) {
            List<Residue.Atom> atoms = residue.atoms().stream()
                    .filter(atom -> group.atoms().contains(atom.name()))
                    .toList();
            if (!atoms.isEmpty()) {
                Point3d center = new Point3d();
                atoms.forEach(
                        atom -> center.scaleAdd(1.0 / atoms.size(), BindingSite.position(atom), new Point3d(center)));
                centers.add(new Pseudocenter(residue, atoms, group.type(), center));
            }
        }
        return centers;
    }

    private static List<SiteGroup> groups(String residue) {
        List<SiteGroup> groups = new ArrayList<>();
        if (!residue.equals("PRO")) {
            groups.add(new SiteGroup("donor", List.of("N")));
        }
        groups.add(new SiteGroup("acceptor", List.of("O")));
        groups.add(new SiteGroup("acceptor", List.of("OXT")));
        if (ResidueNames.isAminoAcid(residue)) {
            TERMINAL_OXYGENS.forEach(oxygen -> groups.add(new SiteGroup("acceptor", List.of(oxygen))));
        }
        for (String group : sideChain(residue)) {
            List<String> words = List.of(group.split(" "));
            groups.add(new SiteGroup(words.get(0), words.subList(1, words.size())));
        }
        return groups;
    }

    /** Each group's type, then the atoms at whose centroid it lies. Isoleucine's CD1 is CD in CHARMM and GROMACS. */
    private static List<String> sideChain(String residue) {
        return switch (residue) {
            case "ALA" -> List.of("aliphatic CB");
            case "ARG" -> List.of("aliphatic CB CG CD", "donor NE", "donor NH1", "donor NH2");
            case "ASN" -> List.of("acceptor OD1", "donor ND2");
            case "ASP" -> List.of("acceptor OD1", "acceptor OD2");
            case "CYS" -> List.of("aliphatic CB SG");
            case "GLN" -> List.of("acceptor OE1", "donor NE2");
            case "GLU" -> List.of("acceptor OE1", "acceptor OE2");
            case "HIS" -> List.of("aromatic CG ND1 CD2 CE1 NE2", "both ND1", "both NE2");
            case "ILE" -> List.of("aliphatic CB CG1 CG2 CD1 CD");
            case "LEU" -> List.of("aliphatic CB CG CD1 CD2");
            case "LYS" -> List.of("aliphatic CB CG CD CE", "donor NZ");
            case "MET" -> List.of("aliphatic CB CG SD SE CE");
            case "PHE" -> List.of("aromatic CG CD1 CD2 CE1 CE2 CZ");
            case "PRO" -> List.of("aliphatic CB CG CD");
            case "SER" -> List.of("both OG");
            case "THR" -> List.of("aliphatic CG2", "both OG1");
            case "TRP" -> List.of("aromatic CG CD1 CD2 NE1 CE2 CE3 CZ2 CZ3 CH2", "donor NE1");
            case "TYR" -> List.of("aromatic CG CD1 CD2 CE1 CE2 CZ", "both OH");
            case "VAL" -> List.of("aliphatic CB CG1 CG2");
            default -> List.of();
        };
    }
}
