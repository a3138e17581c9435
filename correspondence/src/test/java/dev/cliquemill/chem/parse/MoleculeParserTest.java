package dev.cliquemill.chem.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.cliquemill.chem.Keep;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoleculeParserTest {
    private final MoleculeParser parser = new MoleculeParser(Keep.LARGEST);

    @Test
    void keptAtomsRememberTheirPositionsInTheInput() throws Exception {
        Molecule molecule = parser.smiles("[Na+].[2H]C([H])[O-]");

        assertThat(IntStream.range(0, molecule.atomCount()).map(molecule::position))
                .containsExactly(2, 4);
        assertThat(molecule.bondCount()).isEqualTo(1);
        assertThat(molecule.smiles()).isEqualTo("[Na+].[2H]C([H])[O-]");
    }

    @Test
    void everyComponentCanBeKept() throws Exception {
        assertThat(new MoleculeParser(Keep.ALL).smiles("[Na+].CC[O-].O").atomCount())
                .isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({
        "c1ccccc1O, OC1=CC=CC=C1",
        "O=c1cccc[nH]1, O=C1C=CC=CN1",
        "s1(c2c(cc1)cccc2)(=O)=O, O=S1(=O)C=CC2=CC=CC=C12",
        "Nc2ns(c3c2cccc3)(=O)=O, NC1=NS(=O)(=O)C2=CC=CC=C12",
        "C1=CC2=C3C=CC=CC3=C2C=C1, c1ccc2c(c1)-c1ccccc1-2",
        "CCO |$;;label$|, OCC",
        "CCO.CCN, CCN.CCO",
        "C1CC1.CCC, CCC.C1CC1",
        "C1CCC2CCCCC2C1.C1CCCC1C1CCCC1, C1CCCC1C1CCCC1.C1CCC2CCCCC2C1"
    })
    void spellingDoesNotChangeTheBonds(String one, String other) throws Exception {
        assertThat(bonds(parser.smiles(one))).isEqualTo(bonds(parser.smiles(other)));
    }

    @ParameterizedTest
    @CsvSource({
        "'', empty",
        "C1CC, Unclosed ring",
        "C(C, Unclosed branch",
        "CXx, unexpected character",
        "c1cccc1, structure could not be assigned",
        "[H][H], other than hydrogen"
    })
    void badSmilesGetsItsCauseInOneLine(String smiles, String cause) {
        assertThatExceptionOfType(InvalidMoleculeException.class)
                .isThrownBy(() -> parser.smiles(smiles))
                .withMessageContaining(cause)
                .withMessageNotContaining("\n");
    }

    @ParameterizedTest
    @CsvSource({
        "C C C C C C, c1ccccc1",
        "N C C C C C, n1ccccc1",
        "N C C C C, [nH]1cccc1",
        "N C N C C, n1c[nH]cc1",
        "S C C C C, s1cccc1"
    })
    void aromaticBondsOfAMolfileAreResolved(String elements, String smiles) throws Exception {
        for (String record : List.of(ringV2000(elements, 4), ringV3000(elements, 4))) {
            Molecule molecule = parser.molfile(record);

            assertThat(bonds(molecule)).isEqualTo(bonds(parser.smiles(smiles)));
            assertThat(bonds(parser.smiles(molecule.smiles()))).isEqualTo(bonds(molecule));
        }
    }

    @Test
    void aMolfileMayCarryDataFieldsAndWindowsLineEnds() throws Exception {
        String record = (ringV2000("C C O", 1) + "> <ID>\nx\n\n$$$$\n").replace("\n", "\r\n");

        assertThat(bonds(parser.molfile(record))).isEqualTo(bonds(parser.smiles("C1CO1")));
    }

    @Test
    void badMolfilesGetTheirCauseInOneLine() {
        String good = ringV2000("C C C", 1);
        List<String> records = List.of(
                "",
                "a\nb\nc\nnot a counts line\n",
                good.substring(0, good.length() / 2),
                good.replace("  3  1  1", "  3  9  1"),
                good.replace("  3  1  1", "  2  1  1"),
                ringV2000("C C C", 8),
                ringV2000("C C C C C", 4),
                ringV3000("C C C", 1).substring(0, 120));
        for (String record : records) {
            assertThatExceptionOfType(InvalidMoleculeException.class)
                    .as(record)
                    .isThrownBy(() -> parser.molfile(record))
                    .withMessageNotContaining("\n");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 300})
    void packingKeepsEverything(int chain) throws Exception {
        Molecule molecule = parser.smiles("O.[H]" + "C".repeat(chain) + "c1ccccc1C#N");
        Molecule copy = Molecule.fromBytes(molecule.toBytes());

        assertThat(copy).usingRecursiveComparison().isEqualTo(molecule);
    }

    @Test
    void bytesThatAreCutShortOrOfAnotherFormatAreRefused() throws Exception {
        byte[] packed = parser.smiles("CCO").toBytes();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Molecule.fromBytes(Arrays.copyOf(packed, packed.length - 1)))
                .withMessageContaining("cut short");
        packed[0] = 99;
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Molecule.fromBytes(packed))
                .withMessageContaining("99");
    }

    private static List<String> bonds(Molecule molecule) {
        return IntStream.range(0, molecule.bondCount())
                .mapToObj(bond -> {
                    int a = molecule.element(molecule.firstAtom(bond));
                    int b = molecule.element(molecule.secondAtom(bond));
                    return Math.min(a, b) + " " + Math.max(a, b) + " " + molecule.order(bond) + molecule.isInRing(bond);
                })
                .sorted()
                .toList();
    }

    private static String ringV2000(String elements, int bondType) {
        String[] symbols = elements.split(" ", -1);
        int size = symbols.length;
        StringBuilder text = new StringBuilder("\n\n\n");
        text.append(String.format(Locale.ROOT, "%3d%3d  0  0  0  0  0  0  0  0999 V2000\n", size, size));
        for (String symbol : symbols) {
            text.append("    0.0000    0.0000    0.0000 " + symbol + "   0  0  0  0  0  0  0  0  0  0  0  0\n");
        }
        for (int atom = 1; atom <= size; atom++) {
            text.append(String.format(Locale.ROOT, "%3d%3d%3d  0\n", atom, atom % size + 1, bondType));
        }
        return text + "M  END\n";
    }

    private static String ringV3000(String elements, int bondType) {
        String[] symbols = elements.split(" ", -1);
        int size = symbols.length;
        StringBuilder text = new StringBuilder("\n\n\n  0  0  0     0  0            999 V3000\nM  V30 BEGIN CTAB\n");
        text.append("M  V30 COUNTS " + size + " " + size + " 0 0 0\nM  V30 BEGIN ATOM\n");
        for (int atom = 1; atom <= size; atom++) {
            text.append("M  V30 " + atom + " " + symbols[atom - 1] + " 0 0 0 0\n");
        }
        text.append("M  V30 END ATOM\nM  V30 BEGIN BOND\n");
        for (int atom = 1; atom <= size; atom++) {
            text.append("M  V30 " + atom + " " + bondType + " " + atom + " " + (atom % size + 1) + "\n");
        }
        return text + "M  V30 END BOND\nM  V30 END CTAB\nM  END\n";
    }
}
