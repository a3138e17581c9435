package dev.cliquemill.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.generate.RandomGraphs;
import dev.cliquemill.graph.Graph;
import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class MaxCliqueTest {
    @Provide
    Arbitrary<Graph> tiny() {
        return Arbitraries.oneOf(TestGraphs.tiny(), TestGraphs.weighted(TestGraphs.tiny()));
    }

    @Provide
    Arbitrary<Graph> larger() {
        Arbitrary<Graph> plain =
                Arbitraries.oneOf(TestGraphs.aroundWordSizes(), TestGraphs.products(), TestGraphs.dense());
        return Arbitraries.oneOf(plain, TestGraphs.weighted(plain));
    }

    @Property(seed = "1", tries = 2000)
    void agreesWithBruteForce(@ForAll("tiny") Graph graph) {
        long expected = Reference.bruteForce(graph);
        assertProved(graph, MaxClique.solve(graph), expected);
        assertThat(Reference.search(graph)).isEqualTo(expected);
    }

    @Property(seed = "2", tries = 400)
    void everyVariantAgreesWithAPlainSearch(@ForAll("larger") Graph graph, @ForAll Variant variant) {
        assertProved(
                graph, MaxClique.solve(graph, SearchOptions.defaults().withVariant(variant)), Reference.search(graph));
    }

    @Property(seed = "3", tries = 300)
    void independentSetIsACliqueOfTheComplement(@ForAll("larger") Graph graph) {
        Graph complement = TestGraphs.complement(graph);
        Solution solution = MaxClique.independentSet(complement, SearchOptions.defaults());
        assertThat(complement.isIndependentSet(solution.clique())).isTrue();
        assertProved(graph, solution, MaxClique.solve(graph).weight());
    }

    @Property(seed = "4", tries = 400)
    void minimumIsMetOrProvedOutOfReach(@ForAll("larger") Graph graph, @ForAll @IntRange(min = -2, max = 2) int off) {
        long optimum = MaxClique.solve(graph).weight();
        long minimum = Math.max(0, optimum + off);
        Solution solution = MaxClique.solve(graph, SearchOptions.defaults().withMinimum(minimum));
        if (minimum <= optimum) {
            assertProved(graph, solution, optimum);
        } else {
            assertThat(solution.outcome()).isEqualTo(Outcome.BELOW_THRESHOLD);
            assertThat(solution.upperBound()).isBetween(optimum, minimum - 1);
            assertThat(graph.isClique(solution.clique())).isTrue();
        }
    }

    @Property(seed = "5", tries = 100)
    void theCliqueDoesNotDependOnEarlierGraphs(@ForAll("larger") Graph graph, @ForAll("larger") Graph other) {
        Solution first = MaxClique.solve(graph);
        MaxClique.solve(other);
        Solution second = MaxClique.solve(graph);
        assertThat(second.clique()).isEqualTo(first.clique());
        assertThat(second.nodes()).isEqualTo(first.nodes());
    }

    @Property(seed = "6", tries = 24)
    void largeSparseGraphsAgreeWithAPlainSearch(
            @ForAll long seed, @ForAll @IntRange(max = 12) int planted, @ForAll boolean weighted) {
        Graph plain = RandomGraphs.withPlantedClique(2100, 0.001 + Math.floorMod(seed, 5) * 0.01, planted, seed);
        Graph graph = weighted ? RandomGraphs.withWeights(plain, 100, seed) : plain;
        Solution solution = MaxClique.solve(graph);
        assertThat(solution.algorithm()).startsWith("auto/sparse");
        assertProved(graph, solution, Reference.search(graph));
    }

    @Property(seed = "7", tries = 40)
    void findsTheCliqueHiddenAcrossIndependentSets(
            @ForAll @IntRange(min = 100, max = 300) int size,
            @ForAll @IntRange(min = 10, max = 30) int parts,
            @ForAll long seed) {
        Graph graph = TestGraphs.partite(size, parts, seed);
        assertProved(graph, MaxClique.solve(graph), parts);
    }

    @Example
    void weightsMayAddUpToTheLargestLong() {
        Graph path = Graph.builder(3).edge(0, 1).edge(1, 2).build().withWeights(2, Long.MAX_VALUE - 3, 1);
        assertProved(path, MaxClique.solve(path), Long.MAX_VALUE - 1);
    }

    static void assertProved(Graph graph, Solution solution, long expected) {
        assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(solution.clique()).isSorted();
        assertThat(graph.isClique(solution.clique())).isTrue();
        assertThat(Arrays.stream(solution.clique()).mapToLong(graph::weight).sum())
                .isEqualTo(solution.weight())
                .isEqualTo(solution.upperBound())
                .isEqualTo(expected);
        assertThat(solution.bestFoundAfter()).isLessThanOrEqualTo(solution.elapsed());
    }
}
