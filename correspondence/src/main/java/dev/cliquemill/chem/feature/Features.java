package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Macromolecule;
import dev.cliquemill.chem.parse.Molfile;
import org.jspecify.annotations.Nullable;

/** Extracts a structure's {@link Shape}, on any thread. The user's own points go through {@link Shape#builder()}. */
public final class Features {
    private Features() {}

    /** The {@code shape}, {@code atoms}, {@code pharmacophore} or {@code surface} points of one V2000, V3000 or MOL2 record. */
    public static Shape ofMolfile(String record, AlignOptions options) throws InvalidStructureException {
        return switch (options.kind()) {
            case SHAPE -> LigandShape.of(Molfile.read(record));
            case ATOMS -> Ligands.atoms(Molfile.read(record)).build();
            case PHARMACOPHORE -> Pharmacophore.of(Molfile.read(record));
            case SURFACE -> CriticalPoints.of(Molfile.read(record));
            case RESIDUES, SITE, POCKET, FOLD, POINTS ->
                throw new IllegalArgumentException(options.kind() + " features do not come from a molfile");
        };
    }

    /**
     * The {@code fold}, {@code pocket}, {@code residues} or {@code site} points of a decompressed PDB or mmCIF file.
     *
     * @param site where the site is, or null to look for a ligand
     */
    public static Shape ofProtein(byte[] file, @Nullable SiteLocation site, AlignOptions options)
            throws InvalidStructureException {
        return switch (options.kind()) {
            case RESIDUES, FOLD -> AminoAcids.alphaCarbons(new Polymer(Macromolecule.read(file)), options);
            case SITE -> Pseudocenters.of(BindingSite.locate(new Polymer(Macromolecule.read(file)), site, options));
            case POCKET -> Pocket.of(BindingSite.locate(new Polymer(Macromolecule.read(file)), site, options));
            case SHAPE, ATOMS, PHARMACOPHORE, SURFACE, POINTS ->
                throw new IllegalArgumentException(options.kind() + " features do not come from a protein file");
        };
    }
}
