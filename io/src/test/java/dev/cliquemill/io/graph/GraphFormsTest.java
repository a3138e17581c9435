package dev.cliquemill.io.graph;

import static dev.cliquemill.io.fs.Reading.graphs;
import static dev.cliquemill.io.fs.Reading.onlyError;
import static dev.cliquemill.io.fs.Reading.onlyGraph;
import static dev.cliquemill.io.fs.Reading.parquet;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Listing;
import dev.cliquemill.io.fs.Reading;
import dev.cliquemill.io.fs.Saved;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFormsTest {
    @ParameterizedTest
    @MethodSource("dev.cliquemill.io.graph.GraphTexts#all")
    void everyFormGivesTheSameGraphHoweverItIsSaved(String text) {
        for (Saved saved : Saved.values()) {
            // XML in UTF-16 must have a mark or a declaration.
            if (saved != Saved.UTF_16_UNMARKED || !text.startsWith("<")) {
                assertThat(onlyGraph(graphs(saved.bytes(text))).graph())
                        .as("%s of %s", saved, text)
                        .isEqualTo(GraphTexts.GRAPH);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'007' graph_id, 5 vertex_count, [0,0,1,2,3] src, [1,2,2,3,4] dst",
                "'007' Graph_ID, 5::BIGINT VERTEX_COUNT, [0,0,1,2,3]::BIGINT[] Src, [1,2,2,3,4]::SMALLINT[] Dst",
                "'007' graph_id, 5 vertex_count, '\\x01\\x00\\x05\\x27\\x02'::BLOB adjacency",
                "'007' graph_id, unnest([0,0,1,2,3]) src, unnest([1,2,2,3,4]) dst"
            })
    void parquetGivesTheSameGraph(String columns) throws Exception {
        GraphRecord.Parsed read =
                onlyGraph(graphs(parquet("SELECT " + columns.replaceAll(" (\\w+)(,|$)", " AS $1$2"), "")));
        assertThat(read.graph()).isEqualTo(GraphTexts.GRAPH);
        assertThat(read.origin().id()).isEqualTo("007");
    }

    @Test
    void verticesKeepTheirNumbersNamesAndWeights() {
        assertThat(onlyGraph(graphs(GraphTexts.DIMACS)).vertices().numbers()).containsExactly(1, 2, 3, 4, 5);
        assertThat(onlyGraph(graphs("1e+05 7\n7 100000\n")).vertices().numbers())
                .containsExactly(7, 100_000);
        assertThat(onlyGraph(graphs("007 7\n1E5 7\n")).vertices().labels()).containsExactly("007", "7", "1E5");
        assertThat(onlyGraph(graphs(GraphTexts.GRAPHML)).vertices().weights()).containsExactly(7, 2, 1, 1, 1);
        assertThat(onlyGraph(graphs("p edge 2 0\nn 2 9\n")).vertices().weights())
                .containsExactly(1, 9);
        assertThat(onlyGraph(graphs("p edge 2 2\ne 1 1\ne 1 2\n")).selfLoops()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 10, 11, 100, 9000})
    void matrixOfAnySizeIsReadBelowItsSize(int n) {
        int rowCount = Math.min(n, 100);
        String text = n + "\n" + ("1 ".repeat(n) + "\n").repeat(rowCount);
        if (rowCount == n) {
            assertThat(onlyGraph(graphs(text)).graph().edgeCount()).isEqualTo(n * (n - 1L) / 2);
        } else {
            assertThat(onlyError(graphs(text)).message()).contains("100 of 9000 rows");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "graph_id,source,target/a,0,1/b,0,1 => several graphs",
                "g1,0,1/g1,1,2/g2,0,1 => a vertex or a graph",
                "graph_id,src/a,0/b,1 => several graphs",
                "src,dst/0,1/NaN,2 => missing value",
                "row,u,v/1,5,6/2,6,7 => which columns",
                "4 3/1 2/2 3/3 4 => count the vertices",
                "Export 2024/1 2/2 3 => a title or an edge",
                "0 1 2/1 2/2 3 => is not an edge",
                "src dst/New York Boston => is not an edge",
                "0 1 1/1 0 1 => 2 of 3 rows",
                "0 5 3/5 0 2/3 2 0 => neither 0 nor 1",
                "0 1 0/0 0 1/1 0 0 => not symmetric",
                "p edge 3/e 1 2 e 2 3 => two edges",
                "p edge 3 1/e 0 1 => from 1",
                "graph_id,src,dst,vertex_count/g,0,1,3/g,1,2,4 => differ in vertex_count",
                "%%MatrixMarket matrix coordinate real general/2 2 -1 => negative",
                "%%MatrixMarket matrix coordinate real general/2 2 1/1 2 NaN => not a number",
                "{\"src\":[0],\"SRC\":[1]} => two keys",
                "[/{\"src\":[0]}/] => one JSON document"
            })
    void unclearFileIsRefusedWithItsCause(String lines, String cause) {
        assertThat(onlyError(graphs(lines.replace('/', '\n'))).message()).contains(cause);
    }

    @Test
    void fileCutShortGivesNoGraph() {
        for (String text : List.of(
                GraphTexts.DIMACS,
                GraphTexts.MARKET,
                GraphTexts.GRAPHML,
                GraphTexts.JSON,
                GraphTexts.PACE,
                GraphTexts.GML,
                GraphTexts.GEXF,
                GraphTexts.NODE_LINK,
                "DxC\n")) {
            // The first few characters of any file are two words, and so an edge.
            for (int length = text.length() > 20 ? 16 : 0; length < text.length() - 1; length++) {
                assertThat(graphs(text.substring(0, length)))
                        .as(text.substring(0, length))
                        .hasOnlyElementsOfType(GraphRecord.Unreadable.class);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "BZIP2", "ZSTD"})
    void compressedFileCutInsideALaterMemberGivesNoGraph(Saved saved) {
        byte[] first = saved.bytes("0 1\n1 2\n");
        byte[] second = saved.bytes("0 2\n");
        for (int length = 1; length < second.length; length++) {
            assertThat(onlyError(graphs(ArrayUtils.addAll(first, Arrays.copyOf(second, length))))
                            .message())
                    .contains("cut short");
        }
    }

    @Test
    void wrongChecksumRefusesEveryGraphOfTheFile() {
        byte[] bytes = Saved.GZIP.bytes("DxC\n".repeat(20_000));
        bytes[bytes.length - 6] ^= 1;
        assertThat(onlyError(graphs(bytes)).message()).contains("damaged");
    }

    @Test
    void strayLegacyByteDoesNotChangeTheRestOfItsLine() {
        byte[] text = ArrayUtils.addAll("a \u00e9\n\u00e9 ".getBytes(UTF_8), (byte) 0xfc);
        assertThat(onlyGraph(graphs(text)).vertices().labels()).containsExactly("a", "\u00e9", "\u00fc");
    }

    @Test
    void externalEntityIsNotRead(@TempDir Path folder) throws IOException {
        Path entity = Files.writeString(folder.resolve("entity"), "<node id='outside'/>");
        String xml =
                "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + entity.toUri() + "'>]><graphml><graph>&x;</graph></graphml>";
        assertThat(onlyError(graphs(xml)).message()).contains("\"x\"").doesNotContain("outside");
    }

    @Test
    void severalGraphsOfAFileAreNumbered() {
        for (String text : List.of("DxC\n:Da@i~\n", "<graphml><graph/><graph/></graphml>")) {
            assertThat(graphs(text)).extracting(read -> read.origin().id()).containsExactly("sample#1", "sample#2");
        }
    }

    @Test
    void folderGivesIdsAndPartitionsAndNamesWhatItSkips(@TempDir Path folder) throws IOException {
        Files.write(
                Files.createDirectory(folder.resolve("run=7")).resolve("my C125.9.clq.gz"),
                Saved.GZIP.bytes(GraphTexts.DIMACS));
        Files.writeString(folder.resolve("README.md"), "Graphs");
        List<String> notices = new ArrayList<>();
        List<InputFile> files = Listing.of(List.of(folder.toString()), Reading.STORAGE, notices::add)
                .files();
        Origin origin = onlyGraph(GraphFiles.readHere(files, null, Reading.STORAGE, InputLimits.DEFAULTS))
                .origin();
        assertThat(origin.id()).isEqualTo("run=7/my C125.9");
        assertThat(origin.cells().values()).containsExactly(7);
        assertThat(notices).singleElement().asString().contains("README.md");
    }
}
