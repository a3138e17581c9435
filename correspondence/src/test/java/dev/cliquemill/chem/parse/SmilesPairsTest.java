package dev.cliquemill.chem.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.chem.Keep;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmilesPairsTest {
    private final MoleculeParser parser = new MoleculeParser(Keep.LARGEST);

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "[H]OC; [-1, 0, 1]",
                "[2H]OC; [0, 1, 2]",
                "[H+].OC; [0, 1, 2]",
                "[H][H].C; [0, 1, 2]",
                "[H]*; [0, 1]",
                "[H][Hg]Cl; [-1, 0, 1]",
                "[H]/N=C/C; [0, 1, 2, 3]",
                "[H]N=CC; [-1, 0, 1, 2]",
                "[H]/C(F)=C/C; [-1, 0, 1, 2, 3]"
            })
    void onlyTheHydrogensThatRdkitKeepsAreCounted(String smiles, String indexes) {
        assertThat(Arrays.toString(SmilesView.indexes(smiles))).isEqualTo(indexes);
    }

    @Test
    void positionsInAMolfileBecomeIndexesInItsSmiles() throws Exception {
        Molecule query = parser.molfile(RecordTexts.v2000("H N O C", "1-3:1 3-4:1 4-2:1"));
        Molecule target = parser.smiles("[Na+].NC[O-]");
        int[] queryPositions = {1, 2, 3};
        int[] targetPositions = {1, 3, 2};
        assertThat(query.smiles()).isEqualTo("[H]OCN");

        for (SmilesPairs pairs : new SmilesPairs[] {
            SmilesPairs.of(Molecule.fromBytes(query.toBytes()), target, queryPositions, targetPositions),
            SmilesPairs.recover(query.smiles(), target.smiles(), "[#7]-[#6]-[#8]", queryPositions, targetPositions)
        }) {
            assertThat(pairs.query()).containsExactly(0, 1, 2);
            assertThat(pairs.target()).containsExactly(3, 2, 1);
            assertThat(pairs.swapped().query()).containsExactly(1, 2, 3);
            assertThat(pairs.swapped().target()).containsExactly(2, 1, 0);
        }
    }

    @Test
    void storedPositionsThatFitTheSmilesAreKept() {
        SmilesPairs pairs = SmilesPairs.recover("CCCC", "CCC", "[#6]-[#6]", new int[] {2, 3}, new int[] {2, 1});

        assertThat(pairs.query()).containsExactly(2, 3);
        assertThat(pairs.target()).containsExactly(2, 1);
    }
}
