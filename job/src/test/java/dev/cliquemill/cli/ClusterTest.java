package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.CliqueMill;
import dev.cliquemill.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class ClusterTest extends JobTest {
    private static final long serialVersionUID = 1;
    private static final Path ASSAY = EXAMPLES.resolve("assay.csv");
    private static final String PLACE = "id, cluster_id, cluster_size, similarity";

    @Test
    void aSeriesHasTheClustersThatItsHitsGive() throws IOException {
        Path series = data("molecules/series.smi");
        Path hits = into("hits", "screen", "--library", series, "--threshold=0.9");
        List<String> ids = Files.readAllLines(series).stream()
                .map(line -> line.replaceFirst("\\S+\\s+", ""))
                .toList();
        List<String> expected = butina(ids, Duck.select("query_id, target_id, similarity", hits));

        assertThat(Duck.select(PLACE, into("clusters", "cluster", "--library", series, "--threshold=0.9")))
                .hasSize(1017)
                .containsExactlyInAnyOrderElementsOf(expected);
        Path reused = into(
                "reused",
                "cluster",
                "--library",
                into("index", "index", "--library", series),
                "--threshold=0.9",
                "--reuse",
                hits);
        assertThat(manifest(reused).at("/totals/examined").asInt()).isZero();
        assertThat(Duck.select(PLACE, reused)).containsExactlyInAnyOrderElementsOf(expected);
    }

    /** Each alkane is a neighbor of the next alone. */
    @Test
    void tiesGoToTheSmallerIdAndEveryRecordHasARow() throws IOException {
        Path library = write("l.smi", "CCCCC e\nCCCCCC d\nCCCCCCC c\nCCCCCCCC b\nCCCCCCCCC a\nN lone\nC( bad\nCCO e\n");
        Path clusters = into("clusters", "cluster", "--library", library, "--metric=tanimoto", "--threshold=0.8");
        assertThat(Duck.select("id, status, cluster_id, cluster_size, neighbors", clusters))
                .containsExactly(
                        "a|optimal|b|3|1",
                        "b|optimal|b|3|2",
                        "bad|invalid|null|null|null",
                        "c|optimal|b|3|2",
                        "d|optimal|d|2|2",
                        "e|invalid|null|null|null",
                        "e|optimal|d|2|1",
                        "lone|optimal|lone|1|0");
        assertThat(run("cluster", "--library", library, "--reuse", clusters, "--output", out())
                        .succeeds()
                        .err())
                .contains("Nothing is reused");
    }

    @Test
    void aCompoundWithAnUnfinishedPairIsNotCalledOptimal() {
        Run run = run("cluster", "--library", ASSAY, "--node-limit=1", "--fail-on=node_limit", "--output", out());
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.err()).contains("more neighbors");
        assertThat(Duck.select("status, count(*)", out(), "group by status"))
                .containsExactly("node_limit|20", "optimal|1");
    }

    @Test
    void aMetricWithADirectionIsRefused() {
        run("cluster", "--library", ASSAY, "--metric=query-coverage", "--output", out())
                .isRefused("johnson or tanimoto");
    }

    @Test
    void clustersAndTheirCoresAreDatasets() {
        Dataset<Row> library = sqlContext()
                .read()
                .option("header", true)
                .schema("id string, smiles string, pIC50 double, batch string")
                .csv(ASSAY.toString());
        Options options = Options.defaults().with("columns", List.of("pIC50"));
        Dataset<Row> cores =
                CliqueMill.core(CliqueMill.cluster(library, options), options.with("group-by", "cluster_id"));
        assertThat(
                        cores
                                .selectExpr("concat_ws('|', `group`, members, array_max(compounds.pIC50))")
                                .collectAsList()
                                .stream()
                                .map(row -> row.getString(0)))
                .containsExactlyInAnyOrder("P-01|6|7.1", "Q-01|8|8.3", "S-01|6|6.6", "X-01|1|4.2");
    }

    /** As it is published: the best connected compound that is left takes all of its neighbors that are left. */
    private static List<String> butina(List<String> ids, List<String> hits) {
        Map<String, Map<String, String>> neighbors = new HashMap<>();
        ids.forEach(id -> neighbors.put(id, new HashMap<>(Map.of(id, "1.0"))));
        for (String hit : hits) {
            String[] cells = hit.split("\\|", -1);
            neighbors.get(cells[0]).put(cells[1], cells[2]);
            neighbors.get(cells[1]).put(cells[0], cells[2]);
        }
        Set<String> left = new HashSet<>(ids);
        List<String> rows = new ArrayList<>();
        for (String center : ids.stream()
                .sorted(Comparator.<String>comparingInt(id -> -neighbors.get(id).size())
                        .thenComparing(id -> id))
                .toList()) {
            if (left.contains(center)) {
                List<String> members = neighbors.get(center).keySet().stream()
                        .filter(left::contains)
                        .toList();
                members.forEach(left::remove);
                members.forEach(id -> rows.add(id + "|" + center + "|" + members.size() + "|"
                        + neighbors.get(center).get(id)));
            }
        }
        return rows;
    }
}
