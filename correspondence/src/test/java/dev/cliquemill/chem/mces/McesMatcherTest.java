package dev.cliquemill.chem.mces;

import static dev.cliquemill.chem.mces.Chemistry.molecule;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.cliquemill.chem.mces.BruteForce.Counts;
import dev.cliquemill.chem.mces.McesResult.AtomPair;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.search.MaxClique;
import dev.cliquemill.search.Outcome;
import dev.cliquemill.search.SearchOptions;
import java.time.Duration;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class McesMatcherTest {
    private static final SearchOptions UNLIMITED = SearchOptions.defaults();
    private static final McesOptions WHOLE_RINGS = McesOptions.defaults().withCompleteAromaticRings(true);

    private final McesMatcher matcher = new McesMatcher(McesOptions.defaults());

    @ParameterizedTest
    @CsvSource({
        "N, N, 0, 0",
        "C1CC1, CC(C)C, 2, 3",
        "C1CCCCC1, c1ccccc1, 0, 0",
        "C1CCCCC1, C1CC1.C1CC1, 4, 6",
        "C1CCC2CCCCC2C1, C1CCCC1C1CCCC1, 9, 10",
        "C12C3C4C1C5C2C3C45, C12C3C4C1C5C2C3C45, 12, 8",
        "[13CH3][C@H]([NH3+])C(=O)[O-], CC(N)C(O)=O, 5, 6",
        "FS(F)(F)(F)(F)F, FS(F)(F)(F)(F)C, 5, 6",
        "*CC, CC*, 2, 3"
    })
    void awkwardPairsHaveTheSameAnswerInEitherOrder(String query, String target, int bonds, int atoms) {
        assertThat(solve(query, target, McesOptions.defaults())).isEqualTo(new Counts(bonds, atoms));
        assertThat(solve(target, query, McesOptions.defaults())).isEqualTo(new Counts(bonds, atoms));
    }

    @ParameterizedTest
    @ValueSource(ints = {63, 64, 65, 128, 3000})
    void moleculesOfAnySizeAreMatched(int bonds) {
        assertThat(solve("O" + "C".repeat(bonds), "C".repeat(bonds) + "O", McesOptions.defaults()))
                .isEqualTo(new Counts(bonds, bonds + 1));
    }

    @Test
    void theOutlineOfTwoFusedRingsIsNotAWholeRing() {
        // The nine outer bonds are alike, but of the rings only the imidazoles are.
        assertThat(solve("c1ccc2[nH]cnc2c1", "c1ccn2cncc2c1", WHOLE_RINGS)).isEqualTo(new Counts(5, 5));
        assertThat(solve("c1ccc2ccccc2c1", "c1ccc2ncccc2c1", WHOLE_RINGS)).isEqualTo(new Counts(6, 6));
    }

    @Test
    void aLooserMappingOfAsManyBondsDoesNotMakeAHit() {
        // C-N and C-O apart would score 36/100. The answer joins them at one carbon and scores 25/100.
        Molecule query = molecule("NCO.CO.F.F");
        Molecule target = molecule("NCO.CN.S.S");

        assertThat(matcher.match(query, target, 0.25, UNLIMITED).outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(matcher.match(query, target, 0.3, UNLIMITED).outcome()).isEqualTo(Outcome.BELOW_THRESHOLD);
    }

    @Test
    void atomPairsCountTheHydrogensOfTheInput() {
        McesResult match = matcher.match(molecule("[H]OC"), molecule("[H]C([H])O"), 1, UNLIMITED);

        assertThat(match.atomPairs()).containsExactly(new AtomPair(1, 3), new AtomPair(2, 1));
        assertThat(match.smarts()).isEqualTo("[#8]-[#6]");
    }

    @Test
    void theSmartsMatchesEveryKekuleStructureOfBiphenylene() throws Exception {
        String doubleBridges = "C1=CC2=C3C=CC=CC3=C2C=C1";
        String singleBridges = "c1ccc2c(c1)-c1ccccc1-2";
        McesResult match = matcher.match(molecule(doubleBridges), molecule(singleBridges), 1, UNLIMITED);

        assertThat(match.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(Chemistry.contains(doubleBridges, match.smarts())).isTrue();
        assertThat(Chemistry.contains(singleBridges, match.smarts())).isTrue();
    }

    @Test
    void aPairWithVeryManyLabelsIsMatched() {
        String[] elements = {"B", "C", "N", "O", "P", "S", "[Si]", "[Se]", "[Ge]", "[As]"};
        StringBuilder chain = new StringBuilder();
        for (int i = 0; i < elements.length; i++) {
            for (int j = 0; j < i; j++) {
                chain.append(elements[i]).append(elements[j]);
            }
        }

        assertThat(solve("F" + chain, chain + "Cl", McesOptions.defaults())).isEqualTo(new Counts(89, 90));
    }

    @Test
    void anAtomWithMoreBondsThanAStarHasBitsIsMatched() {
        assertThat(solve("[U]" + "(F)".repeat(70) + "CO", "[U]" + "(F)".repeat(66) + "CN", McesOptions.defaults()))
                .isEqualTo(new Counts(67, 68));
    }

    @Test
    void aStoppedConnectedSearchIsBoundedByTheDisconnectedAnswer() {
        String rings = "C1C2C3C4C1C1C2C2C3C3C4C1C1C2C2C3C3C1C1C2C2C3C3C1C1C2C2C3C1C2";
        Molecule query = molecule(rings);
        Molecule target = branchedAlkane(3);
        SearchOptions limits = UNLIMITED.withNodeLimit(200_000);
        McesResult connected =
                new McesMatcher(McesOptions.defaults().withConnected(true)).match(query, target, 0, limits);

        assertThat(connected.outcome()).isEqualTo(Outcome.NODE_LIMIT);
        assertThat(connected.upperBound())
                .isBetween(
                        connected.commonBonds(),
                        matcher.match(query, target, 0, UNLIMITED.withNodeLimit(50_000))
                                .upperBound());
    }

    @Test
    void twoPeptidesWithTheirResiduesInOtherOrdersAreProved() {
        McesResult match = matcher.match(peptide(1), peptide(2), 0, UNLIMITED.withNodeLimit(500_000));

        assertThat(match.outcome()).isEqualTo(Outcome.OPTIMAL);
    }

    @Test
    void fourPhenylsAreNotTriedInEveryPlace() {
        String core = "C(CC(=O)N2CCN(CC2)C3CCCCC3)N4C(C=Cc5ccccc5)C(N6C(COC6=O)c7ccccc7)C4=O";
        McesResult match = matcher.match(
                molecule("FC(F)(F)c1cccc(c1)CNC(=O)" + core),
                molecule("c1ccccc1C(C)NC(=O)" + core),
                0,
                UNLIMITED.withNodeLimit(20_000));

        assertThat(match.outcome()).isEqualTo(Outcome.OPTIMAL);
    }

    @Test
    void aPairWithVeryUnequalSizesIsMatched() {
        assertThat(solve("CC(C)CO", "C".repeat(300) + "O", McesOptions.defaults()))
                .isEqualTo(new Counts(3, 4));
    }

    @Test
    void aStoppedSearchNamesItsLimitAndHasAMappingAndABound() {
        assertStops(UNLIMITED.withNodeLimit(200_000), Outcome.NODE_LIMIT);
        assertStops(UNLIMITED.withTimeLimit(Duration.ZERO), Outcome.TIMEOUT);
        assertStops(UNLIMITED.withCancellation(() -> true), Outcome.CANCELED);
    }

    private void assertStops(SearchOptions limits, Outcome outcome) {
        Molecule query = branchedAlkane(1);
        Molecule target = branchedAlkane(2);
        McesResult match = matcher.match(query, target, 0.5, limits);

        match.verify(query, target);
        assertThat(match.outcome()).isEqualTo(outcome);
        assertThat(match.commonBonds()).isPositive().isLessThanOrEqualTo(match.upperBound());
        assertThat(match.bestFound()).isLessThanOrEqualTo(match.elapsed());
    }

    @Test
    void earlierPairsDoNotChangeTheMapping() {
        SearchOptions limits = UNLIMITED.withNodeLimit(150_000);
        McesResult first = matcher.match(branchedAlkane(1), branchedAlkane(2), 0, limits);
        matcher.match(branchedAlkane(3), molecule("CC1CCCC1"), 0, limits);

        assertThat(matcher.match(branchedAlkane(1), branchedAlkane(2), 0, limits)
                        .atomPairs())
                .isEqualTo(first.atomPairs());
    }

    @Test
    void boundsDropPairsBySizeByLabelsAndByDegrees() {
        assertThat(matcher.mayReach(molecule("CC"), molecule("CCCCCC"), 0.7)).isFalse();
        assertThat(matcher.mayReach(molecule("CCCCCC"), molecule("c1ccccc1"), 0.7))
                .isFalse();
        assertThat(matcher.mayReach(molecule("CCCCC"), molecule("CC(C)(C)C"), 0.9))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"CCN, different elements", "CC=O, different orders", "C(C)O, not in the target", "CC, does not exist"})
    void verificationRejectsAMappingThatDoesNotFit(String otherTarget, String fault) {
        McesResult match = matcher.match(molecule("CCO"), molecule("CCO"), 0, UNLIMITED);

        assertThatIllegalStateException()
                .isThrownBy(() -> match.verify(molecule("CCO"), molecule(otherTarget)))
                .withMessageContaining(fault);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 1.1, Double.NaN})
    void aThresholdOutsideZeroToOneIsRefused(double threshold) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> matcher.match(molecule("CC"), molecule("CC"), threshold, UNLIMITED));
    }

    @Test
    void theExplicitGraphKeepsATriangleFromMatchingAClaw() {
        BondCorrespondenceGraph explicit =
                BondCorrespondenceGraph.of(molecule("C1CC1"), molecule("CC(C)C"), McesOptions.defaults());

        assertThat(MaxClique.solve(explicit.graph(), UNLIMITED).clique()).hasSize(2);
        assertThat(explicit.labels()).hasSize(18).contains("0-1:1-0");
    }

    @Test
    void theExplicitGraphRefusesOptionsThatACliqueCannotExpress() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BondCorrespondenceGraph.of(molecule("CC"), molecule("CC"), WHOLE_RINGS));
    }

    private static Counts solve(String query, String target, McesOptions options) {
        McesResult match = new McesMatcher(options).match(molecule(query), molecule(target), 0, UNLIMITED);
        match.verify(molecule(query), molecule(target));
        assertThat(match.outcome()).isEqualTo(Outcome.OPTIMAL);
        return Counts.of(match);
    }

    private static Molecule peptide(long seed) {
        String[] sideChains = {
            "C", "C(C)C", "CC(C)C", "CO", "CCSC", "Cc1ccccc1", "CC(=O)N", "CCCCN", "CCC(=O)O", "Cc1cnc[nH]1"
        };
        return molecule(new Random(seed)
                        .ints(16, 0, sideChains.length)
                        .mapToObj(i -> "NC(" + sideChains[i] + ")C(=O)")
                        .collect(Collectors.joining())
                + "O");
    }

    /** With a single label the bounds say little, so two of these are far too hard to finish. */
    private static Molecule branchedAlkane(long seed) {
        String[] units = {"C", "C(C)", "C(CC)", "C(C)(C)", "C1CC1", "C1CCC(C)C1", "C(C(C)C)"};
        Random random = new Random(seed);
        StringBuilder smiles = new StringBuilder();
        for (int unit = 0; unit < 30; unit++) {
            smiles.append(units[random.nextInt(units.length)]);
        }
        return molecule(smiles.toString());
    }
}
