package dev.cliquemill.chem.parse;

import java.util.StringTokenizer;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;

/** Reads a SMILES as it is drawn, with a Kekulé structure and its rings marked. Use one reader per thread. */
final class SmilesReader {
    private final SmilesParser kekulizing = new SmilesParser(SilentChemObjectBuilder.getInstance());
    private final SmilesParser verbatim = new SmilesParser(SilentChemObjectBuilder.getInstance());

    SmilesReader() {
        verbatim.kekulise(false);
    }

    IAtomContainer read(String smiles) throws InvalidMoleculeException {
        if (smiles.isBlank()) {
            throw new InvalidMoleculeException("the SMILES is empty");
        }
        // A CXSMILES layer says nothing that is compared, and CDK would turn an atom with a label into a wildcard.
        String text = new StringTokenizer(smiles.strip()).nextToken();
        IAtomContainer molecule = text.contains("->") || text.contains("<-") ? withDativeBonds(text) : parse(text);
        Cycles.markRingAtomsAndBonds(molecule);
        if (text.indexOf('[') >= 0) {
            AtomLabels.check(molecule);
        }
        if (text.length() < smiles.length()) {
            AtomLabels.checkLayer(molecule, smiles);
        }
        for (IAtom atom : molecule.atoms()) {
            // Co, Sn and other words without brackets would otherwise be methanol and the like.
            if (atom.isAromatic() && !atom.isInRing() && Valence.drawn(atom) == atom.getBondCount()) {
                throw new InvalidMoleculeException(
                        "bad SMILES: atom " + (atom.getIndex() + 1) + " is in lower case, but not in a ring");
            }
        }
        return molecule;
    }

    /** The donor's hydrogens and double bonds are those that it has without the bond. */
    private IAtomContainer withDativeBonds(String smiles) throws InvalidMoleculeException {
        SmilesText text = new SmilesText(smiles);
        IAtomContainer molecule = parse(text.withoutDativeBonds());
        for (SmilesText.Link link : text.links) {
            if (link.isDative()) {
                if (link.first() == link.second() || Math.min(link.first(), link.second()) < 0) {
                    throw new InvalidMoleculeException("bad SMILES: a dative bond does not join two atoms");
                }
                int donor = link.symbol().equals("->") ? link.first() : link.second();
                int acceptor = link.first() + link.second() - donor;
                molecule.addBond(donor, acceptor, IBond.Order.SINGLE);
                Valence.donate(molecule.getAtom(donor), molecule.getAtom(acceptor));
            }
        }
        return molecule;
    }

    private IAtomContainer parse(String smiles) throws InvalidMoleculeException {
        try {
            return kekulized(smiles);
        } catch (CDKException | RuntimeException e) {
            throw InvalidMoleculeException.of("bad SMILES: ", e, "could not parse '" + smiles + "', ");
        }
    }

    private IAtomContainer kekulized(String smiles) throws CDKException {
        try {
            return kekulizing.parseSmiles(smiles);
        } catch (InvalidSmilesException refused) {
            if (smiles.contains("/") || smiles.contains("\\")) {
                // The marks of a double bond may contradict each other, and are not compared.
                try {
                    return kekulized(smiles.replace("/", "").replace("\\", ""));
                } catch (InvalidSmilesException alsoRefused) {
                    throw refused;
                }
            }
            IAtomContainer container = verbatim.parseSmiles(smiles);
            if (!Kekule.releaseSulfones(container) || !Kekule.assign(container)) {
                throw refused;
            }
            return container;
        }
    }
}
