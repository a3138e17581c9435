package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReportCommandTest extends JobTest {
    private static final long serialVersionUID = 1;

    @Test
    void onlyAnEarlierReportIsReplaced() throws IOException {
        run("solve", "--input", write("triangle.clq", TRIANGLE), "--output", out())
                .succeeds();
        Path page = folder.resolve("new/report.html");
        Path other = write("other.html", "<p>mine</p>");

        run("report", out(), "--output", page).succeeds();
        run("report", out(), "--output", page).succeeds();
        run("report", out(), "--output", other).isRefused("is not a cliquemill report");
        run("report", out(), "--output", folder).isRefused("is not a cliquemill report");
        run("report", out(), "--output", other.resolve("report.html")).isRefused("cannot be written");
        run("report", out(), "--output", out().resolve("report.html")).isRefused("inside the results folder");

        assertThat(page).content().contains("\"id\":\"triangle\"");
        assertThat(other).hasContent("<p>mine</p>");
    }

    @Test
    void folderWithoutResultsIsRefused() {
        Path page = folder.resolve("report.html");
        run("generate", "--hamming", "4,2", "--output", out()).succeeds();

        run("report", out(), "--output", page).isRefused("written by generate, which has no report");
        run("report", folder, "--output", page).isRefused("is not a results folder");

        assertThat(page).doesNotExist();
    }
}
