package dev.cliquemill.cli;

import static dev.cliquemill.cli.WatchedFileSystem.uri;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.io.chem.CompoundTableReader;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.Resources;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.io.graph.GraphFiles;
import dev.cliquemill.io.graph.GraphHints;
import dev.cliquemill.io.graph.GraphRecord;
import dev.cliquemill.io.graph.Origin;
import dev.cliquemill.io.table.TableSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.api.java.JavaRDD;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A file that several tasks share gives exactly the records that one reader gets from it. */
@Tag("slow")
class LargeFilesTest extends WatchedJobTest {
    private static final long serialVersionUID = 1;
    private static final CompoundTableReader COMPOUNDS = new CompoundTableReader(null, null, InputLimits.DEFAULTS);
    private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");

    /** With a line of the files below past it. */
    private static final InputLimits SHORT_LINES = new InputLimits(100, 1000, 100, 300, 1 << 20);

    @Test
    void jsonLinesKeepTheirLineNumbersColumnsAndErrors() throws IOException {
        String text = lines(30, i -> switch (i % 10) {
            case 3 -> "";
            case 5 -> "{\"graph_id\":\"bad" + i + "\",\"vertex_count\":2,\"src\":[0],\"dst\":[2]}";
            case 7 -> i < 10 ? "x".repeat(700) : "{\"vertex_count\":1,\"src\":[],\"dst\":[]}";
            default ->
                "{\"dst\" : [ 1, 2, 1 ],\"note\":\"é]\",\"graph_id\":" + i + ",\"vertex_count\":3,\"src\":[0," + i % 2
                        + ",1],\"weights\":[1,2," + i + "],\"extra" + i / 20 + "\":" + (i == 12 ? "0.5" : i) + "}";
        });
        for (String end : LINE_ENDS) {
            assertThat(checkGraphs(text.replace("\n", end).getBytes(UTF_8), 97 + end.charAt(0)))
                    .hasSize(27)
                    .anyMatch(graph -> graph.contains(":8: the line is longer than 300"));
        }
        assertThat(checkGraphs(text.getBytes(UTF_16), 200)).hasSize(27);
        assertThat(checkGraphs(gzip(text), 200)).hasSize(27);
    }

    @Test
    void graph6KeepsItsNumbersAtEveryCutAndInAFileThatIsCutShort() throws IOException {
        for (int splitBytes = 3; splitBytes < 7; splitBytes++) {
            assertThat(checkGraphs(">>graph6<<\r\nBg\r\n\r\nBw\r\nDxC\r\nA_".getBytes(UTF_8), splitBytes))
                    .hasSize(4);
        }
        Random random = new Random(1);
        byte[] whole = gzip(lines(30_000, i -> "C" + (char) (63 + random.nextInt(64))));
        assertThat(checkGraphs(Arrays.copyOf(whole, whole.length - 100), 2000))
                .hasSizeBetween(10_000, 30_000)
                .satisfiesOnlyOnce(graph -> assertThat(graph).contains("cut short"));
        whole[whole.length - 6]++;
        assertThat(checkGraphs(whole, 2000)).singleElement().asString().contains("damaged");
    }

    @Test
    void anEdgeTableIsSplitUnlessARowSpoilsIt() throws IOException {
        String table = "graph_id,src,dst\n" + lines(60, i -> "g" + i % 4 + "," + i + "," + (i + 1));
        assertThat(checkGraphs(table.getBytes(UTF_8), 100))
                .hasSize(4)
                .noneMatch(graph -> graph.contains(RecordError.class.getSimpleName()));
        assertThat(checkGraphs((table + ",1,2\n").getBytes(UTF_8), 100))
                .hasSize(5)
                .allMatch(graph -> graph.contains(":62: the row has no graph_id"));
    }

    @Test
    void compoundTablesKeepTheirLinesAndNumberedIds() throws IOException {
        String table = "Our stock\n\nsmiles,id\n"
                + lines(
                        80,
                        i -> i % 9 == 0
                                ? "# a comment"
                                : i % 7 == 0 ? ",empty" + i : "CCO," + (i % 2 == 0 ? "" : "m" + i));
        for (String end : LINE_ENDS) {
            checkCompounds(write("stock.csv", table.replace("\n", end)), 61, true);
        }
        checkCompounds(write("stock.csv", table), 7 * 7, true);
        checkCompounds(
                write("quoted.csv", table + "CCN,\"" + lines(30, i -> "a long name") + "\"\nCCC,last\n"), 61, false);
        checkCompounds(write("unclear.csv", "smiles,a_id,b_id\n" + lines(50, i -> "CCO,1,2")), 61, false);
        checkCompounds(write("numbered.csv", "smiles,a,b\n" + lines(50, i -> "CCO,1,2")), 61, true);
        checkCompounds(Files.write(folder.resolve("stock.gz"), gzip(table)), 61, false);
    }

    @Test
    void sdfRecordsAndParquetRowGroupsAreEachReadOnce() throws IOException {
        String sdf = Files.readString(EXAMPLES.resolve("ligands.sdf"));
        Path file = write(
                "ligands.sdf",
                sdf + "$$$$\n\n$$$$\n" + sdf.replaceAll("(?m)(\\A|(?<=\\$\\$\\$\\$\n)).+", "") + "cut\n");
        int separator = sdf.indexOf("$$$$");
        for (int splitBytes : List.of(700, 5000, separator, separator + 1)) {
            checkCompounds(file, splitBytes, true);
        }
        Path parquet = folder.resolve("stock.parquet");
        Duck.rows("copy (select 'CCO' smiles, if(i % 3 = 0, null, md5(i::varchar)) id from range(9000) t(i)) to '"
                + parquet + "' (format parquet, row_group_size 2048)");
        checkCompounds(parquet, 30_000, true);
    }

    @Test
    void aLargeJsonLinesFileIsReadAboutOnce() throws IOException {
        String edges = IntStream.range(1, 500).mapToObj(String::valueOf).collect(Collectors.joining(","));
        Path file = write(
                "large.jsonl",
                lines(
                        2500,
                        i -> "{\"graph_id\":" + i + ",\"vertex_count\":500,\"src\":[" + "0,".repeat(498)
                                + "0],\"dst\":[" + edges + "]}"));
        WatchedFileSystem.BYTES_READ.set(0);
        into("out", "solve", "--input", uri(file));
        assertThat(WatchedFileSystem.BYTES_READ.get()).isBetween(Files.size(file), Files.size(file) * 21 / 20);
        assertThat(Duck.select(
                        "count(distinct graph_id)",
                        out(),
                        "where edges = 499 and source like '%:' || (graph_id::int + 1)"))
                .containsExactly("2500");
    }

    private List<String> checkGraphs(byte[] content, long splitBytes) throws IOException {
        List<InputFile> files = List.of(listed(Files.write(folder.resolve("graphs"), content)));
        Resources resources = new Resources(2, splitBytes, Long.MAX_VALUE);
        List<String> shared = Tasks.collect(
                new GraphFiles(jsc(), files, GraphHints.NONE, storage(), SHORT_LINES, resources, notice -> {})
                        .records()
                        .map(LargeFilesTest::describe));
        assertThat(shared.stream().sorted().toList())
                .isEqualTo(GraphFiles.readHere(files, null, storage(), SHORT_LINES).stream()
                        .map(LargeFilesTest::describe)
                        .sorted()
                        .toList());
        return shared;
    }

    private void checkCompounds(Path path, long splitBytes, boolean split) throws IOException {
        InputFile file = listed(path);
        List<String> whole = new ArrayList<>();
        TableSource.file(file, COMPOUNDS, storage(), InputLimits.DEFAULTS)
                .forEachRemaining(entry -> whole.add(entry.toString()));
        JavaRDD<StructureRecord> shared =
                TableSource.files(jsc(), List.of(file), any -> COMPOUNDS, storage(), InputLimits.DEFAULTS, splitBytes);
        assertThat(Tasks.collect(shared.map(StructureRecord::toString)))
                .isNotEmpty()
                .isEqualTo(whole);
        assertThat(shared.getNumPartitions() > 2).isEqualTo(split);
    }

    private static String describe(GraphRecord record) {
        Origin origin = record.origin();
        Object content = record instanceof GraphRecord.Parsed parsed
                ? new Object[] {parsed.graph().toBytes(), parsed.vertices().weights(), parsed.selfLoops()}
                : ((GraphRecord.Unreadable) record).error();
        return Arrays.deepToString(
                new Object[] {origin.id(), origin.source(), origin.cells().values(), content});
    }

    private InputFile listed(Path path) throws IOException {
        return InputFile.at(storage().resolve(path.toString()), storage());
    }

    private Storage storage() {
        return new Storage(jsc().hadoopConfiguration());
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
