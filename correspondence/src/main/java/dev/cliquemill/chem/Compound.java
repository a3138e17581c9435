package dev.cliquemill.chem;

import dev.cliquemill.chem.parse.InvalidMoleculeException;
import dev.cliquemill.chem.parse.LargeStack;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.chem.parse.MoleculeParser;
import java.util.Objects;

/**
 * A molecule's heavy atoms and bonds. Aromaticity is perceived anew, so the spelling does not matter. Immutable, and
 * safe to share among threads. Parse a compound once: it keeps what a comparison has computed about it.
 */
public final class Compound {
    final Molecule molecule;

    private interface Notation {
        Molecule parse(MoleculeParser parser) throws InvalidMoleculeException;
    }

    private Compound(Notation notation, Keep keep) {
        Objects.requireNonNull(keep);
        this.molecule = LargeStack.call(() -> {
            try {
                return notation.parse(new MoleculeParser(keep));
            } catch (InvalidMoleculeException e) {
                throw new StructureFormatException("", e.getMessage(), e);
            }
        });
    }

    /**
     * Parses a SMILES or CXSMILES string, and keeps the largest component. Whatever follows a blank is ignored.
     *
     * @throws StructureFormatException if it is malformed, or has only hydrogen
     */
    public static Compound fromSmiles(String smiles) {
        return fromSmiles(smiles, Keep.LARGEST);
    }

    /** As {@link #fromSmiles(String)}, with a choice of components. */
    public static Compound fromSmiles(String smiles, Keep keep) {
        return new Compound(parser -> parser.smiles(smiles), keep);
    }

    /**
     * Parses the text of one V2000 or V3000 molfile or MOL2 molecule, and keeps the largest component.
     *
     * @throws StructureFormatException if it is malformed, has only hydrogen, or has several molecules
     */
    public static Compound fromMolfile(String molfile) {
        return fromMolfile(molfile, Keep.LARGEST);
    }

    /** As {@link #fromMolfile(String)}, with a choice of components. */
    public static Compound fromMolfile(String molfile, Keep keep) {
        String record = SdfRecord.only(molfile).text();
        return new Compound(parser -> parser.molfile(record), keep);
    }

    /** The SMILES as it was given, or one made from the molfile. It has all components. */
    public String smiles() {
        return molecule.smiles();
    }

    /** The heavy atoms of the components that were kept. */
    public int atomCount() {
        return molecule.atomCount();
    }

    /** The bonds between those atoms. */
    public int bondCount() {
        return molecule.bondCount();
    }

    @Override
    public String toString() {
        return smiles();
    }
}
