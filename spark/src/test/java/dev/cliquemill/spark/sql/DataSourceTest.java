package dev.cliquemill.spark.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.cliquemill.CliqueMill;
import dev.cliquemill.Options;
import dev.cliquemill.SessionTest;
import java.io.IOException;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

/** Only strings are passed, as from PySpark, R and SQL. */
class DataSourceTest extends SessionTest {
    private static final long serialVersionUID = 1;
    private static final String[] ANSWER = {"graph_id", "status", "clique", "clique_labels", "clique_weight", "message"
    };

    @Test
    void aViewInSqlScreensTheTableAsItIsNow() {
        compounds().createOrReplaceTempView("compounds");
        spark().sql(
                        "create or replace temporary view hits using cliquemill options (command 'screen', library 'table:compounds', time_limit '5s', minFragment 2)");

        assertThat(rows(spark().table("hits"), "query_id", "target_id")).containsExactly("a|b");
        compounds()
                .filter("id != 'a'")
                .union(spark().sql("select 'd', 'C1=CC=CC=C1'"))
                .createOrReplaceTempView("compounds");
        assertThat(rows(spark().table("hits"), "query_id", "target_id")).containsExactly("c|d");
    }

    @Test
    void thePathIsTheMainInputAndSeveralAreAJsonArray() {
        String two = "[\"" + GRAPHS + "/queens.clq\", \"" + GRAPHS + "/{petersen,none}.clq\"]";

        assertThat(rows(command("solve").load(two), "graph_id", "omega")).containsExactly("petersen|2", "queens|6");
        assertThat(rows(command("pack").load(two), "graph_id", "adjacency is not null"))
                .containsExactly("petersen|true", "queens|true");
        assertThat(rows(
                        command("align").option("features", "site").load(EXAMPLES + "/sites/acidic-*"),
                        "query_id",
                        "target_id",
                        "status"))
                .containsExactly("acidic-1|acidic-2|optimal");
    }

    @Test
    void anOutputIsWrittenOnceAtTheFirstUseAndCanBeLoadedAgain() {
        Dataset<Row> results = command("solve").option("output", path("out")).load(GRAPHS);
        assertThat(folder.resolve("out")).doesNotExist();

        assertThat(results.count()).isEqualTo(5);

        assertDataFrameNoOrderEquals(
                results, spark().read().format("cliquemill").load(path("out")));
        assertThat(rows(command("report").option("output", path("page.html")).load(path("out")), "summary"))
                .containsExactly("Wrote " + path("page.html") + ".");
        assertThat(folder.resolve("page.html")).isNotEmptyFile();
    }

    @Test
    void generatedFilesThatAreNoTableStillGiveTheirRows() {
        Dataset<Row> graphs = command("generate")
                .option("hamming", "3,2")
                .option("format", "dimacs")
                .option("output", path("codes"))
                .load();

        assertThat(rows(graphs, "graph_id", "size(src)")).containsExactly("hamming3-2|16");
        assertThat(folder.resolve("codes/hamming3-2.clq")).isNotEmptyFile();
    }

    @Test
    void graphFilesSolveAsACollectionAsTheyDoDirectly() throws IOException {
        write("weighted.clq", "p edge 3 2\nn 1 5\nn 3 9\ne 1 2\ne 2 3\n");
        write("named.txt", "a b\nb c\na c\nc d\n");
        write("own.jsonl", "{\"graph_id\":\"g\",\"vertex_count\":2,\"src\":[0],\"dst\":[1],\"series\":\"x\"}\n");
        write("broken.clq", "p edge 2 1\ne 1 9\n");
        Options weighted = Options.defaults().with("weighted");

        Dataset<Row> graphs = spark().read().format("cliquemill-graphs").load(folder.toString());

        assertThat(rows(graphs, "graph_id", "vertex_count", "size(src) = 4", "series", "read_error is null"))
                .containsExactly(
                        "broken|null|false|null|false",
                        "g|2|false|x|true",
                        "named|4|true|null|true",
                        "weighted|3|false|null|true");
        assertDataFrameNoOrderEquals(
                command("solve")
                        .option("weighted", true)
                        .load(folder.toString())
                        .selectExpr(ANSWER),
                CliqueMill.solve(graphs, weighted).selectExpr(ANSWER));
    }

    @Test
    void compoundFilesHaveARowForEachRecord() throws IOException {
        String table = write("vendor.csv", "code,price,smiles\nV1,3,CCO\nV2,4,C1CC\n");
        DataFrameReader reader = spark().read().format("cliquemill-compounds");

        Dataset<Row> ligands = reader.load(EXAMPLES.resolve("ligands.sdf").toString());

        assertThat(rows(ligands.filter("id = 'ibuprofen'"), "length(smiles) > 20", "structure like '%M  END%'"))
                .isNotEmpty()
                .containsOnly("true|true");
        assertThat(rows(
                        reader.option("id-column", "code").load(table),
                        "id",
                        "smiles",
                        "read_error like '%vendor.csv:3: %'"))
                .containsExactly("V1|CCO|null", "V2|null|true");
    }

    @Test
    void mistakesAreNamedWhenTheTableIsLoaded() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> command("slove").load(GRAPHS))
                .withMessageContaining("Choose from solve, screen");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> command("screen").option("treshold", 1).load(DRUGS))
                .withMessageEndingWith("Did you mean `threshold`?");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> command("screen").option("library", DRUGS).load(DRUGS))
                .withMessageContaining("`library` is given twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> command("solve").load())
                .withMessage("solve needs `input`.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> command("report").load(GRAPHS))
                .withMessageContaining("`output`");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> spark().read().format("cliquemill").load(GRAPHS))
                .withMessageContaining("not a results folder");
    }

    private DataFrameReader command(String name) {
        return spark().read().format("cliquemill").option("command", name);
    }
}
