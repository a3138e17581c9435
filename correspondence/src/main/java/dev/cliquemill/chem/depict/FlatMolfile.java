package dev.cliquemill.chem.depict;

import dev.cliquemill.chem.Keep;
import dev.cliquemill.chem.parse.InvalidMoleculeException;
import dev.cliquemill.chem.parse.MoleculeParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.stream.Collectors;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.io.IChemObjectWriter;
import org.openscience.cdk.io.MDLV2000Writer;
import org.openscience.cdk.io.MDLV3000Writer;
import org.openscience.cdk.layout.StructureDiagramGenerator;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/** Writes compounds as molfiles with 2D coordinates. It needs no font. */
public final class FlatMolfile {
    private static final int MOST_IN_V2000 = 999;

    private final MoleculeParser parser = new MoleculeParser(Keep.ALL);

    /**
     * The lines that follow the title, up to {@code M  END}. The atoms are those of the SMILES, in its order.
     *
     * @param smiles empty for a molfile without atoms
     */
    public String afterTitle(String smiles) throws InvalidMoleculeException, IOException {
        IAtomContainer molecule =
                smiles.isEmpty() ? SilentChemObjectBuilder.getInstance().newAtomContainer() : parser.asWritten(smiles);
        StringWriter text = new StringWriter();
        boolean large = Math.max(molecule.getAtomCount(), molecule.getBondCount()) > MOST_IN_V2000;
        try (IChemObjectWriter writer = large ? new MDLV3000Writer(text) : new MDLV2000Writer(text)) {
            if (!molecule.isEmpty()) {
                new StructureDiagramGenerator().generateCoordinates(molecule);
            }
            writer.write(molecule);
        } catch (CDKException | RuntimeException e) {
            throw InvalidMoleculeException.of("it cannot be laid out: ", e, "");
        }
        return text.toString().lines().skip(1).collect(Collectors.joining("\n"));
    }
}
