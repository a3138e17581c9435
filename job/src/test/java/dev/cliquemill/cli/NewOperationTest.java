package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.Action;
import dev.cliquemill.GraphSettings;
import dev.cliquemill.Input;
import dev.cliquemill.Status;
import dev.cliquemill.toy.CountEdgesOperation;
import java.io.IOException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

/** An operation that only the tests have reaches every caller. */
class NewOperationTest extends JobTest {
    private static final long serialVersionUID = 1;
    private static final String PETERSEN =
            EXAMPLES.resolve("graphs/petersen.clq").toString();

    @Test
    void itIsACommand() throws IOException {
        Run run = run("count-edges", "--input", PETERSEN, "--times", 2, "--output", out(), "--show")
                .succeeds();

        assertThat(run.out()).matches("graph_id +edge_count\\Rpetersen +30\\R");
        assertThat(manifest(out()).at("/options/times").asText()).isEqualTo("2");
        assertThat(run("--help").out()).contains("Count the edges");
        assertThat(run("count-edges", "--help").out()).contains("--times=N", "Default: 1.");
        run("count-edges", "--input", PETERSEN, "--times", 0, "--output", out())
                .isRefused("--times must be at least 1.");
        run("report", out(), "--output", folder.resolve("page.html")).isRefused("count-edges, which has no report");
    }

    @Test
    void itIsAnAction() {
        Action<GraphSettings> count = Action.<GraphSettings>of("count-edges")
                .with(GraphSettings.INPUT, Input.of(PETERSEN))
                .with(CountEdgesOperation.TIMES, 3);

        assertThat(count.rows(spark()).first().<Long>getAs("edge_count")).isEqualTo(45);
        assertThat(count.writeTo(spark(), out().toString()).count(Status.OPTIMAL))
                .isEqualTo(1);
        assertThat(Duck.select("edge_count", out())).containsExactly("45");
    }

    @Test
    void itIsADataSource() {
        Dataset<Row> counts = spark().read()
                .format("cliquemill")
                .option("command", "count-edges")
                .option("times", "4")
                .load(PETERSEN);

        assertThat(counts.first().<Long>getAs("edge_count")).isEqualTo(60);
    }
}
