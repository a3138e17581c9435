package dev.cliquemill.spark.generate;

import dev.cliquemill.generate.CodeGraphs;
import dev.cliquemill.generate.RandomGraphs;
import dev.cliquemill.graph.Graph;
import java.io.Serializable;
import java.math.BigDecimal;

/** How to make some graphs of one kind. */
sealed interface Recipe extends Serializable {
    int count();

    int vertices();

    /** About how many each graph has. */
    long edges();

    String id(int index);

    Graph graph(long seed);

    static Recipe hamming(int bits, int distance) {
        return Fixed.of("hamming" + bits + "-" + distance, CodeGraphs.hamming(bits, distance));
    }

    static Recipe johnson(int bits, int ones, int distance) {
        return Fixed.of("johnson" + bits + "-" + ones + "-" + distance, CodeGraphs.johnson(bits, ones, distance));
    }

    /** Uniform random graphs, with a planted clique unless that is 0. */
    record Random(int vertices, double density, int planted, int count) implements Recipe {
        @Override
        public long edges() {
            return (long) (density * vertices * (vertices - 1) / 2);
        }

        @Override
        public String id(int index) {
            return "random" + vertices + "-" + BigDecimal.valueOf(density).toPlainString() + "-" + index;
        }

        @Override
        public Graph graph(long seed) {
            return RandomGraphs.withPlantedClique(vertices, density, planted, seed);
        }
    }

    /** One given graph. */
    @SuppressWarnings("ArrayRecordComponent")
    record Fixed(String name, int vertices, long edges, byte[] packed) implements Recipe {
        static Fixed of(String name, Graph graph) {
            return new Fixed(name, graph.vertexCount(), graph.edgeCount(), graph.toBytes());
        }

        @Override
        public int count() {
            return 1;
        }

        @Override
        public String id(int index) {
            return name;
        }

        @Override
        public Graph graph(long seed) {
            return Graph.fromBytes(vertices, packed);
        }
    }
}
