package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SolveTest extends JobTest {
    private static final long serialVersionUID = 1;
    private static final String EDGE = "2 vertex_count, [0] src, [1] dst";

    @Test
    void idsArePathsBelowTheInputAndFormatsAreRecognizedByContent() throws IOException {
        write("in/set=a/C125.9.clq", TRIANGLE);
        write("in/_no suffix: é", TRIANGLE);
        try (OutputStream zipped = new GZIPOutputStream(Files.newOutputStream(folder.resolve("in/zipped.txt")))) {
            zipped.write(TRIANGLE.getBytes(StandardCharsets.UTF_8));
        }
        Duck.write("select 'edge' graph_id, " + EDGE, folder.resolve("in/collection.clq"));
        write("in/README.md", "Graphs.");
        write("more/x/one.clq", TRIANGLE);
        Run run = run("solve", "--input", folder.resolve("in"), folder + "/more/*/*.clq", "--output", out())
                .succeeds();
        assertThat(Duck.select("graph_id, status, omega, clique, \"set\"", out()))
                .containsExactly(
                        "_no suffix: é|optimal|3|[1, 2, 3]|null",
                        "edge|optimal|2|[0, 1]|null",
                        "set=a/C125.9|optimal|3|[1, 2, 3]|a",
                        "x/one|optimal|3|[1, 2, 3]|null",
                        "zipped|optimal|3|[1, 2, 3]|null");
        assertThat(run.err())
                .contains("Skipped", "README.md", "5 optimal", "collection.clq: Parquet collection\n")
                .containsOnlyOnce(": DIMACS\n");
    }

    @Test
    void compareAndPackAlsoSayHowTheyReadTheirInput() throws IOException {
        write("edges.csv", "from,to,w\n1,2,0\n2,3,5\n");
        Path input = folder.resolve("edges.csv");
        assertThat(run("compare", "--input", input, "--algorithms", "auto", "--weighted", "--output", out())
                        .succeeds()
                        .err())
                .contains(input + ": edge list, commas", "value zero kept, no weights on the vertices, so --weighted");
        run("pack", "--input", input, "--output", folder.resolve("packed")).succeeds();
        assertThat(folder.resolve("packed/_manifest.json")).content().contains("edges.csv: edge list, commas");
    }

    @Test
    void unreadableRecordsBecomeRowsAndTheRestAreSolved() throws IOException {
        write("in/good.clq", TRIANGLE);
        write("in/empty.clq", "");
        write("in/zero.clq", "p edge 2 1\ne 0 1\n");
        write("in/short.clq", "p edge 3 3\ne 1 2\n");
        write("in/huge.clq", "p edge 2000000000 1\n");
        Path rows = Duck.write(
                "from (values ('far', 2, [0], [2]), ('uneven', 2, [0, 1], [1]), ('hole', 2, [null], [1]),"
                        + " ('none', 2, null, null), ('lonely', 2, [], [])) t(graph_id, vertex_count, src, dst)",
                folder.resolve("in/rows.parquet"));
        byte[] bytes = Files.readAllBytes(rows);
        Files.write(folder.resolve("in/cut.parquet"), Arrays.copyOf(bytes, bytes.length / 2));
        assertThat(run("solve", "--input", folder.resolve("in"), "--output", out(), "--fail-on", "invalid")
                        .code())
                .isEqualTo(3);
        List<String> found = Duck.select("graph_id, status, replace(message, '" + folder + "/in/', '')", out());
        assertThat(found.get(0)).startsWith("cut|invalid|cut.parquet: ");
        assertThat(found.subList(1, found.size()))
                .containsExactly(
                        "empty|invalid|empty.clq:1: the file is empty.",
                        "far|invalid|rows.parquet:1: vertex 2 is outside 0..1. Collections number vertices from 0.",
                        "good|optimal|null",
                        "hole|invalid|rows.parquet:3: edge 1 has an end that is null or not a signed 32-bit integer.",
                        "huge|too_large|huge.clq:1: 2000000000 vertices are more than the limit of 5000000. Raise --max-vertices.",
                        "lonely|optimal|null",
                        "none|invalid|rows.parquet:4: src is null. Use an empty list for no edges.",
                        "short|invalid|short.clq:2: the file has 1 of the 3 edges that it declares. It was probably cut short; if not, correct the 'p' line.",
                        "uneven|invalid|rows.parquet:2: src has 2 elements and dst has 1.",
                        "zero|invalid|zero.clq:2: vertex 0 is outside 1..2. DIMACS numbers vertices from 1.");
        assertThat(manifest(out()).at("/counts/invalid").asInt()).isEqualTo(8);
    }

    @Test
    void otherColumnsPassThroughWithTheirTypes() {
        String others =
                "'x' note, 1.50::decimal(5, 2) price, date '2020-02-29' made, timestamp '2020-01-01 10:00:00' seen,"
                        + " ['p', null] tags, {'a': 1, 'b': [2.5]} nested, map {'k': 1} lookup, 'ab'::blob raw";
        Path input = Duck.write(
                "select 7 GRAPH_ID, 2::bigint Vertex_Count, [0]::bigint[] SRC, [1]::smallint[] dst, ['N', 'O'] labels, 'new' status, "
                        + others,
                folder.resolve("in.parquet"));
        run("solve", "--input", input, "--output", out()).succeeds();
        assertThat(Duck.select("graph_id, clique_labels, status, input_status", out()))
                .containsExactly("7|[N, O]|optimal|new");
        assertThat(Duck.select("note, price, made, seen, tags, nested, lookup, raw", out()))
                .isEqualTo(Duck.rows("select " + others));
        assertThat(run("show", out(), "--format", "json").succeeds().out())
                .contains(
                        "\"price\":1.50,\"made\":\"2020-02-29\"",
                        "\"nested\":{\"a\":1,\"b\":[2.5]},\"lookup\":{\"k\":1}");
    }

    @Test
    void weightsCountOnlyInAWeightedRun() throws IOException {
        write("in/heavy.clq", TRIANGLE + "n 4 5000000000\n");
        write("in/negative.clq", TRIANGLE + "n 1 -2\n");
        write("in/overflow.clq", TRIANGLE + "n 1 9223372036854775807\n");
        run("solve", "--input", folder.resolve("in"), "--output", out()).succeeds();
        assertThat(Duck.select("distinct omega, clique_weight", out())).containsExactly("3|3");
        run("solve", "--input", folder.resolve("in"), "--output", out(), "--weighted", "--overwrite")
                .succeeds();
        assertThat(Duck.select("status, omega, clique, clique_weight, upper_bound, parse_filename(message)", out()))
                .containsExactly(
                        "invalid|null|null|null|null|negative.clq:6: weight -2 is not positive.",
                        "invalid|null|null|null|null|overflow.clq: the sum of the weights overflows 64 bits.",
                        "optimal|null|[3, 4]|5000000001|5000000001|null");
    }

    @Test
    void independentSetAndMinimumSize() {
        Path petersen = EXAMPLES.resolve("graphs/petersen.clq");
        run("solve", "--input", petersen, "--output", out(), "--independent-set", "--min-size", 4)
                .succeeds();
        assertThat(Duck.select("status, omega", out())).containsExactly("optimal|4");
        run("solve", "--input", petersen, "--output", out(), "--min-size", 3, "--overwrite")
                .succeeds();
        assertThat(Duck.select("status, omega, upper_bound", out())).containsExactly("below_threshold|null|2");
    }

    @Test
    void limitsGiveTheBestCliqueSoFarAndABound() {
        Path graphs = folder.resolve("in");
        run("generate", "--vertices", 400, "--density", 0.9, "--output", graphs).succeeds();
        run("solve", "--input", graphs, "--output", out(), "--node-limit", 700_000)
                .succeeds();
        String columns = "status, omega, clique_size between 40 and upper_bound - 1, len(clique) = clique_size";
        assertThat(Duck.select(columns + ", nodes", out())).containsExactly("node_limit|null|true|true|700000");
        run("solve", "--input", graphs, "--output", out(), "--time-limit", "800ms", "--overwrite")
                .succeeds();
        assertThat(Duck.select(columns + ", solve_millis >= 800", out()))
                .containsExactly("timeout|null|true|true|true");
    }

    @Test
    void aPackedCollectionSolvesAsItsInputDoes() throws IOException {
        run(
                        "generate",
                        "--vertices",
                        "30,300",
                        "--density",
                        "0.01,0.5",
                        "--max-weight",
                        9,
                        "--output",
                        folder.resolve("in/kind=random"))
                .succeeds();
        write("in/kind=text/a.clq", TRIANGLE + "n 4 9\n");
        write("in/kind=text/empty.clq", "");
        run("pack", "--input", folder.resolve("in"), "--output", folder.resolve("packed"))
                .succeeds();
        run("solve", "--input", folder.resolve("in"), "--output", out(), "--weighted")
                .succeeds();
        run("solve", "--input", folder.resolve("packed"), "--output", folder.resolve("again"), "--weighted")
                .succeeds();
        assertThat(stable(out()).count()).isEqualTo(6);
        assertDataFrameNoOrderEquals(stable(out()), stable(folder.resolve("again")));
    }

    @Test
    void generatedGraphsAreTheSameAsParquetAndAsDimacs() {
        for (String format : List.of("parquet", "dimacs")) {
            run(
                            "generate",
                            "--vertices=40..60:20",
                            "--density=0.2",
                            "--count=2",
                            "--planted=9",
                            "--seed=3",
                            "--hamming=6,4",
                            "--johnson=8,2,4",
                            "--format",
                            format,
                            "--output",
                            folder.resolve(format))
                    .succeeds();
            run("solve", "--input", folder.resolve(format), "--output", folder.resolve(format + "-out"))
                    .succeeds();
        }
        assertThat(Duck.select("graph_id, omega", folder.resolve("dimacs-out")))
                .containsExactly(
                        "hamming6-4|4",
                        "johnson8-2-4|4",
                        "random40-0.2-0|9",
                        "random40-0.2-1|9",
                        "random60-0.2-0|9",
                        "random60-0.2-1|9");
        assertThat(Duck.select(
                        "graph_id, edges, list_transform(clique, lambda v: v - 1)", folder.resolve("dimacs-out")))
                .isEqualTo(Duck.select("graph_id, edges, clique", folder.resolve("parquet-out")));
    }

    @Tag("slow")
    @Test
    void aGraphThatFillsAHugePageIsSolved() {
        Path graph = into("graph", "generate", "--vertices", 100_000, "--density", 0.001, "--planted", 30);
        assertThat(Duck.select("omega, algorithm", into("out", "solve", "--input", graph)))
                .containsExactly("30|auto/sparse");
    }

    @Test
    void repeatedIdsAndLoopsAreReported() throws IOException {
        write("in/a.clq", TRIANGLE);
        write("in/a.col", "p col 2\ne 1 1\ne 1 2\ne 2 1\n");
        Run run =
                run("solve", "--input", folder.resolve("in"), "--output", out()).succeeds();
        assertThat(run.err()).contains("duplicate_ids: 1", "also has the id 'a'", "self_loops: 1");
        assertThat(Duck.select("graph_id, edges, self_loops", out())).containsExactly("a|1|1", "a|4|0");
    }

    private Dataset<Row> stable(Path results) {
        return spark().read()
                .parquet(results.toString())
                .selectExpr("graph_id", "status", "message", "string(clique)", "clique_weight", "content_hash", "kind");
    }
}
