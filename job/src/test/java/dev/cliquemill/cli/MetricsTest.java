package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The filter, the tiles, {@code --top} and an index against a list of all pairs, which uses none of them. */
class MetricsTest extends JobTest {
    private static final long serialVersionUID = 1;
    private static final String HIT = "query_id, target_id, similarity";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--metric=tanimoto --keep=parent",
                "--metric=query-coverage --atom-classes=N,O;F,Cl",
                "--match-atoms=any --complete-rings --connected"
            })
    void pruningLosesNoHit(String flags) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(EXAMPLES.resolve("assay.csv")));
        lines.addAll(List.of("tosylate,c1ccccc1N.Cc1ccc(cc1)S(=O)(=O)O,,", "aniline,Nc1ccccc1,,", "atom,[Na+],,"));
        Path library = Files.write(folder.resolve("library.csv"), lines);
        String table = "read_csv('" + library + "')";
        Path pairs = Duck.write(
                "select a.id query_id, b.id target_id from " + table + " a, " + table + " b where a.id <> b.id",
                folder.resolve("pairs.parquet"));
        Path all = screen("all", flags, "--pairs", pairs, "--library", library);
        boolean directed = flags.contains("coverage");

        Path hits = screen("hits", flags, "--library", into("index", "index", "--library", library), "--threshold=0.6");
        assertThat(Duck.select(HIT, hits))
                .hasSizeGreaterThan(20)
                .isEqualTo(
                        Duck.select(HIT, all, "where similarity >= 0.6", directed ? "" : "and query_id < target_id"));
        assertThat(manifest(hits).at("/counts/below_threshold").asInt()
                        + Duck.select(HIT, hits).size())
                .isEqualTo(24 * 23 / (directed ? 1 : 2));

        Path top = screen("top", flags, "--library", library, "--threshold=0.1", "--top=2");
        assertThat(Duck.select(HIT, top))
                .isEqualTo(
                        Duck.select(
                                HIT,
                                all,
                                "where similarity >= 0.1 qualify row_number() over (partition by query_id order by similarity desc, target_id) <= 2"));
    }

    private Path screen(String name, String flags, Object... options) {
        return into(
                name,
                "screen",
                Stream.concat(Stream.of(flags.split(" ", -1)), Stream.of(options))
                        .toArray());
    }
}
