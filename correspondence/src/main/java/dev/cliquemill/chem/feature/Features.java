package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.ShapeBuilder;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Macromolecule;
import dev.cliquemill.chem.parse.Molfile;
import javax.vecmath.Point3d;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;

/** Extracts a structure's {@link Shape}, on any thread. The user's own points go through {@link Shape#builder()}. */
public final class Features {
    private Features() {}

    /** The {@code atoms}, {@code pharmacophore} or {@code surface} points of one V2000, V3000 or MOL2 record. */
    public static Shape ofMolfile(String record, AlignOptions options) throws InvalidStructureException {
        return switch (options.kind()) {
            case ATOMS -> atoms(Molfile.read(record));
            case PHARMACOPHORE -> Pharmacophore.of(Molfile.read(record));
            case SURFACE -> CriticalPoints.of(Molfile.read(record));
            case RESIDUES, SITE, POINTS ->
                throw new IllegalArgumentException(options.kind() + " features do not come from a molfile");
        };
    }

    /**
     * The {@code residues} or {@code site} points of a decompressed PDB or mmCIF file.
     *
     * @param site where the site is, or null to look for a ligand
     */
    public static Shape ofProtein(byte[] file, @Nullable SiteLocation site, AlignOptions options)
            throws InvalidStructureException {
        return switch (options.kind()) {
            case RESIDUES -> AminoAcids.alphaCarbons(new Polymer(Macromolecule.read(file)), options);
            case SITE -> BindingSite.of(new Polymer(Macromolecule.read(file)), site, options);
            case ATOMS, PHARMACOPHORE, SURFACE, POINTS ->
                throw new IllegalArgumentException(options.kind() + " features do not come from a protein file");
        };
    }

    private static Shape atoms(IAtomContainer molecule) throws InvalidStructureException {
        ShapeBuilder shape = Shape.builder();
        for (IAtom atom : Ligands.heavyAtoms(molecule)) {
            Point3d point = atom.getPoint3d();
            shape.point(Ligands.name(atom), atom.getSymbol(), point.x, point.y, point.z);
        }
        return shape.build();
    }
}
