package dev.cliquemill.chem.parse;

import dev.cliquemill.chem.Keep;
import java.io.IOException;
import java.io.StringReader;
import java.util.StringTokenizer;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IChemObjectBuilder;
import org.openscience.cdk.io.ISimpleChemObjectReader;
import org.openscience.cdk.io.MDLV2000Reader;
import org.openscience.cdk.io.MDLV3000Reader;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.smiles.SmilesParser;

/**
 * Reads SMILES and molfiles. Hydrogens are removed, and aromaticity is perceived anew from a Kekulé structure with the
 * Daylight model, so the spelling does not matter. Use one parser per thread.
 */
public final class MoleculeParser {
    private final IChemObjectBuilder builder = SilentChemObjectBuilder.getInstance();
    private final SmilesParser kekulizing = new SmilesParser(builder);
    private final SmilesParser verbatim = new SmilesParser(builder);
    private final SmilesGenerator generator = new SmilesGenerator(SmiFlavor.Stereo | SmiFlavor.AtomicMass);
    private final Keep keep;

    public MoleculeParser(Keep keep) {
        this.keep = keep;
        verbatim.kekulise(false);
    }

    /** Reads a SMILES or CXSMILES string. */
    public Molecule smiles(String smiles) throws InvalidMoleculeException {
        if (smiles.isBlank()) {
            throw new InvalidMoleculeException("the SMILES is empty");
        }
        // A CXSMILES layer says nothing that is compared, and CDK would turn an atom with a label into a wildcard.
        String text = new StringTokenizer(smiles.strip()).nextToken();
        try {
            return compact(parse(text), smiles);
        } catch (CDKException | RuntimeException e) {
            throw new InvalidMoleculeException("bad SMILES: " + cause(e, "could not parse '" + text + "', "), e);
        }
    }

    /** Reads one V2000 or V3000 record, starting at its title line. */
    public Molecule molfile(String record) throws InvalidMoleculeException {
        String counts = record.lines()
                .skip(3)
                .findFirst()
                .orElseThrow(() -> new InvalidMoleculeException("bad molfile: it ends before the counts line"));
        StringReader text = new StringReader(record);
        try (ISimpleChemObjectReader reader =
                counts.contains("V3000") ? new MDLV3000Reader(text) : new MDLV2000Reader(text)) {
            IAtomContainer container = reader.read(builder.newAtomContainer());
            if (container == null) {
                throw new InvalidMoleculeException("bad molfile: it holds no connection table");
            }
            Kekule.completeMolfile(container);
            return compact(container, generator.create(container));
        } catch (CDKException | IOException | RuntimeException e) {
            throw new InvalidMoleculeException("bad molfile: " + cause(e, ""), e);
        }
    }

    private IAtomContainer parse(String smiles) throws CDKException {
        try {
            return kekulizing.parseSmiles(smiles);
        } catch (InvalidSmilesException refused) {
            IAtomContainer container = verbatim.parseSmiles(smiles);
            if (!Kekule.releaseSulfones(container) || !Kekule.assign(container)) {
                throw refused;
            }
            return container;
        }
    }

    private Molecule compact(IAtomContainer container, String smiles) throws InvalidMoleculeException {
        Cycles.markRingAtomsAndBonds(container);
        Aromaticity.clear(container);
        Aromaticity.apply(Aromaticity.Model.Daylight, container);

        byte[] elements = new byte[container.getAtomCount()];
        int[] positions = new int[elements.length];
        for (int atom = 0; atom < elements.length; atom++) {
            Integer number = container.getAtom(atom).getAtomicNumber();
            elements[atom] = number == null ? 0 : number.byteValue();
            positions[atom] = atom;
        }
        byte[] kinds = new byte[container.getBondCount()];
        int[] ends = new int[2 * kinds.length];
        for (int index = 0; index < kinds.length; index++) {
            IBond bond = container.getBond(index);
            ends[2 * index] = container.indexOf(bond.getBegin());
            ends[2 * index + 1] = container.indexOf(bond.getEnd());
            kinds[index] = Molecule.kind(order(bond), bond.isInRing());
            requireSimple(container, bond);
        }
        Molecule heavy = Components.withoutHydrogens(new Molecule(smiles, elements, positions, ends, kinds));
        if (heavy.atomCount() == 0) {
            throw new InvalidMoleculeException("the molecule has no atom other than hydrogen");
        }
        return keep == Keep.ALL ? heavy : Components.largest(heavy);
    }

    private static void requireSimple(IAtomContainer container, IBond bond) throws InvalidMoleculeException {
        IAtom begin = bond.getBegin();
        int toEnd = 0;
        for (IBond sibling : begin.bonds()) {
            toEnd += sibling.getOther(begin).equals(bond.getEnd()) ? 1 : 0;
        }
        if (toEnd > 1 || begin.equals(bond.getEnd())) {
            throw new InvalidMoleculeException(
                    "atom " + (container.indexOf(begin) + 1) + " is bonded to itself, or twice to the same atom");
        }
    }

    private static BondOrder order(IBond bond) throws InvalidMoleculeException {
        if (bond.isAromatic()) {
            return BondOrder.AROMATIC;
        }
        // The bonds that join biphenylene's benzene rings are double in one Kekulé structure and single in the others.
        boolean joinsAromaticAtoms =
                bond.isInRing() && bond.getBegin().isAromatic() && bond.getEnd().isAromatic();
        return switch (bond.getOrder()) {
            case SINGLE -> BondOrder.SINGLE;
            case DOUBLE -> joinsAromaticAtoms ? BondOrder.SINGLE : BondOrder.DOUBLE;
            case TRIPLE -> BondOrder.TRIPLE;
            case QUADRUPLE -> BondOrder.QUADRUPLE;
            default -> throw new InvalidMoleculeException("a bond has no definite order");
        };
    }

    /** CDK's message without its echo of the input, which may be long and take several lines. */
    private static String cause(Exception e, String echo) {
        String message = e.getMessage();
        if (message == null || message.isBlank() || e instanceof NullPointerException) {
            return "the record is malformed";
        }
        String line = message.replace(echo, "").strip().lines().findFirst().orElse("");
        return line.endsWith(":") ? line.substring(0, line.length() - 1) : line;
    }
}
