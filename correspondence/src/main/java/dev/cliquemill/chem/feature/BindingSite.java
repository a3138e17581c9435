package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.ShapeBuilder;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Residue;
import dev.cliquemill.chem.refine.Coordinates;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javax.vecmath.Point3d;
import org.jspecify.annotations.Nullable;

/**
 * Where in a protein a site is: around a ligand, or made of a list of amino acids.
 *
 * @param protein the amino acids of the chosen chains
 * @param residues those that may belong to the site
 * @param ligand x, y and z of each of its heavy atoms; empty for a list
 * @param description of the ligand, for a message
 */
@SuppressWarnings("ArrayRecordComponent")
record BindingSite(
        List<Residue> protein,
        List<Residue> residues,
        double[] ligand,
        @Nullable String ligandName,
        String description) {
    static final double REACH = 6.0;

    static BindingSite locate(Polymer polymer, @Nullable SiteLocation location, AlignOptions options)
            throws InvalidStructureException {
        List<Residue> protein = AminoAcids.selected(polymer, options);
        if (location instanceof SiteLocation.UnreadableLigand unreadable) {
            throw new InvalidStructureException(unreadable.cause());
        }
        if (location instanceof SiteLocation.SeparateLigand ligand) {
            return new BindingSite(
                    protein,
                    protein,
                    ligand.coordinates(),
                    ligand.name(),
                    ligand.name() + ", which must be in the protein's frame");
        }
        List<Residue> named = location instanceof SiteLocation.NamedResidues names
                ? new ResidueSelection(polymer, protein, options).find(names.text())
                : List.of(LigandChoice.unnamed(polymer, protein, options));
        if (named.stream().noneMatch(polymer::isProtein)) {
            return new BindingSite(
                    protein,
                    protein,
                    coordinatesOf(named),
                    nameOf(named),
                    named.get(0).label());
        }
        for (Residue residue : named) {
            if (!polymer.isInChain(residue) || !AminoAcids.inChains(residue, options)) {
                throw new InvalidStructureException("the site's list of amino acids has " + residue.label()
                        + ", which is not of the selected chains");
            }
        }
        return new BindingSite(protein, named, new double[0], null, "the listed amino acids");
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

    static Point3d position(Residue.Atom atom) {
        return new Point3d(atom.x(), atom.y(), atom.z());
    }

    /** From a point of the {@link #residues} to the ligand's nearest atom; 0 if they are listed. */
    double squaredDistance(Point3d point) {
        return ligandName == null
                ? 0
                : Coordinates.leastSquaredDistance(new double[] {point.x, point.y, point.z}, 0, ligand);
    }

    /** Finishes the site's points, and refuses a site that has none. */
    Shape build(ShapeBuilder shape) throws InvalidStructureException {
        if (ligandName == null) {
            return shape.build();
        }
        if (shape.isEmpty()) {
            throw new InvalidStructureException("no selected chain lies within 6 angstroms of " + description);
        }
        return shape.ligand(ligandName).build();
    }
}
