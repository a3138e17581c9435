package dev.cliquemill.chem.parse;

import java.io.IOException;
import java.io.StringReader;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.io.ISimpleChemObjectReader;
import org.openscience.cdk.io.MDLV2000Reader;
import org.openscience.cdk.io.MDLV3000Reader;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/** The one reader of molfile and MOL2 records, for screening and for alignment. */
final class ConnectionTable {
    private ConnectionTable() {}

    /** The record's atoms in its order, with hydrogen counts, a Kekulé structure, standard dipoles and marked rings. */
    static IAtomContainer read(String record) throws InvalidMoleculeException {
        boolean mol2 = Mol2.isMol2(record);
        try {
            IAtomContainer molecule = mol2 ? Mol2.read(record) : molfile(new MolfileText(record));
            Dipoles.standardize(molecule);
            return molecule;
        } catch (InvalidMoleculeException | CDKException | IOException | RuntimeException e) {
            throw InvalidMoleculeException.of(mol2 ? "bad MOL2: " : "bad molfile: ", e, "");
        }
    }

    private static IAtomContainer molfile(MolfileText text) throws InvalidMoleculeException, CDKException, IOException {
        IAtomContainer molecule;
        try {
            molecule = parse(text, true);
        } catch (RuntimeException impossibleStereo) {
            molecule = parse(text, false);
        }
        AtomLabels.check(molecule);
        boolean aromatic = false;
        for (IBond bond : molecule.bonds()) {
            if (Valence.isOpen(bond)) {
                if (!bond.isAromatic()) {
                    throw new InvalidMoleculeException(
                            "bond " + (molecule.indexOf(bond) + 1) + " is a query bond. Give it a definite order.");
                }
                bond.setOrder(IBond.Order.UNSET);
                aromatic = true;
            }
            MoleculeParser.requireSimple(bond);
        }
        for (IAtom atom : molecule.atoms()) {
            atom.setFormalCharge(Valence.charge(atom));
            if (atom.getImplicitHydrogenCount() == null) {
                Valence.fill(atom);
            }
        }
        for (int dative : text.dativeBonds) {
            IBond bond = molecule.getBond(dative);
            Valence.donate(bond.getBegin(), bond.getEnd());
            Valence.fill(bond.getBegin());
        }
        Cycles.markRingAtomsAndBonds(molecule);
        if (aromatic) {
            Kekule.complete(molecule, Kekule.Unstated.HYDROGENS);
        }
        return molecule;
    }

    private static IAtomContainer parse(MolfileText text, boolean stereo)
            throws InvalidMoleculeException, CDKException, IOException {
        StringReader in = new StringReader(text.text());
        try (ISimpleChemObjectReader reader = text.isV3000() ? new MDLV3000Reader(in) : new MDLV2000Reader(in)) {
            if (!stereo) {
                reader.getSetting("AddStereoElements").setSetting("false");
            }
            IAtomContainer molecule =
                    reader.read(SilentChemObjectBuilder.getInstance().newAtomContainer());
            if (molecule == null || molecule.isEmpty()) {
                throw new InvalidMoleculeException("it has no atoms");
            }
            return molecule;
        }
    }
}
