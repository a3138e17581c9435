package dev.cliquemill.chem.parse;

import static dev.cliquemill.chem.parse.RecordTexts.mol2;
import static dev.cliquemill.chem.parse.RecordTexts.v2000;
import static dev.cliquemill.chem.parse.RecordTexts.v3000;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliquemill.chem.Compound;
import dev.cliquemill.chem.Keep;
import java.util.List;
import java.util.Locale;
import javax.vecmath.Point3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectionTableTest {
    private static final String ETHANOL = v2000("C C O", "1-2:1 2-3:1");

    private final MoleculeParser parser = new MoleculeParser(Keep.ALL);

    @ParameterizedTest
    @CsvSource({
        "N Pt Cl, 1-2:9 2-3:1, [NH3+][Pt-]Cl",
        "C C O O, 1-2:1 2-3:4 2-4:4, CC(=O)[O-]",
        "C N O O, 1-2:1 2-3:4 2-4:4, C[N+](=O)[O-]",
        "C C N N, 1-2:1 2-3:4 2-4:4, CC(=[NH2+])N",
        "C S O O O, 1-2:1 2-3:4 2-4:4 2-5:4, CS(=O)(=O)[O-]",
        "C N O O, 1-2:1 2-3:2 2-4:2, C[N+]([O-])=O",
        "O C N C C N, 1-2:2 2-3:4 3-4:4 4-5:4 5-6:4 6-2:4, O=C1NC=CN1",
        "O C N C C N C O, 1-2:2 2-3:4 3-4:4 4-5:4 5-6:4 6-7:4 7-2:4 7-8:2, O=C1NC=CNC1=O",
        "N C N C C N C N C, 1-2:4 2-3:4 3-4:4 4-5:4 5-6:4 6-7:4 7-8:4 8-9:4 9-1:4 5-9:4, N1=CN=CC=2NC=NC12",
        "C R1, 1-2:1, C*"
    })
    void bothVersionsOfAMolfileGiveTheCompound(String atoms, String bonds, String smiles) throws Exception {
        for (String record : List.of(v2000(atoms, bonds), v3000(atoms, bonds))) {
            assertThat(parser.molfile(record).smiles()).isEqualTo(smiles);
            assertThat(Molfile.read(record).getAtomCount())
                    .isEqualTo(parser.smiles(smiles).atomCount());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "C.3 C.2 O.co2 O.co2, 1-2:1 2-3:ar 2-4:ar, CC(=O)[O-]",
        "C.3 C.2 O.co2 O.co2, 1-2:1 2-3:1 2-4:1, CC(=O)[O-]",
        "C.3 P.3 O.co2 O.co2 O.co2, 1-2:1 2-3:ar 2-4:ar 2-5:ar, CP(=O)([O-])[O-]",
        "C.3 N.pl3 C.cat N.pl3 N.pl3, 1-2:1 2-3:ar 3-4:ar 3-5:ar, CNC(=[NH2+])N",
        "C.3 N.am C.2 O.2, 1-2:1 2-3:am 3-4:2, CNC=O",
        "C.3 N.4, 1-2:1, C[NH3+]",
        "C.3 N.pl3 O.2 O.2, 1-2:1 2-3:2 2-4:2, C[N+]([O-])=O",
        "C.3 N.ar C.ar C.ar C.ar C.ar C.ar, 1-2:1 2-3:ar 3-4:ar 4-5:ar 5-6:ar 6-7:ar 7-2:ar, C[N+]1=CC=CC=C1",
        "C.3 S.3 H H H, 1-2:1 1-3:1 1-4:1 1-5:1, C([S-])([H])([H])[H]"
    })
    void sybylTypesGiveChargesAndOrders(String atoms, String bonds, String smiles) throws Exception {
        assertThat(parser.molfile(mol2(atoms, bonds)).smiles()).isEqualTo(smiles);
        assertThat(Compound.fromMolfile(mol2(atoms, bonds)).smiles()).isEqualTo(smiles);
    }

    @Test
    void aMovedMol2IsSdf() throws Exception {
        String record = mol2("C.3 C.2 O.co2 O.co2", "1-2:1 2-3:ar 2-4:ar");
        String moved = Molfile.moved(record, point -> new double[] {point[0], point[1], point[2] + 5});

        assertThat(moved).startsWith("title\n").endsWith("$$$$\n").doesNotContain("> <");
        assertThat(parser.molfile(moved).smiles()).isEqualTo("CC(=O)[O-]");
        assertThat(Molfile.read(moved).getAtom(0).getPoint3d()).isEqualTo(new Point3d(1, 0, 5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "   -0.4161    0.9093    2.2000  O 0  5  0  2  0  2",
                "   -0.4161    0.9093    2.2000 O   0  5  0  2  0  1",
                "    -0.4161    0.9093    2.2000 O   0  5  0  0  0  0  0  0  0  0  0  0",
                "  -0.4161    0.9093    2.2000 O   0  5",
                "   -0.4161    0.9093    2.2000 O   0  5  0 0",
                "-0.4161 0.9093 2.2 O 0 5"
            })
    void anAtomLineMayBeOutOfItsColumns(String line) throws Exception {
        String record = ETHANOL.replaceFirst("(?m)^.* O .*$", line);

        assertThat(parser.molfile(record).smiles()).isEqualTo("CC[O-]");
        assertThat(Molfile.read(Molfile.moved(record, point -> point))
                        .getAtom(2)
                        .getPoint3d())
                .isEqualTo(new Point3d(-0.4161, 0.9093, 2.2));
    }

    @Test
    void aRingWhoseGeometrySmilesCannotSpellIsRead() throws Exception {
        StringBuilder text = new StringBuilder("\n\n\n 12 12  0  0  0  0  0  0  0  0999 V2000\n");
        for (int i = 0; i < 12; i++) {
            double radius = i == 0 ? 2 : 3;
            double angle = i * Math.PI / 6;
            text.append(String.format(
                    Locale.ROOT, "%10.4f%10.4f    0.0000 C\n", radius * Math.cos(angle), radius * Math.sin(angle)));
        }
        for (int i = 0; i < 12; i++) {
            text.append(String.format(Locale.ROOT, "%3d%3d%3d  0\n", i + 1, (i + 1) % 12 + 1, 2 - i % 2));
        }

        assertThat(MoleculeGraphs.same(parser.molfile(text + "M  END\n"), parser.smiles("C1=CC=CC=CC=CC=CC=C1")))
                .isTrue();
    }

    @Test
    void screenAndAlignRefuseTheSameRecordsWithTheirCause() {
        refused(
                v3000("C C O", "1-2:1 2-3:1").replace("COUNTS 3 2", "COUNTS 3 3"),
                "COUNTS declares 3 atoms and 3 bonds");
        refused(v3000("C C O", "1-2:1 2-3:1").replace("COUNTS 3 2", "COUNTS 2 2"), "COUNTS declares 2 atoms");
        refused(ETHANOL.replace("  3  2  0", "  3  1  0"), "more bonds");
        refused(v2000("C N Boc", "1-2:1 2-3:1"), "'Boc'");
        refused(v3000("C N Boc", "1-2:1 2-3:1"), "'Boc'");
        refused(ETHANOL.replace("M  END", "A    1\nOMe\nM  END"), "'OMe'");
        refused(v2000("C C C", "1-2:4 2-3:1"), "not in a ring");
        refused(v2000("C C C C", "1-2:4 2-3:4 3-4:4 4-1:4"), "that is aromatic");
        refused(mol2("C.3 Du", "1-2:1"), "'Du'");
        refused(mol2("c3 oh", "1-2:1"), "Sybyl");
        refused(mol2("C.3 O.3", "1-2:un"), "'un'");
        refused(mol2("C.2 C.2", "1-2:1"), "do not fit its type C.2");
        refused(mol2("C.3 O.3", "1-2:1").replace("\n2 1\n", "\n2 2\n"), "2 are declared");
    }

    private void refused(String record, String cause) {
        assertThatThrownBy(() -> parser.molfile(record))
                .isInstanceOf(InvalidMoleculeException.class)
                .hasMessageContaining(cause);
        assertThatThrownBy(() -> Molfile.read(record))
                .isInstanceOf(InvalidStructureException.class)
                .hasMessageContaining(cause);
    }
}
