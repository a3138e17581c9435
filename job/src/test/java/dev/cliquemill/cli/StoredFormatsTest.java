package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The results of {@code align} that release 0.1.0 wrote, and the first version of its superpositions. */
class StoredFormatsTest extends JobTest {
    private static final long serialVersionUID = 1;
    private static final Path ALIGNED = ROOT.resolve("job/src/test/resources/format-1/align");

    @Test
    void alignmentsOfFormatOneAreShown() {
        assertThat(run("show", ALIGNED).succeeds().out())
                .hasLineCount(16)
                .containsPattern("flurbiprofen +ibuprofen +optimal +0\\.737 +14 +0\\.128");
        assertThat(run("show", ALIGNED, "--format", "json").succeeds().out())
                .hasLineCount(15)
                .contains("\"rotation\":[", "\"point_pairs\":[{\"query\":");
    }

    @Test
    void alignmentsOfFormatOneAreReported() throws IOException {
        assertThat(Files.readString(into("report.html", "report", ALIGNED)))
                .contains("examples/ligands.sdf", "flurbiprofen", "serotonin");
    }

    @Test
    void superpositionsOfFormatOneAreDrawn() throws IOException {
        assertThat(Files.readString(into("report.html", "report", ALIGNED.resolveSibling("align-shape"))))
                .contains("\"scenes\":[{\"queryId\":\"flurbiprofen\"", "\"sticks\":[0,1,", "TrackballControls");
    }

    /** Equal times show that no row was computed again. */
    @Test
    void alignmentsOfFormatOneAreWhollyReused() throws IOException {
        Path again = into("again", "align", "--library", EXAMPLES.resolve("ligands.sdf"), "--reuse", ALIGNED);
        assertThat(manifest(again).at("/totals/examined").asInt(-1)).isZero();
        assertThat(manifest(again).at("/totals/reused").asInt()).isEqualTo(15);
        String columns =
                String.join(", ", Duck.rows("select column_name from (describe from " + Duck.table(ALIGNED) + ")"));
        assertThat(Duck.select(columns, again)).hasSize(15).isEqualTo(Duck.select(columns, ALIGNED));
    }
}
