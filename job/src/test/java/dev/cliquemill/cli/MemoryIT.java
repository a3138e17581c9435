package dev.cliquemill.cli;

import static dev.cliquemill.cli.Script.CLIQUEMILL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.io.fs.InputLimits;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs in heaps that are too small for an item, or for two at once. */
class MemoryIT {
    private static final Pattern NEEDED = Pattern.compile("needs a heap of (\\d+) MiB");

    @TempDir
    Path folder;

    @Test
    void graphsThatAreTooLargeGetRowsAndAreSolvedInTheHeapThatThoseName() throws Exception {
        run("1g", "generate", "--vertices=32768", "--density=0.0005", "--count=2", "--output=in")
                .succeeds();
        Files.writeString(folder.resolve("small.clq"), JobTest.TRIANGLE);
        Object[] solve = {
            "solve", "--input", "in", "small.clq", "--independent-set", "--time-limit=5s", "--output=out", "--overwrite"
        };

        run("1g", solve).succeeds();
        assertThat(Duck.select("status", folder.resolve("out"))).containsExactly("optimal", "too_large", "too_large");

        run(namedHeap(), solve).succeeds();
        assertThat(Duck.select("status", folder.resolve("out"))).containsExactly("optimal", "timeout", "timeout");
    }

    @Test
    void edgeListsWithMillionsOfVerticesAreRefusedInASmallHeap() throws Exception {
        Files.createDirectory(folder.resolve("in"));
        for (String name : List.of("a", "b")) {
            try (Writer out = Files.newBufferedWriter(folder.resolve("in/" + name))) {
                for (int v = 0; v <= InputLimits.DEFAULTS.vertices(); v += 2) {
                    out.write(v + " " + (v + 1) + "\n");
                }
            }
        }
        run("512m", "solve", "--input=in", "--output=out").isRefused("no input could be read");
        assertThat(Duck.select("status", folder.resolve("out"))).containsExactly("too_large", "too_large");
        assertThat(namedHeap()).matches("1\\d{3}m");
    }

    @Test
    void aPairOfStructuresThatIsTooLargeIsComparedInTheHeapThatItsRowNames() throws Exception {
        Random random = new Random(1);
        Files.write(
                folder.resolve("points.csv"),
                IntStream.range(0, 400)
                        .mapToObj(i -> "s" + i % 2 + ",C," + random.nextInt(40) + "," + random.nextInt(40) + ","
                                + random.nextInt(40))
                        .toList());
        Object[] align = {
            "align",
            "--library=points.csv",
            "--features=points",
            "--tolerance=2",
            "--time-limit=5s",
            "--output=out",
            "--overwrite"
        };
        run("512m", align).isRefused("no input could be read");
        run(namedHeap(), align).succeeds();
        assertThat(Duck.select("status", folder.resolve("out"))).containsExactly("timeout");
    }

    @Test
    void twoFoldsOfAThousandResiduesFitTheSmallestHeap() throws Exception {
        Random random = new Random(1);
        for (String name : List.of("a.pdb", "b.pdb")) {
            double[] at = new double[3];
            StringBuilder chain = new StringBuilder();
            for (int residue = 1; residue <= 1000; residue++) {
                Arrays.setAll(at, axis -> 0.99 * at[axis] + 2.2 * random.nextGaussian());
                chain.append(String.format(
                        Locale.ROOT,
                        "ATOM  %5d  CA  ALA A%4d    %8.3f%8.3f%8.3f\n",
                        residue,
                        residue,
                        at[0],
                        at[1],
                        at[2]));
            }
            Files.writeString(folder.resolve(name), chain);
        }
        run("512m", "align", "--queries=a.pdb", "--library=b.pdb", "--features=fold", "--output=out")
                .succeeds();
        assertThat(Duck.select("status, query_points, target_points", folder.resolve("out")))
                .containsExactly("refined|1000|1000");
    }

    @Test
    void generateRefusesAGraphThatItCouldNotHold() throws Exception {
        run("512m", "generate", "--vertices=20000", "--density=0.5", "--output=out")
                .isRefused("needs a heap of");
    }

    /** A column that only passes through is no part of any estimate. */
    @Test
    void aRunThatDoesRunOutOfMemorySaysSo() throws Exception {
        Duck.write(
                "select 'g' graph_id, 1 vertex_count, []::int[] src, []::int[] dst, list_resize([1000], 30000000, 1000) wide",
                folder.resolve("wide.parquet"));
        Run run = run("512m", "solve", "--input=wide.parquet", "--output=out");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("out of memory", "--driver-memory");
    }

    @Test
    void aThreadThatDiesInAFullHeapEndsTheProcess() throws Exception {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Run run = Script.run(
                folder,
                java,
                "-Xmx32m",
                "-XX:+UseParallelGC",
                "-cp",
                System.getProperty("java.class.path"),
                FullHeap.class.getName());
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("out of memory", "--driver-memory");
    }

    /** Waits for a thread that fills the heap to the last byte, as a driver may wait for its scheduler. */
    static final class FullHeap {
        private static Object[] held = {};

        private FullHeap() {}

        public static void main(String[] args) throws InterruptedException {
            OutOfMemoryExit.install();
            new Thread(() -> {
                        while (true) {
                            held = new Object[] {held};
                        }
                    })
                    .start();
            Thread.currentThread().join();
        }
    }

    private String namedHeap() {
        String message = Duck.select("message", folder.resolve("out"), "where status = 'too_large'")
                .get(0);
        return NEEDED.matcher(message).results().findFirst().orElseThrow().group(1) + "m";
    }

    private Run run(String heap, Object... command) throws Exception {
        return Script.run(
                folder,
                Stream.concat(
                                Stream.of(CLIQUEMILL, "--master", "local[2]", "--driver-memory", heap, "--"),
                                Stream.of(command))
                        .toArray());
    }
}
