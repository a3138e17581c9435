package dev.cliquemill.chem.parse;

import dev.cliquemill.chem.Keep;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;

/**
 * Reads SMILES, molfiles and MOL2. Hydrogens are removed, dipolar groups are redrawn in one way, and aromaticity is
 * perceived anew from a Kekulé structure, so the spelling does not matter. Use one parser per thread.
 */
public final class MoleculeParser {
    /** Goes up with every change to what some record is read as, since indexes hold molecules as they were read. */
    public static final int VERSION = 1;

    private final PlainSmiles plain = new PlainSmiles();
    private final Keep keep;

    /** Made on demand, since a small run may never need CDK, which takes long to load. */
    private @Nullable SmilesReader reader;

    public MoleculeParser(Keep keep) {
        this.keep = keep;
    }

    /** Reads a SMILES or CXSMILES string. */
    public Molecule smiles(String smiles) throws InvalidMoleculeException {
        Molecule whole = plain.read(smiles);
        return kept(whole == null ? anySmiles(smiles) : whole);
    }

    /** All atoms and bonds, as CDK reads them. */
    Molecule anySmiles(String smiles) throws InvalidMoleculeException {
        try {
            return compact(drawing(smiles), smiles);
        } catch (RuntimeException e) {
            throw InvalidMoleculeException.of("bad SMILES: ", e, "");
        }
    }

    /** Every atom of a SMILES, hydrogens too, in its order and with its rings and aromaticity marked. */
    public IAtomContainer drawing(String smiles) throws InvalidMoleculeException {
        return perceived(asWritten(smiles));
    }

    /** The same with its own charges, and a Kekulé structure. */
    public IAtomContainer asWritten(String smiles) throws InvalidMoleculeException {
        if (reader == null) {
            reader = new SmilesReader();
        }
        return reader.read(smiles);
    }

    /** Reads one V2000, V3000 or MOL2 record, starting at its first line. */
    public Molecule molfile(String record) throws InvalidMoleculeException {
        IAtomContainer container = ConnectionTable.read(record);
        try {
            String smiles = write(container);
            Huckel.perceive(container);
            return kept(compact(container, smiles));
        } catch (CDKException | RuntimeException e) {
            throw InvalidMoleculeException.of("bad molfile: ", e, "");
        }
    }

    /** What a parser with this choice makes of a record, given what one that keeps all has made of it. */
    public static Molecule keep(Molecule all, Keep keep) {
        return switch (keep) {
            case ALL -> all;
            case LARGEST -> Components.largest(all);
            case PARENT -> Salts.parent(all);
        };
    }

    static IAtomContainer perceived(IAtomContainer drawn) {
        Dipoles.standardize(drawn);
        Huckel.perceive(drawn);
        return drawn;
    }

    /** SMILES cannot spell every geometry of a ring's double bonds. Stereo is not compared, so it may be left out. */
    private static String write(IAtomContainer container) throws CDKException {
        try {
            return new SmilesGenerator(SmiFlavor.Stereo | SmiFlavor.AtomicMass).create(container);
        } catch (CDKException | RuntimeException unwritable) {
            return new SmilesGenerator(SmiFlavor.AtomicMass).create(container);
        }
    }

    private Molecule kept(Molecule whole) throws InvalidMoleculeException {
        Molecule heavy = Components.withoutHydrogens(whole);
        if (heavy.atomCount() == 0) {
            throw new InvalidMoleculeException("the molecule has no atom other than hydrogen");
        }
        // Without a dot, only the loss of a bridging hydrogen can part a molecule.
        boolean onePiece =
                heavy.atomCount() == whole.atomCount() && whole.smiles().indexOf('.') < 0;
        return onePiece ? heavy : keep(heavy, keep);
    }

    /** All atoms and bonds, under the container's numbers. */
    static Molecule compact(IAtomContainer container, String smiles) throws InvalidMoleculeException {
        byte[] elements = new byte[container.getAtomCount()];
        int[] positions = new int[elements.length];
        for (int atom = 0; atom < elements.length; atom++) {
            elements[atom] = (byte) Valence.element(container.getAtom(atom));
            positions[atom] = atom;
        }
        byte[] kinds = new byte[container.getBondCount()];
        int[] ends = new int[2 * kinds.length];
        for (int index = 0; index < kinds.length; index++) {
            IBond bond = container.getBond(index);
            ends[2 * index] = bond.getBegin().getIndex();
            ends[2 * index + 1] = bond.getEnd().getIndex();
            kinds[index] = Molecule.kind(order(bond), bond.isInRing());
        }
        requireSimple(elements.length, ends);
        return new Molecule(smiles, elements, positions, ends, kinds);
    }

    private static void requireSimple(int atoms, int[] ends) throws InvalidMoleculeException {
        // The ends at each atom, as linked lists of indexes from 1.
        int[] latest = new int[atoms];
        int[] earlier = new int[ends.length];
        for (int end = 0; end < ends.length; end++) {
            for (int known = latest[ends[end]]; known > 0; known = earlier[known - 1]) {
                if (ends[(known - 1) ^ 1] == ends[end ^ 1]) {
                    throw notSimple(ends[end]);
                }
            }
            earlier[end] = latest[ends[end]];
            latest[ends[end]] = end + 1;
        }
    }

    /** For a reader that must know before it searches for rings. */
    static void requireSimple(IBond bond) throws InvalidMoleculeException {
        if (bond.getBegin().equals(bond.getEnd())
                || !bond.equals(bond.getBegin().getBond(bond.getEnd()))) {
            throw notSimple(bond.getBegin().getIndex());
        }
    }

    private static InvalidMoleculeException notSimple(int atom) {
        return new InvalidMoleculeException("atom " + (atom + 1) + " is bonded to itself, or twice to the same atom");
    }

    /** The bonds that join biphenylene's benzene rings are double in one Kekulé structure and single in the others. */
    static boolean joinsAromaticAtoms(IBond bond) {
        return bond.isInRing() && bond.getBegin().isAromatic() && bond.getEnd().isAromatic();
    }

    private static BondOrder order(IBond bond) throws InvalidMoleculeException {
        if (bond.isAromatic()) {
            return BondOrder.AROMATIC;
        }
        return switch (bond.getOrder()) {
            case SINGLE -> BondOrder.SINGLE;
            case DOUBLE -> joinsAromaticAtoms(bond) ? BondOrder.SINGLE : BondOrder.DOUBLE;
            case TRIPLE -> BondOrder.TRIPLE;
            case QUADRUPLE -> BondOrder.QUADRUPLE;
            default -> throw new InvalidMoleculeException("a bond has no definite order");
        };
    }
}
