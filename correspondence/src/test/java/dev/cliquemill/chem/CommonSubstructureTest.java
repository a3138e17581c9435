package dev.cliquemill.chem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliquemill.chem.CommonSubstructure.MatchedAtoms;
import dev.cliquemill.search.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CommonSubstructureTest {
    private static final SubstructureOptions DEFAULTS = SubstructureOptions.defaults();
    private static final String ETHANOL = """
            ethanol


              3  2  0  0  0  0  0  0  0  0999 V2000
                0.0000    0.0000    0.0000 O   0  0
                1.0000    0.0000    0.0000 C   0  0
                2.0000    1.0000    0.0000 C   0  0
              1  2  1  0
              2  3  1  0
            M  END
            """;

    @Test
    void theAnswerHasItsCountsPairsAndPattern() {
        CommonSubstructure common =
                CommonSubstructure.of(Compound.fromSmiles("[Na+].NCC[O-]"), Compound.fromMolfile(ETHANOL + "$$$$\n"));
        assertThat(common.isOptimal()).isTrue();
        assertThat(List.of(common.atomCount(), common.bondCount(), common.upperBound()))
                .containsExactly(3, 2, 2);
        assertThat(common.similarity()).isEqualTo(25.0 / 35);
        assertThat(common.atomPairs())
                .containsExactly(new MatchedAtoms(2, 2), new MatchedAtoms(3, 1), new MatchedAtoms(4, 0));
        assertThat(common.smarts()).isEqualTo("[#6]-[#6]-[#8]");
    }

    @Test
    void eachOptionChangesTheAnswerAndOutlastsTheOthers() {
        assertChanges("CCCOCC", "CCCNCC", DEFAULTS.withConnected(true), 3, 2);
        assertChanges("CCCOCC", "CCCNCC", DEFAULTS.withMinFragment(2).withConnected(false), 3, 2);
        assertChanges("C1CCCCC1", "CCCCCC", DEFAULTS.withRingMatchesRing(true).withMinFragment(1), 5, 0);
        assertChanges(
                "c1ccccc1", "c1ccncc1", DEFAULTS.withCompleteAromaticRings(true).withNodeLimit(999), 4, 0);
        assertChanges("C=CC", "CCC", DEFAULTS.withIgnoreBondOrder(true).withRingMatchesRing(true), 1, 2);
        assertThat(Compound.fromSmiles("CCO.CN").bondCount()).isEqualTo(2);
        assertThat(Compound.fromSmiles("CCO.CN", Keep.ALL).bondCount()).isEqualTo(3);
    }

    @Test
    void aSearchThatEndsEarlySaysWhyAndKeepsATrueBound() {
        String morphine = "CN1CCC23c4c5ccc(O)c4OC2C(O)C=CC3C1C5";
        String cholesterol = "CC(C)CCCC(C)C1CCC2C1(CCC3C2CC=C4C3(CCC(C4)O)C)C";
        int bonds = common(morphine, cholesterol, DEFAULTS).bondCount();
        CommonSubstructure stopped = common(morphine, cholesterol, DEFAULTS.withNodeLimit(1));
        assertThat(stopped.outcome()).isEqualTo(Outcome.NODE_LIMIT);
        assertThat(stopped.upperBound()).isGreaterThanOrEqualTo(bonds);
        String cage = "C12C3C4C5C1C6C7C2C8C3C9C4C%10C5C6C%11C7C8C9C%10%11";
        assertThat(common(cage, cholesterol, DEFAULTS.withTimeLimit(Duration.ZERO))
                        .outcome())
                .isEqualTo(Outcome.TIMEOUT);
        CommonSubstructure miss = common(morphine, cholesterol, DEFAULTS.withThreshold(0.9));
        assertThat(miss.outcome()).isEqualTo(Outcome.BELOW_THRESHOLD);
        assertThat(miss.isOptimal()).isFalse();
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        assertThatThrownBy(() -> Compound.fromSmiles("C1CC"))
                .isInstanceOf(StructureFormatException.class)
                .hasMessageStartingWith("bad SMILES");
        assertThatThrownBy(() -> Compound.fromMolfile(ETHANOL.replace("M  END", "")))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> Compound.fromMolfile(ETHANOL + "$$$$\n" + ETHANOL))
                .hasMessageContaining("2 molfiles");
        assertThatThrownBy(() -> Compound.fromMolfile(ETHANOL + ETHANOL)).hasMessageContaining("no '$$$$'");
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withThreshold(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withMinFragment(-1));
    }

    @Test
    void aLongChainIsParsedAndMatchedFromASmallStack() throws Exception {
        String chain = "C".repeat(1500) + "O";
        FutureTask<Integer> bonds =
                new FutureTask<>(() -> common(chain, chain, DEFAULTS).bondCount());
        new Thread(null, bonds, "small", 160 << 10).start();
        assertThat(bonds.get()).isEqualTo(1500);
    }

    @Test
    void threadsThatShareCompoundsGetTheAnswersOfOne() throws IOException {
        List<Compound> drugs = Files.readAllLines(Path.of("../examples/drugs.smi")).stream()
                .limit(15)
                .map(Compound::fromSmiles)
                .toList();
        IntFunction<String> answer = i -> CommonSubstructure.of(
                        drugs.get(i % 15), drugs.get(i / 15), DEFAULTS.withIgnoreBondOrder(i % 2 == 0))
                .smarts();
        assertThat(IntStream.range(0, 225).parallel().mapToObj(answer).toList())
                .isEqualTo(IntStream.range(0, 225).mapToObj(answer).toList());
    }

    private static void assertChanges(String query, String target, SubstructureOptions options, int from, int to) {
        assertThat(common(query, target, DEFAULTS).bondCount()).isEqualTo(from);
        assertThat(common(query, target, options).bondCount()).isEqualTo(to);
    }

    private static CommonSubstructure common(String query, String target, SubstructureOptions options) {
        return CommonSubstructure.of(Compound.fromSmiles(query), Compound.fromSmiles(target), options);
    }
}
