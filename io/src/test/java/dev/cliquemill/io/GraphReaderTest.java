package dev.cliquemill.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliquemill.io.fs.Reading;
import dev.cliquemill.io.fs.Saved;
import dev.cliquemill.io.graph.GraphRecord;
import dev.cliquemill.io.graph.GraphTexts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphReaderTest {
    private static final GraphReader READER = GraphReader.defaults();

    @TempDir
    Path folder;

    @Test
    void everyFormReadsAsItDoesInTheJob() throws IOException {
        List<String> texts = new ArrayList<>(GraphTexts.all());
        texts.addAll(List.of("DxC\n\nBg\n:Bd\n", "graph_id,src,dst\nb,0,1\na,5,5\nb,1,2\na,5,7\n"));
        for (String text : texts) {
            List<GraphRecord> expected = Reading.graphs(text);
            List<NamedGraph> graphs = READER.readAll(stream(text), "sample");
            assertThat(graphs).as(text).hasSameSizeAs(expected);
            for (int i = 0; i < graphs.size(); i++) {
                GraphRecord.Parsed job = (GraphRecord.Parsed) expected.get(i);
                int[] all = IntStream.range(0, job.graph().vertexCount()).toArray();
                assertThat(graphs.get(i).id()).isEqualTo(job.origin().id());
                assertThat(graphs.get(i).graph()).isEqualTo(job.graph());
                assertThat(graphs.get(i).selfLoops()).isEqualTo(job.selfLoops());
                assertThat(graphs.get(i).numbers(all))
                        .isEqualTo(Arrays.stream(all)
                                .mapToLong(job.vertices()::number)
                                .toArray());
            }
        }
    }

    @Test
    void aGraphKeepsItsIdNumbersLabelsAndWeights() throws IOException {
        NamedGraph dimacs = READER.read(write("g.7.clq.gz", Saved.GZIP.bytes("p edge 3 1\nn 3 9\ne 2 3\n")));
        assertThat(dimacs.id()).isEqualTo("g.7");
        assertThat(dimacs.numbers(0, 2)).containsExactly(1, 3);
        assertThat(dimacs.labels()).isEmpty();
        assertThat(dimacs.graph().isWeighted()).isFalse();
        assertThat(dimacs.weightedGraph().weight(2)).isEqualTo(9);

        NamedGraph json =
                only("{'graph_id':'j','vertex_count':2,'src':[0],'dst':[1],'labels':['x',null],'weights':[4,5]}"
                        .replace('\'', '"'));
        assertThat(json.labels()).containsExactly("x", "");
        assertThat(json.weightedGraph().weight(1)).isEqualTo(5);
        assertThatThrownBy(() -> json.numbers(2)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void aBadWeightMattersOnlyToTheWeightedGraph() throws IOException {
        NamedGraph graph = only("p edge 2 1\nn 1 -4\ne 1 2\n");
        assertThat(graph.graph().edgeCount()).isEqualTo(1);
        assertThatThrownBy(graph::weightedGraph)
                .isInstanceOf(GraphFileException.class)
                .hasMessage("in:2: weight -4 is not positive.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "p edge 3 1/e 0 1 => in:2: vertex 0 is outside 1..3",
                "DxC/DxC/DxC/Dx/DxC => in:4: ",
                "{\"graph_id\":\"a\",\"vertex_count\":1,\"src\":[],\"dst\":[]}/{\"gra => in:2: the line is not JSON",
                "graph_id,src,dst/a,0,1/,1,2 => in:3: the row has no graph_id",
                "/ => in:1: the file is empty",
                "PAR1 => in: Parquet needs Spark. Read it with spark.read().parquet"
            })
    void aBadRecordIsAnExceptionWithItsPlaceAndCause(String lines, String message) {
        assertThatThrownBy(() -> READER.readAll(stream(lines.replace('/', '\n')), "in"))
                .isInstanceOf(GraphFileException.class)
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource({"GZIP", "BZIP2", "ZSTD"})
    void aCompressedFileThatIsCutShortIsRefused(Saved saved) throws IOException {
        byte[] whole = saved.bytes("DxC\n".repeat(20_000));
        assertThat(READER.readAll(write("whole", whole))).hasSize(20_000);
        Path cut = write("cut", Arrays.copyOf(whole, whole.length - 3));
        assertThatThrownBy(() -> READER.readAll(cut))
                .isInstanceOf(GraphFileException.class)
                .hasMessageContainingAll(cut.toString(), "cut short");
    }

    @Test
    void aGivenFormatOverridesTheContent() throws IOException {
        Path file = write("square", "0 1\n1 0\n".getBytes(ISO_8859_1));
        assertThat(READER.withFormat(GraphFormat.MATRIX).read(file).graph().edgeCount())
                .isEqualTo(1);
        assertThatThrownBy(() -> READER.withFormat(GraphFormat.DIMACS).read(file))
                .hasMessageContaining("'p edge");
    }

    @Test
    void eachLimitRefusesWhatIsPastIt() throws IOException {
        Path file = write("g", Saved.GZIP.bytes("p edge 3 2\ne 1 2\ne 2 3\n" + "c\n".repeat(50_000)));
        GraphReader exact = READER.withMaxVertices(3).withMaxEdges(2).withMaxLineBytes(10);
        assertThat(exact.read(file).graph().edgeCount()).isEqualTo(2);
        assertThatThrownBy(() -> exact.withMaxVertices(2).read(file)).hasMessageContaining("3 vertices");
        assertThatThrownBy(() -> exact.withMaxEdges(1).read(file)).hasMessageContaining("2 edges");
        assertThatThrownBy(() -> exact.withMaxLineBytes(9).read(file)).hasMessageContaining("longer than 9");
        assertThatThrownBy(() -> exact.withMaxExpandedBytes(99).read(file)).hasMessageContaining("more than 99");
        assertThatIllegalArgumentException().isThrownBy(() -> READER.withMaxEdges(0));
    }

    @Test
    void readTakesOnlyAFileOfOneGraph() throws IOException {
        Path two = write("two.g6", "DxC\nBg\n".getBytes(UTF_8));
        assertThatThrownBy(() -> READER.read(two))
                .isInstanceOf(GraphFileException.class)
                .hasMessageContaining("2 graphs");
        assertThatThrownBy(() -> READER.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> READER.read(folder.resolve("none"))).isInstanceOf(NoSuchFileException.class);
    }

    @Test
    void failuresOfTheStreamAndOfTheCallerAreNotBlamedOnTheFile() {
        IOException lost = new IOException("lost");
        for (Saved saved : List.of(Saved.PLAIN, Saved.GZIP)) {
            InputStream failing = new InputStream() {
                @Override
                public int read() throws IOException {
                    throw lost;
                }

                @Override
                public int read(byte[] into, int offset, int length) throws IOException {
                    throw lost;
                }

                @Override
                public void close() {
                    throw new AssertionError("the caller's stream was closed");
                }
            };
            InputStream in = new SequenceInputStream(new ByteArrayInputStream(saved.bytes("DxC\n")), failing);
            assertThatThrownBy(() -> READER.readAll(in, "in")).isSameAs(lost);
        }
        RuntimeException own = new IllegalStateException();
        assertThatThrownBy(() -> READER.forEach(stream("DxC\n"), "in", graph -> {
                    throw own;
                }))
                .isSameAs(own);
    }

    private static NamedGraph only(String text) throws IOException {
        return READER.readAll(stream(text), "in").get(0);
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    private Path write(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }
}
