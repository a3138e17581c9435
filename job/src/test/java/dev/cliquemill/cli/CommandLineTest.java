package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CommandLineTest extends JobTest {
    private static final long serialVersionUID = 1;

    @Test
    void helpHasExamplesAndTheVersionIsTheBuilds() {
        assertThat(run("--help").succeeds().out()).contains("Examples:", "solve", "generate");
        assertThat(run("solve", "--help").succeeds().out()).contains("Examples:", "--time-limit");
        assertThat(run("--version").succeeds().out()).matches("cliquemill \\d+\\.\\d+\\.\\d+\\R");
    }

    @Test
    void mistakesGetOneLineWithACure() {
        run().isRefused("--help");
        run("slove").isRefused("Did you mean solve?");
        run("solve", "--input", "a", "--output", "b", "--wieghted").isRefused("Did you mean --weighted?");
        run("solve", "--input", "a", "--ouput", "b").isRefused("Did you mean --output?");
        run("solve", "--input", "a", "--output", "b", "--time-limit", "soon").isRefused("500ms");
        run("solve", "--input", "s3://bucket/a", "--output", "b").isRefused("s3a://");
        run("generate", "--vertices", 5, "--density", 2, "--output", out()).isRefused("--density");
        run("show", folder).isRefused("not a results folder");
    }

    @Test
    void aMisspelledFlagBehindThePathsIsNamed() {
        Path graphs = EXAMPLES.resolve("graphs");
        run("solve", "--output", out(), "--input", graphs, "--wieghted")
                .isRefused("no flag --wieghted", "Did you mean --weighted?");
        run("solve", "--output", out(), "--input", graphs, "\u2014weighted").isRefused("Did you mean --weighted?");
        run("solve", "--input", graphs, "--ouput", out()).isRefused("no flag --ouput", "Did you mean --output?");
        run("screen", "--output", out(), "--library", EXAMPLES.resolve("drugs.smi"), "--treshold=0.5")
                .isRefused("no flag --treshold", "Did you mean --threshold?");
        run("pack", "--output", out(), "--input", graphs, "--zzz").isRefused("no flag --zzz", "cliquemill pack --help");
        assertThat(out()).doesNotExist();
    }

    @Test
    void aConfigFileGivesOptionsAndTheCommandLineWins() throws IOException {
        Path config = write(
                "run.conf",
                "\ufeff# nightly\r\ninput = " + EXAMPLES.resolve("graphs")
                        + "\r\nweighted = true\r\ntime-limit = 5s\r\n");
        run("solve", "--config", config, "--output", out(), "--time-limit", "2m")
                .succeeds();
        assertThat(manifest(out()).at("/options/time-limit").asText()).isEqualTo("120s");
        assertThat(Duck.select("clique_weight", out())).contains("13");
        run("solve", "--config", write("bad.conf", "\ntime-limt = 5s"))
                .isRefused("bad.conf:2", "Did you mean time-limit?");
    }

    @Test
    void showFiltersAndKeepsUsersTextAsText() {
        Path input = Duck.write(
                "from (values ('=1+1', 1, []::int[], []::int[]), ('a' || chr(27) || '[2J,\"', -1, [], [])) t(graph_id, vertex_count, src, dst)",
                folder.resolve("in.parquet"));
        run("solve", "--input", input, "--output", out()).succeeds();
        assertThat(run("show", out(), "--format", "csv").out())
                .startsWith("graph_id,status,")
                .contains("\n'=1+1,optimal,", "\n\"a\\u001b[2J,\"\"\",invalid,");
        assertThat(run("show", out(), "--status", "invalid").out())
                .hasLineCount(2)
                .contains("a\\u001b[2J", "negative");
        assertThat(run("show", out(), "--format", "json", "--limit", 1).out())
                .hasLineCount(1)
                .startsWith("{\"graph_id\":\"=1+1\"");
    }
}
