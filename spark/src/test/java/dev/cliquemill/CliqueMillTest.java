package dev.cliquemill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class CliqueMillTest extends SessionTest {
    private static final long serialVersionUID = 1;

    @Test
    void graphsAreGeneratedPackedSolvedAndCompared() {
        Dataset<Row> graphs = CliqueMill.generate(spark(), Options.defaults().with("hamming", "6,4"))
                .selectExpr("*", "date '2020-01-02' made");
        Options options = Options.defaults().withTimeLimit(Duration.ofSeconds(5));
        assertThat(rows(
                        CliqueMill.solve(CliqueMill.pack(graphs, Options.defaults()), options),
                        "graph_id",
                        "omega",
                        "made"))
                .containsExactly("hamming6-4|4|2020-01-02");
        assertThat(rows(CliqueMill.compare(graphs, options.with("algorithms", "auto,mcq")), "algorithm", "omega"))
                .containsExactly("auto|4", "mcq|4");
    }

    @Test
    void compoundsAreScreenedInEachMode() {
        Dataset<Row> library =
                spark().sql("select * from values ('a', 'CCO'), ('b', 'OCC'), ('c', 'c1ccccc1') t(id, smiles)");
        Options options = Options.defaults();
        assertThat(rows(CliqueMill.screen(library, options), "query_id", "target_id", "similarity"))
                .containsExactly("a|b|1.0");
        assertThat(rows(CliqueMill.screen(library, library, options.with("top", 1)), "query_id", "target_id"))
                .containsExactly("a|a", "b|a", "c|c");
        assertThat(rows(
                        CliqueMill.screenPairs(spark().sql("select 'a' query_id, 'c' target_id"), library, options),
                        "common_bonds"))
                .containsExactly("0");
    }

    @Test
    void structuresAreAlignedFromAColumnOfText() throws IOException {
        String molfile =
                Files.readString(Path.of("../examples/ligands.sdf")).replaceFirst("(?s)^[^\n]*(.*?M  END).*", "$1");
        Dataset<Row> library = spark().createDataset(List.of(molfile), Encoders.STRING())
                .selectExpr("explode(array('a', 'b')) id", "value structure");
        assertThat(rows(CliqueMill.align(library, Options.defaults()), "similarity", "rmsd < 1e-6"))
                .containsExactly("1.0|true");
        Dataset<Row> pairs = spark().sql("select 'b' query_id, 'a' target_id");
        assertThat(rows(CliqueMill.alignPairs(pairs, library, Options.defaults()), "query_id", "similarity"))
                .containsExactly("b|1.0");
    }

    @Test
    void optionsTakeListsAndDurationsAsWellAsTheirText() throws IOException {
        List<String> proteins = List.of(Files.readString(EXAMPLES.resolve("sites/acidic-1.pdb")));
        Dataset<Row> library = spark().createDataset(proteins, Encoders.STRING())
                .selectExpr("explode(array('a', 'b')) id", "value structure");
        Options options = Options.defaults()
                .with("features", "residues")
                .with("time-limit", Duration.ofSeconds(30))
                .with("verbose");

        assertThat(rows(CliqueMill.align(library, options.with("chains", List.of("A"))), "status", "similarity"))
                .containsExactly("optimal|1.0");
    }

    @Test
    void mistakesAreIllegalArgumentsThatNameASetting() {
        Dataset<Row> other = spark().sql("select 1 x");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> CliqueMill.solve(other, Options.defaults()))
                .withMessageContaining("graph_id");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CliqueMill.screen(other, Options.defaults().with("threshold", 2)))
                .withMessage("`threshold` must be from 0 to 1.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CliqueMill.solve(other, Options.defaults().with("resume")))
                .withMessageContainingAll("`resume`", "`output`");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CliqueMill.solve(other, Options.defaults().with("wieghted")))
                .withMessageEndingWith("Did you mean `weighted`?");
    }
}
