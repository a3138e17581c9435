package dev.cliquemill.classic;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.graph.Graph;
import dev.cliquemill.graph.GraphBuilder;
import dev.cliquemill.search.SearchOptions;
import dev.cliquemill.search.Solution;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Step counts from Konc and Janežič's table 5 (MCQ, MaxCliqueDyn) and San Segundo's table 1 (BB-MCP). */
@EnabledIfEnvironmentVariable(
        named = "CLIQUEMILL_DATA",
        matches = ".+",
        disabledReason = "CLIQUEMILL_DATA does not name the folder of reference data")
@Tag("slow")
class PublishedNodeCountsTest {
    private static final double FACTOR = 1.5;

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "brock200_1, 21,  450327, 229597, 295754",
        "brock200_2, 12,    4232,   3566,   4004",
        "brock200_3, 15,   17089,  13057,  13534",
        "brock200_4, 17,   64332,  48329,  64676",
        "p_hat300-2, 25,    9944,   7611,   6226",
        "p_hat300-3, 36, 2519267, 629972, 590226"
    })
    void nodeCountsAreCloseToThePapers(String name, int omega, long mcq, long maxCliqueDyn, long bbMcp)
            throws IOException {
        Graph graph = readDimacs(name);
        assertClose(graph, omega, Algorithm.MCQ, mcq);
        assertClose(graph, omega, Algorithm.MAXCLIQUEDYN, maxCliqueDyn);
        assertClose(graph, omega, Algorithm.BBMCP, bbMcp);
    }

    private static void assertClose(Graph graph, int omega, Algorithm algorithm, long published) {
        Solution solution = PublishedSolver.of(algorithm).solve(graph, SearchOptions.defaults());
        assertThat(solution.size()).as(algorithm.label()).isEqualTo(omega);
        assertThat((double) solution.nodes() / (double) published)
                .as(algorithm.label())
                .isBetween(1 / FACTOR, FACTOR);
    }

    private static Graph readDimacs(String name) throws IOException {
        Path file = Path.of(System.getenv("CLIQUEMILL_DATA"), "graphs", "dimacs", name + ".clq.gz");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            List<String[]> lines = new String(in.readAllBytes(), US_ASCII)
                    .lines()
                    .filter(line -> line.startsWith("p") || line.startsWith("e"))
                    .map(line -> line.split("\\s+", -1))
                    .toList();
            GraphBuilder builder = Graph.builder(Integer.parseInt(lines.get(0)[2]));
            for (String[] edge : lines.subList(1, lines.size())) {
                builder.edge(Integer.parseInt(edge[1]) - 1, Integer.parseInt(edge[2]) - 1);
            }
            return builder.build();
        }
    }
}
