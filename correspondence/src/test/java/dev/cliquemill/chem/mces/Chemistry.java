package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.Keep;
import dev.cliquemill.chem.parse.InvalidMoleculeException;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.chem.parse.MoleculeParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.io.IChemObjectWriter;
import org.openscience.cdk.io.MDLV2000Writer;
import org.openscience.cdk.io.MDLV3000Writer;
import org.openscience.cdk.isomorphism.Pattern;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smarts.SmartsPattern;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.smiles.SmilesParser;

/** Parses, respells and pattern-matches molecules for the tests. */
final class Chemistry {
    private Chemistry() {}

    /** Keeps every component. */
    static Molecule molecule(String smiles) {
        try {
            return new MoleculeParser(Keep.ALL).smiles(smiles);
        } catch (InvalidMoleculeException e) {
            throw new AssertionError(smiles, e);
        }
    }

    /** The same molecule in Kekulé form, with its atoms in a random order. */
    static String renumberedKekule(String smiles, Random random) throws CDKException {
        IAtomContainer container = parse(smiles);
        container.setStereoElements(List.of());
        List<IAtom> atoms = new ArrayList<>();
        container.atoms().forEach(atoms::add);
        Collections.shuffle(atoms, random);
        container.setAtoms(atoms.toArray(IAtom[]::new));
        return new SmilesGenerator(SmiFlavor.Generic).create(container);
    }

    static String molfile(String smiles, boolean v3000) throws CDKException, IOException {
        IAtomContainer container = parse(smiles);
        container.setStereoElements(List.of());
        Aromaticity.clear(container);
        StringWriter text = new StringWriter();
        try (IChemObjectWriter writer = v3000 ? new MDLV3000Writer(text) : new MDLV2000Writer(text)) {
            writer.write(container);
        }
        return text.toString();
    }

    static boolean contains(String smiles, String smarts) throws CDKException {
        IAtomContainer container = parse(smiles);
        Pattern pattern = SmartsPattern.create(smarts);
        return pattern.matches(container);
    }

    /** The number of aromatic bonds by CDK's reference implementation, which enumerates all cycles. */
    static int aromaticBonds(String smiles) throws CDKException {
        return new Aromaticity(Aromaticity.Model.Daylight, Cycles.all())
                .findBonds(parse(smiles))
                .size();
    }

    private static IAtomContainer parse(String smiles) throws CDKException {
        return new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(smiles);
    }
}
