package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Public graphs with answers that other solvers computed. */
@Tag("slow")
class ReferenceGraphsTest extends JobTest {
    private static final long serialVersionUID = 1;

    @Test
    void ligandPairsHaveTheirCliqueNumbersAndSeries() {
        run("solve", "--input", data("graphs/ligand-pairs"), "--output", out()).succeeds();
        String columns = "graph_id, series, vertices, edges, omega";
        assertThat(Duck.select(columns, out()))
                .hasSize(375)
                .isEqualTo(Duck.rows(
                        "select " + columns + " from '" + data("graphs/expected-ligand-pairs.tsv") + "' order by all"));
    }

    @Test
    void proteinAndDimacsGraphsAreProvedOrBracketed() {
        run(
                        "solve",
                        "--input",
                        data("graphs/protein"),
                        data("graphs/dimacs"),
                        "--node-limit",
                        1_000_000,
                        "--output",
                        out())
                .succeeds();
        String joined = joined(data("graphs/expected.tsv"));
        assertThat(Duck.rows("select graph_id" + joined
                        + " where e.omega between clique_size and upper_bound and r.edges = e.edges"
                        + " and (r.omega = e.omega or (status = 'node_limit' and e.set in ('dimacs', 'hard')))"))
                .hasSize(47);
    }

    @Test
    void weightedGraphsHaveTheirWeights() {
        run("solve", "--input", data("graphs/weighted"), "--weighted", "--output", out())
                .succeeds();
        assertThat(Duck.rows("select status, clique_weight = weight" + joined(data("graphs/expected-weighted.tsv"))))
                .hasSize(15)
                .containsOnly("optimal|true");
    }

    private String joined(Path expected) {
        return " from " + Duck.table(out()) + " r join '" + expected + "' e on ends_with(r.source, e.file)";
    }
}
