package dev.cliquemill.cli;

import static dev.cliquemill.cli.WatchedFileSystem.uri;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

/** Queries and catalog tables that give their rows in another order each time. */
class UnorderedInputTest extends WatchedJobTest {
    private static final long serialVersionUID = 1;
    private static final String LAST_TASK = "write .*/journal/[^/]+/0/1/.*";
    private static final AtomicInteger ROWS_READ = new AtomicInteger();

    @Test
    void aReorderedQueryIsResumedAndAChangedOneIsRefused() throws Exception {
        String url = "jdbc:sqlite:" + folder.resolve("pairs.db");
        sqlite(
                url,
                "create table pairs as with recursive n(i) as (select 1 union all select i + 1 from n where i < 200)"
                        + " select 'q' || i query_id, 't' || i target_id, 'CCO' query_smiles, 'CCN' target_smiles, 0 visits from n");
        List<Object> screen = List.of(
                "screen",
                "--pairs",
                url,
                "--pairs-sql",
                "select * from pairs order by random()",
                "--output",
                uri(out()));
        assertThat(runWatched(failing("write .*/journal/[^/]+/0/9/.*", "lost"), with(screen))
                        .code())
                .isEqualTo(1);

        sqlite(url, "update pairs set target_smiles = 'CCC' where query_id = 'q7'");
        run(with(screen, "--resume")).isRefused("--pairs " + url + " has changed");
        sqlite(url, "update pairs set target_smiles = 'CCN', visits = 1");
        run(with(screen, "--resume")).isRefused("--pairs " + url + " has changed");
        sqlite(url, "update pairs set visits = 0");
        assertThat(run(with(screen, "--resume")).succeeds().err()).contains("Resuming");

        assertThat(Duck.select("count(visits), count(distinct query_id)", out()))
                .containsExactly("200|200");
        assertThat(out().resolve("_work")).doesNotExist();
        assertThat(run(with(screen, "--resume")).succeeds().err()).contains("already finished");
    }

    @Test
    void aCatalogTableIsReadOnceEvenForAnExport() throws Exception {
        String molfile = Files.readString(EXAMPLES.resolve("ligands.sdf")).split("\\$\\$\\$\\$", 2)[0];
        shuffled("ligands", "id string, structure string", 3, i -> RowFactory.create("m" + i, molfile));
        into("out", "align", "--library", "table:ligands", "--export-structures", folder.resolve("moved"));
        assertThat(ROWS_READ.get()).isEqualTo(3);
        assertThat(folder.resolve("moved").toFile().list()).contains("m0~m1.sdf", "m0~m2.sdf", "m1~m2.sdf");
    }

    @Test
    void aTableOfGraphsIsSolvedResumedAndPacked() throws Exception {
        shuffled(
                "graphs",
                "graph_id string, vertex_count int, src array<int>, dst array<int>, batch long",
                40,
                i -> RowFactory.create("g" + i, 2, new int[] {0}, new int[] {i % 2}, (long) i));
        List<Object> solve = List.of("solve", "--input", "table:graphs", "--output", uri(out()));
        assertThat(runWatched(failing(LAST_TASK, "lost"), with(solve)).code()).isEqualTo(1);
        assertThat(run(with(solve, "--resume")).succeeds().err()).contains("Resuming");
        assertThat(Duck.select("count(*), count(distinct graph_id), min(source)", out(), "where omega = 1 + batch % 2"))
                .containsExactly("40|40|table:graphs");

        assertThat(Duck.select("count(distinct graph_id)", into("packed", "pack", "--input", "table:graphs")))
                .containsExactly("40");
        run("solve", "--input", "table:graphs", EXAMPLES, "--output", folder.resolve("both"))
                .isRefused("only --input");
        run("solve", "--input", "table:nothing", "--output", folder.resolve("none"))
                .isRefused("no table 'nothing'");
    }

    /** A view whose two partitions get other rows, in another order, in every job. */
    private void shuffled(
            String name, String columns, int count, org.apache.spark.api.java.function.Function<Integer, Row> row) {
        ROWS_READ.set(0);
        JavaRDD<Row> rows = jsc().parallelize(List.of(0, 1), 2).flatMap(half -> {
            List<Integer> all =
                    new ArrayList<>(IntStream.range(0, count).boxed().toList());
            Collections.shuffle(all, new Random(TaskContext.get().stageId()));
            List<Row> own = new ArrayList<>();
            for (int i = half; i < count; i += 2) {
                own.add(row.call(all.get(i)));
            }
            ROWS_READ.addAndGet(own.size());
            return own.iterator();
        });
        SparkSession.builder()
                .getOrCreate()
                .createDataFrame(rows, StructType.fromDDL(columns))
                .createOrReplaceTempView(name);
    }

    private static void sqlite(String url, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
