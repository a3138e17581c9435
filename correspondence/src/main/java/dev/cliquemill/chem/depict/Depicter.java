package dev.cliquemill.chem.depict;

import dev.cliquemill.chem.Keep;
import dev.cliquemill.chem.parse.InvalidMoleculeException;
import dev.cliquemill.chem.parse.MoleculeParser;
import dev.cliquemill.chem.parse.SmilesView;
import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openscience.cdk.depict.DepictionGenerator;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IChemObject;
import org.openscience.cdk.renderer.generators.standard.StandardGenerator;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;

/** Draws compounds without a display. Letters become outlines, so a drawing needs no font where it is shown. */
public final class Depicter {
    private static final Color HIGHLIGHT = new Color(0xffdf94);

    private final DepictionGenerator generator;

    private Depicter(Font font) {
        generator = new DepictionGenerator(font)
                .withAtomColors(Depicter::color)
                .withOuterGlowHighlight(4)
                // CDK would otherwise fill rings, even some that are only partly common.
                .withParam(StandardGenerator.Highlighting.class, StandardGenerator.HighlightStyle.OuterGlow)
                .withMargin(4);
    }

    /** Empty if this machine has no font, or a Java without its font libraries. */
    public static Optional<Depicter> create() {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
            boolean hasLetters = !font.createGlyphVector(new FontRenderContext(null, true, true), "N")
                    .getVisualBounds()
                    .isEmpty();
            return hasLetters ? Optional.of(new Depicter(font)) : Optional.empty();
        } catch (RuntimeException | LinkageError | InternalError e) {
            // Which of these Java throws depends on whether the fonts, fontconfig or FreeType are missing.
            return Optional.empty();
        }
    }

    /**
     * The compound as SVG, or empty if CDK cannot lay it out.
     *
     * @param smarts the part to highlight
     * @param atoms that part's atoms, by RDKit's indexes in the SMILES
     */
    public Optional<String> svg(String smiles, String smarts, int[] atoms) {
        try {
            IAtomContainer molecule = new MoleculeParser(Keep.ALL).drawing(smiles);
            int[] indexes = SmilesView.indexes(smiles);
            int[] positions = IntStream.range(0, indexes.length)
                    .filter(atom -> Arrays.stream(atoms).anyMatch(index -> index == indexes[atom]))
                    .toArray();
            for (IChemObject common : CommonPart.locate(molecule, smarts, positions)) {
                common.setProperty(StandardGenerator.HIGHLIGHT_COLOR, HIGHLIGHT);
            }
            // Positions count hydrogens, so these go only now.
            AtomContainerManipulator.suppressHydrogens(molecule);
            return Optional.of(generator.depict(molecule).toSvgStr("px"));
        } catch (InvalidMoleculeException | CDKException | RuntimeException e) {
            return Optional.empty();
        }
    }

    /** CDK's own yellow and green cannot be read on the highlight. */
    private static Color color(IAtom atom) {
        return new Color(
                switch (String.valueOf(atom.getSymbol())) {
                    case "N" -> 0x1f48c4;
                    case "O" -> 0xc62320;
                    case "S", "P" -> 0x8a5a00;
                    case "F", "Cl", "Br", "I" -> 0x14762f;
                    default -> 0x1b2733;
                });
    }
}
