package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Macromolecule;
import dev.cliquemill.chem.parse.Molfile;
import dev.cliquemill.chem.parse.Residue;
import dev.cliquemill.chem.parse.ResidueNames;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.DoubleStream;
import org.openscience.cdk.interfaces.IAtom;

/** Where the user says that a binding site is. */
public sealed interface SiteLocation extends Serializable {
    /** A ligand's residue name, one copy such as {@code A/LIG301}, or a list of residues. */
    record NamedResidues(String text) implements SiteLocation {}

    /** A ligand from another file, with x, y and z of each heavy atom. */
    @SuppressWarnings("ArrayRecordComponent")
    record SeparateLigand(String name, double[] coordinates) implements SiteLocation {
        /** More than a peptide that is a ligand has. */
        private static final int MOST_RESIDUES = 40;

        /** Reads a text with one molecule. A PDB file's is named by its residues, and any other gets {@code name}. */
        public static SeparateLigand parse(String text, String name) throws InvalidStructureException {
            long molecules = text.lines()
                    .filter(line -> line.startsWith("M  END") || line.startsWith("@<TRIPOS>MOLECULE"))
                    .count();
            if (molecules > 1) {
                throw new InvalidStructureException(
                        "the ligand's file has " + molecules + " molecules. Give the one that marks the site");
            }
            if (molecules == 0) {
                return ofResidues(Macromolecule.read(text.getBytes(StandardCharsets.UTF_8)));
            }
            return new SeparateLigand(
                    name,
                    Ligands.heavyAtoms(Molfile.read(text)).stream()
                            .map(IAtom::getPoint3d)
                            .flatMapToDouble(point -> DoubleStream.of(point.x, point.y, point.z))
                            .toArray());
        }

        private static SeparateLigand ofResidues(List<Residue> all) throws InvalidStructureException {
            List<Residue> residues = all.stream()
                    .filter(residue -> !ResidueNames.isWater(residue.name()))
                    .toList();
            if (residues.isEmpty() || residues.size() > MOST_RESIDUES) {
                throw new InvalidStructureException("the ligand's file has " + residues.size()
                        + " residues besides water. Give a file with the ligand alone");
            }
            return new SeparateLigand(BindingSite.nameOf(residues), BindingSite.coordinatesOf(residues));
        }
    }

    /** A ligand's file that cannot be read, which spoils its structure and not the run. */
    record UnreadableLigand(String cause) implements SiteLocation {}
}
