package dev.cliquemill.io.graph;

import static dev.cliquemill.io.fs.Reading.graphs;
import static dev.cliquemill.io.fs.Reading.onlyError;
import static dev.cliquemill.io.fs.Reading.onlyGraph;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cliquemill.graph.Graph;
import dev.cliquemill.graph.GraphBuilder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ReferenceFilesTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8, 16, 17, 62, 63, 64, 200})
    void graph6AndSparse6AreReadAsNautyListsThem(int n, @TempDir Path folder) throws Exception {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "nauty-genrang"))),
                "nauty is not on PATH");
        for (String format : List.of("-g", "-s")) {
            Path file = Files.write(
                    folder.resolve("graphs"), run("nauty-genrang", format, "-q", "-S8", "-P1/4", "" + n, "20"));
            var listed = Stream.of(new String(run("nauty-listg", "-e", "-q", file.toString()), UTF_8)
                            .strip()
                            .split("\\s+"))
                    .mapToInt(Integer::parseInt)
                    .iterator();
            List<GraphRecord> records = graphs(Files.readAllBytes(file));
            assertThat(records).hasSize(20);
            for (GraphRecord record : records) {
                GraphBuilder expected = Graph.builder(listed.nextInt());
                for (int left = listed.nextInt(); left > 0; left--) {
                    expected.edge(listed.nextInt(), listed.nextInt());
                }
                assertThat(onlyGraph(List.of(record)).graph()).isEqualTo(expected.build());
                assertThat(onlyGraph(List.of(record)).selfLoops()).isZero();
            }
        }
    }

    @Test
    void binaryKeller4EqualsItsText() throws IOException {
        String data = System.getenv("CLIQUEMILL_DATA");
        assumeTrue(data != null, "CLIQUEMILL_DATA is not set");
        byte[] binary = Files.readAllBytes(Path.of(data, "graphs/keller4.clq.b"));
        Graph text = onlyGraph(graphs(Files.readAllBytes(Path.of(data, "graphs/dimacs/keller4.clq.gz"))))
                .graph();
        assertThat(text.edgeCount()).isEqualTo(9435);
        assertThat(onlyGraph(graphs(binary)).graph()).isEqualTo(text);
        assertThat(onlyError(graphs(Arrays.copyOf(binary, binary.length - 1))).message())
                .contains("cut short");
    }

    private static byte[] run(String... command) throws Exception {
        Process process = new ProcessBuilder(command).start();
        byte[] output = process.getInputStream().readAllBytes();
        assertThat(process.waitFor()).isZero();
        return output;
    }
}
