package dev.cliquemill.search;

import dev.cliquemill.generate.RandomGraphs;
import dev.cliquemill.graph.Graph;
import dev.cliquemill.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Families of graphs that the reference search finishes quickly. */
final class TestGraphs {
    private TestGraphs() {}

    static Arbitrary<Graph> tiny() {
        return random(Arbitraries.integers().between(0, 14), Arbitraries.of(0.0, 0.2, 0.5, 0.7, 0.8, 0.9, 1.0));
    }

    static Arbitrary<Graph> aroundWordSizes() {
        return Arbitraries.oneOf(
                random(Arbitraries.of(40, 63, 64, 65, 66), Arbitraries.of(0.0, 0.3, 0.6, 0.8, 0.9, 0.95, 1.0)),
                random(Arbitraries.of(100, 127, 128, 129, 130), Arbitraries.of(0.0, 0.1, 0.5, 0.7, 1.0)),
                random(Arbitraries.of(191, 192, 193, 257, 300), Arbitraries.of(0.05, 0.3, 0.5)));
    }

    /** Correspondence graphs of a point cloud and a shaken part of it, with up to 300 vertices. */
    static Arbitrary<Graph> products() {
        return Arbitraries.longs().map(seed -> {
            Random random = new Random(seed);
            int points = 10 + random.nextInt(25);
            double tolerance = 0.5 + 2 * random.nextDouble();
            double[][] first = new double[points][];
            double[][] second = new double[points][3];
            for (int i = 0; i < points; i++) {
                first[i] = random.doubles(3, 0, 12).toArray();
                for (int axis = 0; axis < 3; axis++) {
                    second[i][axis] = first[i][axis] + random.nextGaussian() * 0.7;
                }
            }
            List<int[]> pairs = new ArrayList<>();
            for (int i = 0; i < points; i++) {
                for (int j = i % 4; j < points && pairs.size() < 300; j += 4) {
                    pairs.add(new int[] {i, j});
                }
            }
            return of(pairs.size(), (u, v) -> {
                int[] a = pairs.get(u);
                int[] b = pairs.get(v);
                double gap = distance(first[a[0]], first[b[0]]) - distance(second[a[1]], second[b[1]]);
                return a[0] != b[0] && a[1] != b[1] && Math.abs(gap) <= tolerance;
            });
        });
    }

    /** Dense graphs of up to 300 vertices: random blocks, shuffled together and all joined to each other. */
    static Arbitrary<Graph> dense() {
        return Arbitraries.longs().map(seed -> {
            Random random = new Random(seed);
            int n = 70 + random.nextInt(231);
            int[] block = random.ints(n, 0, n / (20 + random.nextInt(40))).toArray();
            double density = 0.75 + 0.22 * random.nextDouble();
            return of(n, (u, v) -> block[u] != block[v] || random.nextDouble() < density);
        });
    }

    /** A dense graph whose clique number is {@code parts}: that many independent sets, and a clique across them. */
    static Graph partite(int vertexCount, int parts, long seed) {
        Random random = new Random(seed);
        List<Integer> rank =
                new ArrayList<>(IntStream.range(0, vertexCount).boxed().toList());
        Collections.shuffle(rank, random);
        return of(vertexCount, (u, v) -> {
            int a = rank.get(u);
            int b = rank.get(v);
            return a % parts != b % parts && (Math.max(a, b) < parts || random.nextDouble() < 0.95);
        });
    }

    static Arbitrary<Graph> weighted(Arbitrary<Graph> graphs) {
        return Combinators.combine(graphs, Arbitraries.of(1L, 3L, 200L, 1L << 50), Arbitraries.longs())
                .as(RandomGraphs::withWeights);
    }

    static Graph of(int vertexCount, BiPredicate<Integer, Integer> adjacent) {
        GraphBuilder builder = Graph.builder(vertexCount);
        for (int v = 0; v < vertexCount; v++) {
            for (int u = 0; u < v; u++) {
                if (adjacent.test(u, v)) {
                    builder.edge(u, v);
                }
            }
        }
        return builder.build();
    }

    static Graph complement(Graph graph) {
        Graph complement = TestGraphs.of(graph.vertexCount(), (u, v) -> !graph.hasEdge(u, v));
        return graph.isWeighted()
                ? complement.withWeights(IntStream.range(0, graph.vertexCount())
                        .mapToLong(graph::weight)
                        .toArray())
                : complement;
    }

    static Budget unlimited() {
        return new Budget(SearchOptions.defaults());
    }

    static Subgraph matrix(Graph graph) {
        Subgraph matrix = new Subgraph();
        matrix.load(graph, false, unlimited());
        return matrix;
    }

    private static Arbitrary<Graph> random(Arbitrary<Integer> sizes, Arbitrary<Double> densities) {
        return Combinators.combine(sizes, densities, Arbitraries.longs()).as(RandomGraphs::uniform);
    }

    private static double distance(double[] a, double[] b) {
        return Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
    }
}
