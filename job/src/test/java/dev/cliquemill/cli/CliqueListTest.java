package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

/** Lists of cliques, and independent sets of large graphs, as a command. */
class CliqueListTest extends JobTest {
    private static final long serialVersionUID = 1;
    private static final String LIST = "graph_id, status, cliques, cliques_complete";

    @Test
    void eachGraphHasOneRowWithItsListInItsOwnNumbers() throws IOException {
        write("in/paw.clq", TRIANGLE);
        write("in/path.txt", "10 20\n20 30\n");
        write("in/cut.clq", "p edge 3 2\ne 1");
        Path input = folder.resolve("in");
        Path first = into("first", "solve", "--input", input, "--cliques", 5);
        assertThat(Duck.select(LIST, first))
                .containsExactly(
                        "cut|invalid|null|null",
                        "path|optimal|[[10, 20], [20, 30]]|true",
                        "paw|optimal|[[1, 2, 3]]|true");
        Path again = into("again", "solve", "--input", input, "--cliques", 5, "--reuse", first);
        assertThat(manifest(again).at("/totals/reused").asInt()).isEqualTo(2);
        assertThat(Duck.select("*", again)).isEqualTo(Duck.select("*", first));
        assertThat(run("show", first, "--format", "json").succeeds().out()).contains("\"cliques\":[[10,20],[20,30]]");
        assertThat(Duck.select(
                        LIST,
                        into(
                                "sets",
                                "solve",
                                "--input",
                                input,
                                "--cliques",
                                5,
                                "--maximal",
                                "--independent-set",
                                "--reuse",
                                first)))
                .contains("path|optimal|[[10, 30], [20]]|true");
        assertThat(Duck.select(
                        LIST, into("large", "solve", "--input", input, "--cliques", 5, "--maximal", "--min-size", 3)))
                .contains("path|below_threshold|[]|true");
    }

    @Test
    void aListIsAColumnOfADatasetToo() throws IOException {
        Dataset<Row> rows = spark().read()
                .format("cliquemill")
                .option("command", "solve")
                .option("input", write("paw.clq", TRIANGLE).toString())
                .option("cliques", 5)
                .option("maximal", true)
                .load();
        assertThat(rows.select("cliques").toJSON().first()).isEqualTo("{\"cliques\":[[1,2,3],[3,4]]}");
    }

    @Test
    void aListNeedsANumberAndTheDefaultAlgorithm() throws IOException {
        Path paw = write("paw.clq", TRIANGLE);
        run("solve", "--input", paw, "--maximal", "--output", out()).isRefused("--maximal is for --cliques");
        run("solve", "--input", paw, "--cliques", 2, "--algorithm", "mcq", "--output", out())
                .isRefused("only auto lists");
    }

    @Test
    void aLargeGraphHasAnIndependentSetIfItShrinks() throws IOException {
        Random random = new Random(1);
        write(
                "in/path.txt",
                IntStream.range(1, 50_001)
                        .mapToObj(v -> (v - 1) + " " + v + "\n")
                        .collect(Collectors.joining()));
        write(
                "in/tangle.txt",
                IntStream.range(0, 300_000)
                        .mapToObj(e -> e % 50_000 + " " + random.nextInt(50_000) + "\n")
                        .collect(Collectors.joining()));
        assertThat(Duck.select(
                        "graph_id, status, clique_size, message like '%reductions leave%'",
                        into("out", "solve", "--input", folder.resolve("in"), "--independent-set")))
                .containsExactly("path|optimal|25001|null", "tangle|too_large|null|true");
    }
}
