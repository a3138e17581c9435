package dev.cliquemill.chem.parse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/**
 * What another toolkit sees in a molecule's SMILES: under which index it has each atom, and with which orders each
 * bond. It is worked out from the SMILES and not packed, since the packed form is the content hash. Immutable.
 */
public final class SmilesView {
    /** Toolkits agree on single rings and fused pairs, and differ on what only a longer cycle makes aromatic. */
    static final int LONGEST_AGREED_CYCLE = 10;

    private static final int ROUNDS = 64;
    private static final String ANY = "~";
    private static final ThreadLocal<PlainSmiles> PLAIN = ThreadLocal.withInitial(PlainSmiles::new);

    private final int[] positions;
    private final int[] indexes;
    private final String[] symbols;

    private SmilesView(int[] positions, int[] indexes, String[] symbols) {
        this.positions = positions;
        this.indexes = indexes;
        this.symbols = symbols;
    }

    /** RDKit's index, in the SMILES, of the kept atom at a {@link Molecule#position}. */
    public int index(int position) {
        return indexes[Arrays.binarySearch(positions, position)];
    }

    /** The SMARTS symbols of the orders that the bond has here or elsewhere, its own first. Only ~ fits a dative bond. */
    public String symbols(int bond) {
        return symbols[bond];
    }

    /** For each atom of a SMILES, its index in RDKit, or -1 for a hydrogen that RDKit removes. */
    public static int[] indexes(String smiles) {
        return new SmilesText(smiles.strip()).rdkitIndexes();
    }

    static SmilesView of(Molecule molecule) {
        Molecule plain = PLAIN.get().read(molecule.smiles());
        return plain != null && plain.isNumberedLike(molecule) ? ofPlain(molecule) : ofAny(molecule);
    }

    /** Such a SMILES has no hydrogen atoms, and toolkits differ only on a bond like those that join biphenylene's rings. */
    private static SmilesView ofPlain(Molecule molecule) {
        boolean[] aromatic = new boolean[molecule.atomCount()];
        for (int bond = 0; bond < molecule.bondCount(); bond++) {
            if (molecule.order(bond) == BondOrder.AROMATIC) {
                aromatic[molecule.firstAtom(bond)] = true;
                aromatic[molecule.secondAtom(bond)] = true;
            }
        }
        String[] symbols = new String[molecule.bondCount()];
        for (int bond = 0; bond < symbols.length; bond++) {
            boolean joins = molecule.isInRing(bond)
                    && molecule.order(bond) != BondOrder.AROMATIC
                    && aromatic[molecule.firstAtom(bond)]
                    && aromatic[molecule.secondAtom(bond)];
            symbols[bond] = joins ? "-=" : symbol(molecule.order(bond));
        }
        int[] positions = new int[aromatic.length];
        int[] indexes = new int[aromatic.length];
        for (int atom = 0; atom < indexes.length; atom++) {
            positions[atom] = molecule.position(atom);
            indexes[atom] = atom;
        }
        return new SmilesView(positions, indexes, symbols);
    }

    static SmilesView ofAny(Molecule molecule) {
        try {
            return read(molecule);
        } catch (InvalidMoleculeException e) {
            throw new IllegalStateException("the SMILES of a parsed molecule is invalid: " + molecule, e);
        }
    }

    private static SmilesView read(Molecule molecule) throws InvalidMoleculeException {
        IAtomContainer container = new SmilesReader().read(molecule.smiles());
        Huckel.perceiveAsDrawn(container);
        Molecule drawn = MoleculeParser.compact(container, "");
        BitSet agreed = Huckel.bondsOnCycles(container, LONGEST_AGREED_CYCLE);
        int[] atoms = locate(molecule, MoleculeParser.compact(MoleculeParser.perceived(container), ""));

        SmilesText text = new SmilesText(molecule.smiles().strip());
        Embedding.Neighbors neighbors = new Embedding.Neighbors(drawn);
        BitSet dative = new BitSet();
        text.links.stream()
                .filter(SmilesText.Link::isDative)
                .forEach(link -> dative.set(neighbors.bond(link.first(), link.second())));
        String[] symbols = new String[molecule.bondCount()];
        for (int bond = 0; bond < symbols.length; bond++) {
            int written = neighbors.bond(atoms[molecule.firstAtom(bond)], atoms[molecule.secondAtom(bond)]);
            IBond perceived = container.getBond(written);
            String others = symbol(drawn.order(written));
            if (perceived.isAromatic() != agreed.get(written) || perceived.isAromatic() != others.equals(":")) {
                others = "-=:";
            } else if (!perceived.isAromatic() && MoleculeParser.joinsAromaticAtoms(perceived)) {
                others = "-=";
            }
            String own = symbol(molecule.order(bond));
            symbols[bond] = dative.get(written) ? ANY : own + others.replace(own, "");
        }
        int[] indexes = text.rdkitIndexes();
        return new SmilesView(
                IntStream.range(0, atoms.length).map(molecule::position).toArray(),
                Arrays.stream(atoms).map(atom -> indexes[atom]).toArray(),
                symbols);
    }

    static String symbol(BondOrder order) {
        return switch (order) {
            case SINGLE -> "-";
            case DOUBLE -> "=";
            case TRIPLE -> "#";
            case QUADRUPLE -> "$";
            case AROMATIC -> ":";
        };
    }

    /** Each atom's position in the SMILES. That of a molfile has them in another order. */
    private static int[] locate(Molecule molecule, Molecule whole) {
        Molecule heavy = Components.withoutHydrogens(whole);
        if (heavy.isNumberedLike(molecule)) {
            return IntStream.range(0, heavy.atomCount()).map(heavy::position).toArray();
        }
        long[] wanted = colors(molecule);
        long[] offered = colors(heavy);
        Embedding.Neighbors pattern = new Embedding.Neighbors(molecule);
        Embedding.Neighbors host = new Embedding.Neighbors(heavy);
        Embedding.Fit atoms = (atom, image) -> wanted[atom] == offered[image];
        Embedding.Fit bonds = (bond, image) -> molecule.order(bond) == heavy.order(image);
        int[] images = Embedding.find(
                pattern,
                host,
                (atom, image) -> molecule.position(atom) == heavy.position(image) && atoms.test(atom, image),
                bonds);
        if (images == null) {
            images = Embedding.find(pattern, host, atoms, bonds);
        }
        if (images == null) {
            // A molfile's SMILES is redrawn a second time, which may move a bond where two dipoles share an atom.
            Embedding.Fit elements = (atom, image) -> molecule.element(atom) == heavy.element(image);
            images = Embedding.find(pattern, host, elements, (bond, image) -> true);
        }
        if (images == null) {
            throw new IllegalStateException("a molecule is not the one that its SMILES spells: " + molecule);
        }
        return Arrays.stream(images).map(heavy::position).toArray();
    }

    private static long[] colors(Molecule molecule) {
        long[] colors = new long[molecule.atomCount()];
        Arrays.setAll(colors, molecule::element);
        Components.refine(molecule, colors, ROUNDS);
        return colors;
    }
}
