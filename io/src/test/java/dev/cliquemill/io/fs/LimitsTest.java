package dev.cliquemill.io.fs;

import static dev.cliquemill.io.fs.Reading.graphs;
import static dev.cliquemill.io.fs.Reading.onlyError;
import static dev.cliquemill.io.fs.Reading.onlyGraph;
import static dev.cliquemill.io.fs.Reading.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.io.chem.CompoundTableReader;
import dev.cliquemill.io.chem.StructureRecord;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final InputLimits SMALL = new InputLimits(100, 1000, 10, 50_000, 4 << 20);

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "p edge 2000000000 1 => `max-vertices`",
                "p edge 5 2000000000 => `max-edges`",
                "%%MatrixMarket matrix coordinate real general/2000000000 2000000000 1 => `max-vertices`",
                ":~~~~~~~~ => `max-vertices`",
                "{\"graph_id\":1,\"vertex_count\":2000000000,\"src\":[],\"dst\":[]} => `max-vertices`",
                "graph_id,src,dst,vertex_count/g,0,1,2000000000 => `max-vertices`"
            })
    void headerPastALimitIsRefused(String lines, String flag) {
        assertTooLarge(onlyError(graphs(lines.replace('/', '\n'))), flag);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "p edge 2 1\nc ",
                "0 1\n",
                "0 1 1 0\n",
                "{\"graph_id\":\"",
                "<graphml><graph><node id='",
                "<graphml><graph><desc>",
                "<graphml><!--"
            })
    void longLineIsRefused(String start) {
        assertTooLarge(onlyError(graphs((start + "a".repeat(200_000)).getBytes(UTF_8), SMALL)), "`max-line-bytes`");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "/ => /",
                "p edge 2 1/ => c x/",
                "p edge 2 1/ => e 1 2/",
                "1 2/ => 1 2/",
                "0 1 1 0/ => #/",
                "DxC/ => DxC/",
                "graph_id,src,dst/ => g,1,2/"
            })
    void fileThatExpandsTooFarIsRefused(String start, String repeated) {
        InputLimits limits = new InputLimits(100, 100_000_000, 10, 50_000, 4 << 20);
        String text = start.replace('/', '\n') + repeated.replace('/', '\n').repeat((5 << 20) / repeated.length());
        assertThat(graphs(Saved.GZIP.bytes(text), limits))
                .isNotEmpty()
                .allSatisfy(read -> assertTooLarge(onlyError(List.of(read)), "`max-expanded-bytes`"));
    }

    @Test
    void fileThatExpandsFarWithinTheLimitIsRead() {
        String text = "p edge 2 1\n" + "c x\n".repeat(800_000) + "e 1 2\n";
        assertThat(onlyGraph(graphs(Saved.GZIP.bytes(text), SMALL)).graph().edgeCount())
                .isEqualTo(1);
    }

    @Test
    void largeCompoundSpoilsOnlyItself() {
        List<StructureRecord> read =
                rows(("C".repeat(11) + " a\nCCO b\n").getBytes(UTF_8), new CompoundTableReader(null, null, SMALL));
        assertTooLarge(read.get(0).error(), "`max-atoms`");
        assertThat(read.get(1).text()).isEqualTo("CCO");
    }

    @Test
    void sdfRecordBehindEndlessBlankLinesIsReported() {
        byte[] text = ("$$$$\n" + "\n".repeat(60_000) + "M  END\n").getBytes(UTF_8);
        assertTooLarge(
                rows(text, new CompoundTableReader(null, null, SMALL)).get(0).error(), "`max-line-bytes`");
    }

    private static void assertTooLarge(RecordError error, String flag) {
        assertThat(error.message()).contains(flag);
        assertThat(error.tooLarge()).isTrue();
    }
}
