package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.ShapeBuilder;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Residue;
import dev.cliquemill.chem.parse.ResidueNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javax.vecmath.Point3d;
import org.jspecify.annotations.Nullable;

/** The pseudocenters of a protein's functional groups around a ligand, in the manner of Cavbase. */
final class BindingSite {
    private record SiteGroup(String type, List<String> atoms) {}

    static final double REACH = 6.0;

    /** The two oxygens of a chain's last carboxylate, as CHARMM and GROMACS name them. */
    private static final List<String> TERMINAL_OXYGENS = List.of("OT1", "OC1", "O1", "OT2", "OC2", "O2", "OT");

    private BindingSite() {}

    static Shape of(Polymer polymer, @Nullable SiteLocation location, AlignOptions options)
            throws InvalidStructureException {
        List<Residue> protein = AminoAcids.selected(polymer, options);
        if (location instanceof SiteLocation.UnreadableLigand unreadable) {
            throw new InvalidStructureException(unreadable.cause());
        }
        if (location instanceof SiteLocation.SeparateLigand ligand) {
            return around(
                    protein,
                    ligand.coordinates(),
                    ligand.name(),
                    ligand.name() + ", which must be in the protein's frame");
        }
        List<Residue> named = location instanceof SiteLocation.NamedResidues names
                ? new ResidueSelection(polymer, protein, options).find(names.text())
                : List.of(LigandChoice.unnamed(polymer, protein, options));
        if (named.stream().noneMatch(polymer::isProtein)) {
            return around(
                    protein, coordinatesOf(named), nameOf(named), named.get(0).label());
        }
        for (Residue residue : named) {
            if (!polymer.isInChain(residue) || !AminoAcids.inChains(residue, options)) {
                throw new InvalidStructureException("the site's list of amino acids has " + residue.label()
                        + ", which is not of the selected chains");
            }
        }
        return pseudocenters(named, center -> true).build();
    }

    static String nameOf(List<Residue> ligand) {
        return ligand.stream().map(Residue::name).collect(Collectors.joining("+"));
    }

    static double[] coordinatesOf(List<Residue> ligand) {
        return ligand.stream()
                .flatMap(residue -> residue.heavyAtoms().stream())
                .flatMapToDouble(atom -> DoubleStream.of(atom.x(), atom.y(), atom.z()))
                .toArray();
    }

    private static Shape around(List<Residue> protein, double[] ligand, String name, String description)
            throws InvalidStructureException {
        ShapeBuilder shape = pseudocenters(protein, center -> isNear(center, ligand));
        if (shape.isEmpty()) {
            throw new InvalidStructureException("no selected chain lies within 6 angstroms of " + description);
        }
        return shape.ligand(name).build();
    }

    private static ShapeBuilder pseudocenters(List<Residue> residues, Predicate<Point3d> wanted) {
        ShapeBuilder shape = Shape.builder();
        for (Residue residue : residues) {
            for (SiteGroup group : groups(ResidueNames.standard(residue.name()))) {
                List<Residue.Atom> atoms = residue.atoms().stream()
                        .filter(atom -> group.atoms().contains(atom.name()))
                        .toList();
                Point3d center = new Point3d();
                atoms.forEach(atom -> center.scaleAdd(1.0 / atoms.size(), position(atom), new Point3d(center)));
                if (!atoms.isEmpty() && wanted.test(center)) {
                    String names = atoms.stream().map(Residue.Atom::name).collect(Collectors.joining("+"));
                    shape.point(residue.label() + "/" + names, group.type(), center.x, center.y, center.z);
                }
            }
        }
        return shape;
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

    private static boolean isNear(Point3d point, double[] atoms) {
        for (int at = 0; at < atoms.length; at += 3) {
            if (new Point3d(atoms[at], atoms[at + 1], atoms[at + 2]).distanceSquared(point) <= REACH * REACH) {
                return true;
            }
        }
        return false;
    }

    private static Point3d position(Residue.Atom atom) {
        return new Point3d(atom.x(), atom.y(), atom.z());
    }
}
