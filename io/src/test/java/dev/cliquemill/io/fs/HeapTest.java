package dev.cliquemill.io.fs;

import static dev.cliquemill.io.fs.Reading.graphs;
import static dev.cliquemill.io.fs.Reading.onlyError;
import static dev.cliquemill.io.fs.Reading.onlyGraph;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.chem.StructureTableReader;
import dev.cliquemill.io.graph.GraphRecord;
import dev.cliquemill.io.table.TableOptions;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HeapTest {
    private static final long SMALL_HEAP = 4 << 20;
    private static final Pattern NEEDED = Pattern.compile("needs a heap of (\\d+) MiB");

    /** More than reading takes, so a refusal while reading has to look ahead. */
    private static final Heap.GraphWork WORK = (vertices, edges) -> 2000L * vertices;

    static Stream<String> largeGraphs() {
        int n = 200_000;
        return Stream.of(
                "p edge " + n + " 0\n",
                "p edge " + n + " " + (n - 1) + "\n" + each(n, v -> "e " + v + " " + (v + 1) + "\n"),
                each(n, v -> v + " " + (v + 1) + "\n"),
                "graph_id,src,dst\n" + each(n, v -> "g,a" + v + ",a" + (v + 1) + "\n"),
                "<graphml><graph>" + each(n, v -> "<node id='" + v + "'/>\n") + "</graph></graphml>",
                "%%MatrixMarket matrix coordinate pattern general\n" + n + " " + n + " 1\n1 2\n",
                "{\"graph_id\":1,\"vertex_count\":" + n + ",\"src\":[],\"dst\":[]}");
    }

    @Tag("slow")
    @ParameterizedTest(name = "{index}")
    @MethodSource("largeGraphs")
    void aGraphThatDoesNotFitNamesAHeapInWhichItDoes(String text) {
        RecordError error = onlyError(graphs(text.getBytes(UTF_8), within(SMALL_HEAP)));
        assertThat(error.tooLarge()).isTrue();
        long named = namedHeap(error);
        assertThat(onlyGraph(graphs(text.getBytes(UTF_8), within(named * 8 / 9)))
                        .graph()
                        .vertexCount())
                .isGreaterThan(199_000);
        assertThat(onlyError(graphs(text.getBytes(UTF_8), within(named / 2))).tooLarge())
                .isTrue();
    }

    @Test
    void aLargeGraphOrLineSpoilsOnlyItself() {
        String small = "<graph><node id='a'/></graph>";
        String xml = "<graphml>" + small + "<graph>" + each(50_000, v -> "<node id='" + v + "'/>") + "</graph>" + small
                + "</graphml>";
        for (String text : List.of(xml, "Bg\n" + "~".repeat(1 << 20) + "\nBg\n")) {
            List<GraphRecord> read = graphs(text.getBytes(UTF_8), within(SMALL_HEAP));
            assertThat(read).hasSize(3);
            onlyGraph(read.subList(0, 1));
            assertThat(onlyError(read.subList(1, 2)).message()).containsPattern(NEEDED);
            onlyGraph(read.subList(2, 3));
        }
    }

    @Test
    void anEdgeListPastBothLimitsIsToldOfTheOneThatNoHeapCures() {
        InputLimits limits = new InputLimits(100_000, 1_000_000, 1, 1000, 1, new Heap(SMALL_HEAP));
        assertThat(onlyError(graphs(each(110_000, v -> "0 " + v + "\n").getBytes(UTF_8), limits))
                        .message())
                .contains("`max-vertices`");
    }

    @Test
    void aStructureThatDoesNotFitNamesAHeap() {
        InputLimits limits = within(SMALL_HEAP);
        byte[] protein = each(20_000, v -> "ATOM  " + "x".repeat(70) + "\n").getBytes(UTF_8);
        assertThat(Reading.rows(
                        protein,
                        new StructureTableReader(StructureRecord.TextFormat.PROTEIN, TableOptions.DEFAULTS, limits),
                        limits))
                .singleElement()
                .satisfies(entry -> assertThat(entry.error().message()).containsPattern(NEEDED));
    }

    private static long namedHeap(RecordError error) {
        return Long.parseLong(NEEDED.matcher(error.message())
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1))
                << 20;
    }

    private static InputLimits within(long heap) {
        return InputLimits.DEFAULTS.in(new Heap(heap, WORK));
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(1, count).mapToObj(text).collect(Collectors.joining());
    }
}
