package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The kinds shape, pocket and fold, as a command. */
class RefinedAlignTest extends JobTest {
    private static final long serialVersionUID = 1;
    private static final Path LIGANDS = EXAMPLES.resolve("ligands.sdf");
    private static final Path FOLDS = EXAMPLES.resolve("folds");

    @Test
    void aRefinedRowHasItsPartsAndClaimsNoProof() throws IOException {
        Path results = into("out", "align", "--library", LIGANDS, "--features", "shape");
        assertThat(Duck.select(
                        "distinct status, omega, upper_bound, mirrored, abs(2 * similarity - shape_similarity - feature_similarity) < 0.0002",
                        results))
                .containsExactly("refined|null|null|false|true");
        assertThat(manifest(results).at("/counts/refined").asInt()).isEqualTo(15);
        assertThat(run("show", results, "--status", "refined").succeeds().out())
                .hasLineCount(16)
                .contains("shape_similarity");
    }

    @Test
    void theTopHitsAreThoseOfAFullRunWithTheirScoresTurnedRound() throws IOException {
        Path all = into("all", "align", "--library", FOLDS, "--features=fold", "--queries", FOLDS);
        Path top = into("top", "align", "--library", FOLDS, "--features=fold", "--top", 1);
        String columns = "query_id, target_id, similarity, query_tm_score, target_tm_score, clique_size";
        assertThat(Duck.select(columns, top))
                .hasSize(4)
                .containsExactlyInAnyOrderElementsOf(
                        Duck.rows(
                                "select " + columns + " from " + Duck.table(all)
                                        + " where query_id <> target_id qualify row_number() over (partition by query_id order by similarity desc) = 1"));
        assertThat(Duck.select("query_id, target_id", top))
                .containsExactly("bundle-1|bundle-2", "bundle-2|bundle-1", "sheet-1|sheet-2", "sheet-2|sheet-1");
    }

    /** Equal times show that no row was computed again. */
    @Test
    void refinedRowsAreReusedInBothModes() throws IOException {
        Path pairs = write("pairs.csv", "query_id,target_id,note\nacidic-1,acidic-2,a\nacidic-1,greasy-1,b\n");
        for (List<Object> mode : List.of(List.of(), List.<Object>of("--pairs", pairs))) {
            List<Object> options = new ArrayList<>(
                    List.of("--library", EXAMPLES.resolve("sites"), "--features=pocket", "--threshold=0.7"));
            options.addAll(mode);
            Path first = into("first" + mode.size(), "align", options.toArray());
            options.addAll(List.of("--reuse", first));
            Path again = into("again" + mode.size(), "align", options.toArray());
            assertThat(manifest(again).at("/totals/examined").asInt(-1)).isZero();
            assertThat(Duck.select("*", again)).hasSize(2).isEqualTo(Duck.select("*", first));
            assertThat(again.resolve("_superpositions.json"))
                    .hasSameTextualContentAs(first.resolve("_superpositions.json"));
        }
        assertThat(Duck.select("note, status", folder.resolve("again2")))
                .containsExactly("a|refined", "b|below_threshold");
    }

    @Test
    void anExportedStructureLiesOnItsQuery() throws IOException {
        Path moved = folder.resolve("moved");
        into(
                "out",
                "align",
                "--library",
                FOLDS,
                "--features",
                "fold",
                "--threshold",
                0.5,
                "--export-structures",
                moved);
        Path again = into(
                "again",
                "align",
                "--queries",
                FOLDS.resolve("sheet-1.pdb"),
                "--library",
                moved.resolve("sheet-1~sheet-2.pdb"),
                "--features",
                "fold");
        assertThat(Duck.select("list_max([abs(v) for v in translation]) < 0.05, rotation[1] > 0.999", again))
                .containsExactly("true|true");
    }

    @Test
    void thereIsNoGraphToExport() {
        run(
                        "align",
                        "--library",
                        LIGANDS,
                        "--features",
                        "shape",
                        "--export-graphs",
                        folder.resolve("graphs"),
                        "--output",
                        out())
                .isRefused("no graph's maximum clique");
    }

    @Test
    void aDamagedFileOfSuperpositionsIsNamed() throws IOException {
        Path results = into("out", "align", "--library", LIGANDS, "--features", "shape");
        for (String damaged : List.of("{\"version\":1,\"scenes\":[{", "{\"version\":2}", "{\"version\":1}", "")) {
            Files.writeString(results.resolve("_superpositions.json"), damaged);
            run("report", results, "--output", folder.resolve("report.html"))
                    .isRefused("_superpositions.json cannot be read");
        }
    }
}
