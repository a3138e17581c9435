package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ScreenTest extends JobTest {
    private static final long serialVersionUID = 1;
    private static final Path DRUGS = EXAMPLES.resolve("drugs.smi");
    private static final String HIT = "query_id, target_id, common_bonds, common_atoms, similarity";

    @Test
    void aChainOfThousandsOfAtomsDoesNotEndTheRun() throws IOException {
        Path library = write("polymers.smi", "C".repeat(4900) + " long\n" + "C".repeat(4000) + "O short\n");
        Path hits = into("hits", "screen", "--library", library, "--threshold", 0, "--node-limit", 20_000);
        assertThat(Duck.select("query_id, target_id, common_bonds", hits)).containsExactly("long|short|3999");
    }

    @Test
    void hitsAtAnyThresholdAreThoseOfAllPairsFiltered() throws IOException {
        Path all = screen("all", "--library", DRUGS, "--threshold", 0);
        assertThat(Duck.select("count(distinct (query_id, target_id)), count(*), bool_and(query_id < target_id)", all))
                .containsExactly("630|630|true");
        for (String threshold : List.of("0.5", "0.7", "0.9")) {
            Path hits = screen(threshold, "--library", DRUGS, "--threshold", threshold);
            List<String> expected = Duck.rows("select " + HIT + " from " + Duck.table(all) + " where similarity >= "
                    + threshold + " order by all");
            assertThat(Duck.select(HIT, hits)).isNotEmpty().isEqualTo(expected);
            assertThat(manifest(hits).at("/counts/below_threshold").asInt()).isEqualTo(630 - expected.size());
        }
    }

    @Test
    void topKeepsEachQuerysBestWithTiesById() throws IOException {
        Path all = screen("all", "--queries", DRUGS, "--library", DRUGS, "--threshold", 0);
        String best =
                " qualify row_number() over (partition by query_id order by similarity desc, target_id) <= 3 order by all";
        assertThat(Duck.select(
                        HIT, screen("top", "--queries", DRUGS, "--library", DRUGS, "--threshold", 0, "--top", 3)))
                .hasSize(108)
                .isEqualTo(Duck.rows("select " + HIT + " from " + Duck.table(all) + best));
        assertThat(Duck.select(
                        HIT + ", query_smiles", screen("self", "--library", DRUGS, "--threshold", 0, "--top", 3)))
                .isEqualTo(Duck.rows("select " + HIT + ", query_smiles from " + Duck.table(all)
                        + " where query_id <> target_id" + best));
        Path one = write("one.smi", "CC(=O)Oc1ccccc1C(=O)O lead");
        assertThat(Duck.select("target_id", screen("lead", "--queries", one, "--library", DRUGS, "--top", 1)))
                .containsExactly("aspirin");
    }

    @Test
    void everyRowOfAPairsTableGetsAResult() throws IOException {
        Path pairs = write("pairs.csv", """
                query_id,target_id,query_smiles,target_smiles
                007,1E5,OCC,CCN
                007,1E5,OCC,CCN
                far,aspirin,CC,
                aspirin,salicylic acid,,
                bad,x,C1CC,C
                aspirin,unknown,,
                """);
        Path results = screen("out", "--pairs", pairs, "--library", DRUGS, "--threshold", 0.3);
        assertThat(Duck.select("query_id, target_id, status, omega, list_sort([p.query for p in atom_pairs])", results))
                .containsExactly(
                        "007|1E5|optimal|1|[1, 2]",
                        "007|1E5|optimal|1|[1, 2]",
                        "aspirin|salicylic acid|optimal|10|[3, 4, 5, 6, 7, 8, 9, 10, 11, 12]",
                        "aspirin|unknown|invalid|null|null",
                        "bad|x|invalid|null|null",
                        "far|aspirin|below_threshold|null|null");
        assertThat(String.join("\n", Duck.select("message", results)))
                .contains("pairs.csv:6: the query is unusable: bad SMILES", "pairs.csv:7: the target 'unknown'");
    }

    @Test
    void aBadOrRepeatedCompoundGetsOneRowAndTheRestAreCompared() throws IOException {
        Path library = write("library.smi", "CCO a\nC1CC broken\nCCO b\nCCN a\n");
        Path results = screen("out", "--library", library);
        assertThat(Duck.select(
                        "query_id, target_id, status, regexp_extract(message, 'library.smi:\\d: \\w+ \\w+')", results))
                .containsExactly(
                        "a|b|optimal|null",
                        "a|null|invalid|library.smi:4: duplicate id",
                        "broken|null|invalid|library.smi:2: bad SMILES");
        Run listed = run(
                "screen",
                "--pairs",
                write("pairs.tsv", "query_id\ttarget_id\nb\tb\n"),
                "--library",
                library,
                "--output",
                folder.resolve("listed"));
        assertThat(listed.succeeds().err()).contains("Unusable records in --library: 2, for example " + library);
    }

    @Test
    void exportedGraphsHaveTheCommonBondsAsCliqueNumber() throws IOException {
        Path pairs = write("pairs.tsv", "query_smiles\ttarget_smiles\nC1CC1\tCC(C)C\nc1ccccc1O\tCc1ccccc1N\nC\tO\n");
        Path results = screen("out", "--pairs", pairs, "--export-graphs", folder.resolve("graphs"));
        run("solve", "--input", folder.resolve("graphs"), "--output", folder.resolve("solved"))
                .succeeds();
        assertThat(Duck.select("query_id, target_id, omega", folder.resolve("solved")))
                .containsExactly("C|O|0", "C1CC1|CC(C)C|2", "c1ccccc1O|Cc1ccccc1N|6")
                .isEqualTo(Duck.select("query_id, target_id, common_bonds", results));
        run(
                        "screen",
                        "--pairs",
                        pairs,
                        "--connected",
                        "--export-graphs",
                        folder.resolve("x"),
                        "--output",
                        folder.resolve("y"))
                .isRefused("--connected");
    }

    @Test
    void compoundsComeFromSqliteAndCatalogTablesAndNoPasswordIsKept() throws SQLException, IOException {
        String url = "jdbc:sqlite:" + folder.resolve("chembl.db");
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("create table structures as select '007' chembl_id, 'CCO' canonical_smiles");
        }
        spark().sql("select 'ethanol' name, 'OCC' smiles").createOrReplaceTempView("leads");
        Path results = screen(
                "out",
                "--queries",
                "table:leads",
                "--library",
                url + "?password=hunter2",
                "--library-sql",
                "select * from structures");
        assertThat(Duck.select("query_id, target_id, similarity", results)).containsExactly("ethanol|007|1.0");
        assertThat(Files.readString(results.resolve("_manifest.json")))
                .contains("chembl.db")
                .doesNotContain("hunter2");
        Run failed = run(
                "screen",
                "--library",
                url + "?password=hunter2",
                "--library-sql",
                "select absent",
                "--output",
                folder.resolve("no"),
                "--verbose");
        assertThat(failed.code()).isEqualTo(2);
        assertThat(failed.err()).contains("no such column").doesNotContain("hunter2");
        run("screen", "--library", "table:absent", "--output", folder.resolve("no"))
                .isRefused("no table 'absent'");
    }

    @Test
    void anUnfinishedPairHasItsBestMappingAndABound() {
        Path results = screen("out", "--library", DRUGS, "--threshold", 0, "--node-limit", 12);
        assertThat(Duck.rows(
                        "select distinct omega, common_bonds between 1 and upper_bound, len(atom_pairs) = common_atoms from "
                                + Duck.table(results) + " where status = 'node_limit'"))
                .containsExactly("null|true|true");
    }

    @Tag("slow")
    @Test
    void referencePairsAreMatchedExactly() {
        Path expected = data("molecules/expected-pairs.tsv");
        assertThat(Duck.select("query_id, target_id, common_bonds, common_atoms", screen("out", "--pairs", expected)))
                .hasSize(948)
                .isEqualTo(Duck.rows(
                        "select query_id, target_id, common_bonds, common_atoms from '" + expected + "' order by all"));
    }

    private Path screen(String name, Object... options) {
        return into(name, "screen", options);
    }
}
