package dev.cliquemill.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.generate.RandomGraphs;
import dev.cliquemill.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class CliqueListerTest {
    private static final SearchOptions UNLIMITED = SearchOptions.defaults();
    private static final CliqueLister ALL = CliqueLister.upTo(Integer.MAX_VALUE);

    @Provide
    Arbitrary<Graph> graphs() {
        Arbitrary<Graph> plain = Arbitraries.oneOf(
                TestGraphs.tiny(),
                Combinators.combine(
                                Arbitraries.of(40, 64, 65, 130, 200),
                                Arbitraries.of(0.05, 0.2, 0.35),
                                Arbitraries.longs())
                        .as(RandomGraphs::uniform));
        return Arbitraries.oneOf(plain, TestGraphs.weighted(plain));
    }

    @Property(seed = "1", tries = 300)
    void theListsAreThoseOfAPlainEnumeration(@ForAll("graphs") Graph graph, @ForAll @IntRange(max = 3) int below) {
        assertListsAreRight(graph, below);
    }

    @Property(seed = "2", tries = 8)
    void aLargeSparseGraphIsListedByItsNeighborhoods(
            @ForAll long seed, @ForAll boolean weighted, @ForAll @IntRange(max = 9) int below) {
        Random random = new Random(seed);
        Graph graph = TestGraphs.of(
                2100, (u, v) -> v < 2090 && random.nextDouble() < (u < 2 ? 0.5 : u / 30 == v / 30 ? 0.4 : 0.001));
        assertListsAreRight(weighted ? RandomGraphs.withWeights(graph, 3, seed) : graph, below);
    }

    @Property(seed = "3", tries = 200)
    void aShortListIsFullAndSaysWhetherThereAreMore(
            @ForAll("graphs") Graph graph, @ForAll boolean maximal, @ForAll @IntRange(min = 1, max = 6) int most) {
        List<int[]> all = ALL.withMaximal(maximal).list(graph, UNLIMITED).cliques();
        CliqueList some = CliqueLister.upTo(most).withMaximal(maximal).list(graph, UNLIMITED);
        assertThat(some.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(texts(some.cliques()))
                .hasSize(Math.min(most, all.size()))
                .doesNotHaveDuplicates()
                .isSubsetOf(texts(all));
        assertThat(some.isComplete()).isEqualTo(all.size() <= most);
    }

    @Property(seed = "4", tries = 100)
    void independentSetsAreTheCliquesOfTheComplement(@ForAll("graphs") Graph graph, @ForAll boolean maximal) {
        CliqueLister lister = ALL.withMaximal(maximal);
        assertThat(texts(lister.withIndependentSets(true)
                        .list(TestGraphs.complement(graph), UNLIMITED)
                        .cliques()))
                .isEqualTo(texts(lister.list(graph, UNLIMITED).cliques()));
    }

    @Property(seed = "5", tries = 200)
    void aStoppedListNeverClaimsToBeComplete(
            @ForAll("graphs") Graph graph, @ForAll boolean maximal, @ForAll @IntRange(max = 200) int nodes) {
        List<String> all = texts(ALL.withMaximal(maximal).list(graph, UNLIMITED).cliques());
        CliqueList cut = ALL.withMaximal(maximal).list(graph, UNLIMITED.withNodeLimit(nodes));
        assertThat(all).containsAll(texts(cut.cliques()));
        assertThat(cut.outcome()).isEqualTo(cut.isComplete() ? Outcome.OPTIMAL : Outcome.NODE_LIMIT);
        assertThat(cut.cliques().size() == all.size() || !cut.isComplete()).isTrue();
    }

    @Example
    void nothingReachesAMinimumAboveTheOptimum() {
        CliqueList none = ALL.withMaximal(true).list(Graph.builder(3).edge(0, 1).build(), UNLIMITED.withMinimum(3));
        assertThat(none.outcome()).isEqualTo(Outcome.BELOW_THRESHOLD);
        assertThat(none.cliques()).isEmpty();
        assertThat(none.isComplete()).isTrue();
    }

    private static void assertListsAreRight(Graph graph, int below) {
        List<int[]> maximal = new ArrayList<>();
        extend(graph, new int[0], IntStream.range(0, graph.vertexCount()).toArray(), maximal);
        ToLongFunction<int[]> weight =
                clique -> Arrays.stream(clique).mapToLong(graph::weight).sum();
        maximal.sort(Comparator.comparingLong(weight).reversed());
        long best = maximal.stream().mapToLong(weight).max().orElse(0);
        long least = Math.max(0, best - below);
        CliqueList maximum = ALL.list(graph, UNLIMITED);
        assertThat(maximum.isComplete()).isTrue();
        assertThat(texts(maximum.cliques()))
                .isEqualTo(texts(maximal.stream()
                        .filter(clique -> weight.applyAsLong(clique) == best)
                        .toList()));
        assertThat(texts(ALL.withMaximal(true)
                        .list(graph, UNLIMITED.withMinimum(least))
                        .cliques()))
                .isEqualTo(texts(maximal.stream()
                        .filter(clique -> weight.applyAsLong(clique) >= least)
                        .toList()));
    }

    /** Visits every clique in lexicographic order, with all the vertices that could join it. */
    private static void extend(Graph graph, int[] clique, int[] fitting, List<int[]> maximal) {
        if (fitting.length == 0 && clique.length > 0) {
            maximal.add(clique);
        }
        for (int v : fitting) {
            if (clique.length == 0 || v > clique[clique.length - 1]) {
                int[] larger = Arrays.copyOf(clique, clique.length + 1);
                larger[clique.length] = v;
                extend(
                        graph,
                        larger,
                        Arrays.stream(fitting).filter(u -> graph.hasEdge(u, v)).toArray(),
                        maximal);
            }
        }
    }

    private static List<String> texts(List<int[]> cliques) {
        return cliques.stream().map(Arrays::toString).toList();
    }
}
