package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.ShapeBuilder;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Residue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.vecmath.Point3d;
import org.jspecify.annotations.Nullable;

/** The pseudocenters of a protein's functional groups around a ligand, in the manner of Cavbase. */
final class BindingSite {
    private record SiteGroup(String type, List<String> atoms) {}

    private static final double REACH = 6.0;

    /** Water, and the salts, buffers, cryoprotectants and reducing agents usual in crystallization. */
    private static final Set<String> ADDITIVES = Set.of(("HOH DOD WAT H2O SOL SO4 SO3 PO4 NO3 CO3 BCT NH4 SCN AZI CAC"
                    + " ACT ACY FMT CIT FLC TLA TAR MLI MLA SIN OXL GOL EDO PGO PGR MPD MRD BU1 BU3 HEZ PEG PGE PG4 1PE"
                    + " P6G 2PE P33 PE4 PE8 12P 15P DMS DMF EOH MOH IPA ACN DIO TRS BTB B3P MES EPE MPO NHE CXS BCN IMD"
                    + " BME DTT DTU ACE NH2 UNX")
            .split(" "));

    private BindingSite() {}

    static Shape of(List<Residue> residues, @Nullable String ligandName, AlignOptions options)
            throws InvalidStructureException {
        List<Residue> protein = AminoAcids.selected(residues, options);
        Residue ligand = ligand(residues, protein, ligandName, options);
        List<Point3d> ligandAtoms = heavyAtoms(ligand);
        ShapeBuilder shape = Shape.builder();
        boolean found = false;
        for (Residue residue : protein) {
            for (SiteGroup group : groups(AminoAcids.standardName(residue))) {
                List<Residue.Atom> atoms = residue.atoms().stream()
                        .filter(atom -> group.atoms().contains(atom.name()))
                        .toList();
                Point3d center = new Point3d();
                atoms.forEach(atom -> center.scaleAdd(1.0 / atoms.size(), position(atom), new Point3d(center)));
                if (!atoms.isEmpty() && !residue.equals(ligand) && isNear(center, ligandAtoms)) {
                    String names = atoms.stream().map(Residue.Atom::name).collect(Collectors.joining("+"));
                    shape.point(residue.label() + "/" + names, group.type(), center.x, center.y, center.z);
                    found = true;
                }
            }
        }
        if (!found) {
            throw new InvalidStructureException("no selected chain lies within 6 angstroms of " + ligand.label());
        }
        return shape.build();
    }

    /** Prefers a candidate that touches the chosen chains, then the larger, then one of those chains, then the first. */
    private static Residue ligand(
            List<Residue> residues, List<Residue> protein, @Nullable String name, AlignOptions options)
            throws InvalidStructureException {
        List<Residue> likely = residues.stream()
                .filter(residue -> residue.hetero() && !AminoAcids.isProtein(residue))
                .filter(residue -> !ADDITIVES.contains(residue.name())
                        && heavyAtoms(residue).size() > 1)
                .toList();
        List<Residue> candidates = likely;
        if (name != null) {
            candidates = residues.stream()
                    .filter(residue -> residue.name().equalsIgnoreCase(name.strip()) && !AminoAcids.isProtein(residue))
                    .toList();
        }
        if (candidates.isEmpty()) {
            throw new InvalidStructureException(
                    name == null
                            ? "the structure has no ligand other than solvent, buffer or ions; name one in `sites`"
                            : "the structure has no ligand " + name + "; its ligands are "
                                    + likely.stream()
                                            .map(Residue::name)
                                            .distinct()
                                            .toList());
        }
        List<Point3d> atoms = protein.stream()
                .flatMap(residue -> heavyAtoms(residue).stream())
                .toList();
        List<Residue> ranked = candidates.stream()
                .sorted(Comparator.comparingInt(
                                (Residue residue) -> -heavyAtoms(residue).size())
                        .thenComparing(residue -> !AminoAcids.inChains(residue, options)))
                .toList();
        return ranked.stream()
                .filter(residue -> heavyAtoms(residue).stream().anyMatch(atom -> isNear(atom, atoms)))
                .findFirst()
                .orElse(ranked.get(0));
    }

    private static List<SiteGroup> groups(String residue) {
        List<SiteGroup> groups = new ArrayList<>();
        if (!residue.equals("PRO")) {
            groups.add(new SiteGroup("donor", List.of("N")));
        }
        groups.add(new SiteGroup("acceptor", List.of("O")));
        groups.add(new SiteGroup("acceptor", List.of("OXT")));
        for (String group : sideChain(residue)) {
            List<String> words = List.of(group.split(" "));
            groups.add(new SiteGroup(words.get(0), words.subList(1, words.size())));
        }
        return groups;
    }

    /** Each group's type, then the atoms at whose centroid it lies. */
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
            case "ILE" -> List.of("aliphatic CB CG1 CG2 CD1");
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

    private static boolean isNear(Point3d point, List<Point3d> atoms) {
        return atoms.stream().anyMatch(atom -> atom.distanceSquared(point) <= REACH * REACH);
    }

    private static List<Point3d> heavyAtoms(Residue residue) {
        return residue.atoms().stream()
                .filter(Residue.Atom::isHeavy)
                .map(BindingSite::position)
                .toList();
    }

    private static Point3d position(Residue.Atom atom) {
        return new Point3d(atom.x(), atom.y(), atom.z());
    }
}
