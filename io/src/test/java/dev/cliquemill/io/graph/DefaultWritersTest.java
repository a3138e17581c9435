package dev.cliquemill.io.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cliquemill.io.GraphFileException;
import dev.cliquemill.io.GraphReader;
import dev.cliquemill.io.NamedGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads what Debian's NetworkX, igraph and pandas write when they are given no options. */
@Tag("slow")
class DefaultWritersTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final int GRAPHS = 20;

    /** The writers that may be refused, and what the refusal must then say. All others must be read. */
    private static final Map<String, String> CAUSES = Map.ofEntries(
            Map.entry(".*adjlist", "NetworkX adjacency list"),
            Map.entry(".*picklez?", "pickle"),
            Map.entry("networkx adjacency", "adjacency JSON"),
            Map.entry(".*cytoscape", "Cytoscape"),
            Map.entry(".*dot", "DOT"),
            Map.entry(".*leda", "LEDA"),
            Map.entry(".*lgl", "LGL"),
            Map.entry(".*svg", "SVG"),
            Map.entry(".*html", "HTML"),
            Map.entry(".*dimacs", "'max' is not a graph"),
            Map.entry("pandas.*json", "neither a row of a collection nor node-link"),
            // Blanks also stand within names, and a table that is printed has no name above its first column.
            Map.entry(
                    ".*string",
                    "Name every column|is not an edge|cells and the header|between the ends|not in the order|neither 0 nor 1|labels for|is not a number|no rows of|which columns"),
            Map.entry("networkx.*edgelist|.*ncol", "is not an edge|`header`|no name occurs twice"));

    @Test
    void eachFileIsReadRightOrRefusedWithItsCause(@TempDir Path folder) throws Exception {
        assumeTrue(
                Files.isExecutable(Path.of(PYTHON)) && python("-c", "import networkx, igraph, pandas") == 0,
                "needs python3-networkx, python3-igraph and python3-pandas");
        Path script = Path.of(Objects.requireNonNull(getClass().getResource("/write_graphs.py"))
                .toURI());
        assertThat(python(script.toString(), folder.toString(), String.valueOf(GRAPHS)))
                .isZero();

        SoftAssertions softly = new SoftAssertions();
        Map<String, Integer> counts = new TreeMap<>();
        ObjectMapper json = new ObjectMapper();
        for (String line : Files.readAllLines(folder.resolve("expected.jsonl"))) {
            JsonNode expected = json.readTree(line);
            String file = expected.path("file").asText();
            String writer = expected.path("writer").asText();
            String outcome;
            try {
                outcome = isRight(GraphReader.defaults().read(folder.resolve(file)), expected) ? "right" : "misread";
                softly.assertThat(outcome).as(file).isEqualTo("right");
            } catch (GraphFileException e) {
                outcome = "refused";
                String cause = CAUSES.entrySet().stream()
                        .filter(entry -> writer.matches(entry.getKey()))
                        .map(Map.Entry::getValue)
                        .findAny()
                        .orElse("no refusal");
                softly.assertThat(e.getMessage()).as(file).containsPattern(": .*(" + cause + ")");
            }
            counts.merge(writer + ": " + outcome, 1, Integer::sum);
            counts.merge("all: " + outcome, 1, Integer::sum);
        }
        counts.forEach((what, count) -> System.out.println(what + " " + count));
        softly.assertAll();
        assertThat(counts.get("all: right")).isGreaterThan(15 * GRAPHS);
    }

    private static boolean isRight(NamedGraph read, JsonNode expected) throws IOException {
        List<String> names =
                expected.path("named").asBoolean() && !read.labels().isEmpty()
                        ? read.labels()
                        : IntStream.range(0, read.graph().vertexCount())
                                .mapToObj(v -> String.valueOf(read.numbers(v)[0]))
                                .toList();
        boolean right = names.size() == expected.path("vertices").size()
                && read.graph().edgeCount() == expected.path("edges").size();
        for (JsonNode vertex : expected.path("vertices")) {
            int v = names.indexOf(vertex.asText());
            boolean keepsWeights = expected.path("writer").asText().matches(".*(gml|graphmlz?|gexf|node_link)");
            right = right
                    && v >= 0
                    && read.weightedGraph().weight(v)
                            == (keepsWeights
                                    ? expected.path("weights")
                                            .path(vertex.asText())
                                            .asLong()
                                    : 1);
        }
        for (JsonNode edge : expected.path("edges")) {
            right = right
                    && read.graph()
                            .hasEdge(
                                    names.indexOf(edge.path(0).asText()),
                                    names.indexOf(edge.path(1).asText()));
        }
        return right;
    }

    private static int python(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(PYTHON));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        process.getInputStream().transferTo(System.err);
        return process.waitFor();
    }
}
