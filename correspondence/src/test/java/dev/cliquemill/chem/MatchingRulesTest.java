package dev.cliquemill.chem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatchingRulesTest {
    private static final SubstructureOptions DEFAULTS = SubstructureOptions.defaults();
    private static final String TOSYLATE = ".Cc1ccc(cc1)S(=O)(=O)[O-]";

    @ParameterizedTest(name = "{3}")
    @CsvSource({
        "C1CCCCC1, C1CCCC1, 0, rings of two sizes",
        "C1CCCCC1, CCCCCC, 0, a ring and a chain",
        "C1CCCCC1, C1CCC2CCCCC2C1, 6, one ring of a fused system",
        "c1ccccc1, c1ccc2[nH]ccc2c1, 6, the larger ring of a fused system",
        "C1CCCCCCCCC1, C1CCC2CCCCC2C1, 0, the outline of two rings",
        "C1CCCCC1, C1CC2CCC1CC2, 6, any ring of a cage",
        "C1CCCCC1, C1CC2CCC1C2, 0, the outline of a bridged system",
        "OC1CCCC1, OC1CCCCC1, 1, a ring atom at the end of a chain bond",
        "OC1CCCC1, OCC, 1, a ring atom with a chain atom"
    })
    void completeRings(String query, String target, int bonds, String why) {
        assertThat(common(query, target, DEFAULTS.withCompleteRings(true)).bondCount())
                .as(why)
                .isEqualTo(bonds);
    }

    @Test
    void anAromaticBondNeedsItsOwnSmallestRing() {
        assertThat(common("c1ccccc1", "c1ccc2[nH]ccc2c1", DEFAULTS.withCompleteAromaticRings(true))
                        .bondCount())
                .isZero();
    }

    /** Its large ring has two ways through each small one. */
    @Test
    void aMacrocycleOfMillionsOfRingsIsMatchedWhole() {
        String cycle = "C9" + "C1CCC(CC1)C".repeat(24) + "9";
        assertThat(common(cycle, cycle, DEFAULTS.withCompleteRings(true)).similarity())
                .isOne();
    }

    @Test
    void thePatternHasTheElementsOfBothCompounds() {
        assertThat(common("CF", "CCl", DEFAULTS.withAtomClasses("F, Cl,Br,I;O,S"))
                        .smarts())
                .isEqualTo("[#6]-[#9,#17]");
        assertThat(common("CF", "CO", DEFAULTS.withAtomClasses("F,Cl,Br,I;O,S")).smarts())
                .isEmpty();
        assertThat(common("C=O", "C=*", DEFAULTS.withMatchAtoms(AtomMatch.ANY)).smarts())
                .isEqualTo("[#6]=*");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ";", "F", "F,CL", "F,Cl,", "F,H", "O,S;S,N", "F Cl", "F,chlorine"})
    void malformedClassesAreRefused(String classes) {
        assertThatThrownBy(() -> DEFAULTS.withAtomClasses(classes))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("class");
    }

    @ParameterizedTest
    @CsvSource({
        "TANIMOTO, CCCO, NCCCC, 0.4",
        "QUERY_COVERAGE, CCO, CCCCO, 1",
        "QUERY_COVERAGE, CCCCO, CCO, 0.5",
        "TANIMOTO, C, C, 0",
        "QUERY_COVERAGE, C, CC, 0"
    })
    void metrics(Metric metric, String query, String target, double similarity) {
        assertThat(common(query, target, DEFAULTS.withMetric(metric)).similarity())
                .isEqualTo(similarity);
    }

    @ParameterizedTest
    @CsvSource({
        "C[NH3+]" + TOSYLATE + ", CN",
        "C1CC[NH2+]CC1" + TOSYLATE + ".O, C1CCNCC1",
        "CC[NH+](CC)CC" + TOSYLATE + ", CCN(CC)CC",
        "[Na+]" + TOSYLATE + ", Cc1ccc(cc1)S(=O)(=O)O",
        "CCC(CC)C(=O)[O-].C[NH2+]CC(O)C(O)C(O)C(O)CO, CCC(CC)C(=O)O",
        "OC(=O)/C=C\\C(O)=O.NCC#C.CS(C)=O, NCC#C",
        "[O-][Cl+3]([O-])([O-])[O-].C[S+](C)C, C[S+](C)C",
        "O=N(=O)O.CNC, CNC",
        "CCO.O, CCO",
        "CCCCN.CCN, CCCCN"
    })
    void theParentIsWhatIsLeftOfASalt(String salt, String parent) {
        assertThat(CommonSubstructure.of(Compound.fromSmiles(salt, Keep.PARENT), Compound.fromSmiles(parent))
                        .similarity())
                .isOne();
    }

    private static CommonSubstructure common(String query, String target, SubstructureOptions options) {
        return CommonSubstructure.of(Compound.fromSmiles(query), Compound.fromSmiles(target), options);
    }
}
