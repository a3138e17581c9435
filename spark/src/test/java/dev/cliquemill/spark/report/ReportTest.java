package dev.cliquemill.spark.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.folder.Manifest;
import dev.cliquemill.spark.operation.ReportKind;
import dev.cliquemill.spark.row.Statistics;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final StructType SCHEMA = Statistics.columnsAfter("graph_id")
            .add("clique_size", DataTypes.IntegerType)
            .add("clique_weight", DataTypes.LongType)
            .add("vertices", DataTypes.IntegerType)
            .add("density", DataTypes.DoubleType);

    @Test
    void searchedRowsAreCountedByCliqueSizeAndRankedByTime() {
        Digest digest = digest(
                Stream.of(graph("a", 1, 3, 3), graph("b", 2, 3, 3), graph("c", 9, 5, 8), invalid("d.clq: no graph")));

        assertThat(digest.distribution).isEqualTo(Map.of(3, 2L, 5, 1L));
        assertThat(digest.slowest.kept()).extracting(ListedRow::id).containsExactly("c", "b", "a");
    }

    @Test
    void unfinishedItemsComeWidestGapFirst() {
        Digest digest = digest(Stream.of(graph("near", 9, 50, 51), graph("done", 1, 3, 3), graph("far", 9, 5, 20)));

        assertThat(digest.unfinished.kept())
                .extracting(ListedRow::id, ListedRow::found, ListedRow::bound)
                .containsExactly(tuple("far", 5L, 20L), tuple("near", 50L, 51L));
    }

    @Test
    void messagesThatDifferInPlaceNumbersOrQuotationsHaveOneCause() {
        Digest digest = digest(Stream.of(
                invalid("s3a://graphs/a.clq:2: vertex 0 is outside 1..3."),
                invalid("b.clq:204: vertex 121 is outside 1..120."),
                invalid("c.clq:7: vertex -4 is outside 1..9."),
                invalid("a.smi:2: duplicate id 'x', first used at a.smi:1. Rename it."),
                invalid("b.smi:9: duplicate id 'y', first used at b.smi:4. Rename it.")));

        assertThat(digest.causes.groups())
                .extracting(Causes.Cause::cause, Causes.Cause::count)
                .containsExactly(
                        tuple("vertex N is outside N..N.", 3L),
                        tuple("duplicate id '…', first used at …. Rename it.", 2L));
    }

    @Test
    void recordsOfTooManyCausesAreStillCounted() {
        Digest digest = digest(IntStream.range(0, 1000).mapToObj(i -> invalid("a.clq: cause" + i % 500)));

        assertThat(digest.causes.groups()).hasSize(Causes.MOST).allMatch(group -> group.count() == 2);
        assertThat(digest.causes.others()).isEqualTo(1000 - 2 * Causes.MOST);
    }

    @Test
    void curveOfAnAlgorithmRisesOnlyWithProvedRuns() {
        Digest digest = new Digest(ReportKind.COMPARE, List.of());
        Stream.of(graph("a", 1, 3, 3), graph("b", 100, 3, 3), graph("c", 1, 3, 3), graph("d", 500, 3, 4))
                .forEach(digest::add);

        assertThat(digest.entrants.get("mcq").curve())
                .containsExactly(new Entrant.Step(1, 2), new Entrant.Step(100, 3));
    }

    @Test
    void pageDoesNotDependOnHowRowsArePartitioned() throws IOException {
        Digest merged = new Digest(ReportKind.SOLVE, List.of());
        for (int part = 4; part >= 0; part--) {
            Digest digest = digest(mixed(2000 * part, 2000 * (part + 1)));
            merged.merge(Codec.unpack(Codec.pack(digest), Digest.class));
        }

        assertThat(page(merged)).isEqualTo(page(digest(mixed(0, 10_000))));
    }

    @Test
    void pageStaysSmallHoweverManyRowsThereAre() throws IOException {
        Digest digest = digest(mixed(0, 200_000));

        assertThat(digest.sample.kept()).hasSize(Digest.MOST_SAMPLED);
        assertThat(digest.slowest.kept()).hasSize(Digest.MOST_LISTED).allMatch(item -> item.millis() == 96);
        assertThat(page(digest).length()).isLessThan(1_000_000);
    }

    @Test
    void usersTextCannotEndTheDataOrFillASlot() throws IOException {
        String page = page(digest(Stream.of(graph("</script><!--{{style}}$1\u001b", 1, 3, 3))));

        assertThat(page).contains("\\u003c/script>\\u003c!--{{style}}$1\\\\u001b");
    }

    private static Stream<Row> mixed(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> i % 11 == 0
                        ? invalid("g" + i + ": cause" + i % 300)
                        : graph("g" + i, i % 97, i % 30, i % 30 + i % 3));
    }

    private static Digest digest(Stream<Row> rows) {
        Digest digest = new Digest(ReportKind.SOLVE, List.of());
        rows.forEach(digest::add);
        return digest;
    }

    private static String page(Digest digest) throws IOException {
        Manifest.Times times = new Manifest.Times("2026-01-01T00:00:00Z", "2026-01-01T00:00:01Z", 1, 1);
        Manifest run = new Manifest(
                "cliquemill",
                1,
                "1",
                "solve",
                Map.of(),
                List.of(),
                List.of(),
                "",
                Map.of(),
                Map.of(),
                times,
                List.of());
        return Page.html(run, digest, List.of(), null, List.of(), null);
    }

    private static Row graph(String id, double millis, int size, long bound) {
        String status = size == bound ? "optimal" : "timeout";
        return row(id, status, null, null, bound, "mcq", 7L, millis, 0.0, "", size, (long) size, 100, 0.5);
    }

    private static Row invalid(String message) {
        return row("bad", "invalid", message);
    }

    private static Row row(Object... cells) {
        return new GenericRowWithSchema(Arrays.copyOf(cells, SCHEMA.size()), SCHEMA);
    }
}
