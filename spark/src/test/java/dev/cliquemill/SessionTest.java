package dev.cliquemill;

import com.holdenkarau.spark.testing.JavaDatasetSuiteBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** In a user's own session, with none of the job's settings. All classes share it. */
public abstract class SessionTest extends JavaDatasetSuiteBase {
    protected static final Path EXAMPLES =
            Path.of("../examples").toAbsolutePath().normalize();
    protected static final String GRAPHS = EXAMPLES.resolve("graphs").toString();
    protected static final String DRUGS = EXAMPLES.resolve("drugs.smi").toString();
    private static final long serialVersionUID = 1;

    @TempDir
    protected transient Path folder;

    @Override
    public SparkConf conf() {
        return super.conf()
                .setMaster("local[2]")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.sql.shuffle.partitions", "2");
    }

    @Override
    public boolean enableHiveSupport() {
        return false;
    }

    @BeforeEach
    void startSpark() {
        runBefore();
    }

    protected String path(String name) {
        return folder.resolve(name).toString();
    }

    protected String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    protected Dataset<Row> compounds() {
        return spark().sql("select * from values ('a', 'CCO'), ('b', 'OCC'), ('c', 'c1ccccc1') t(id, smiles)");
    }

    /** The rows' values, sorted. */
    protected static List<String> rows(Dataset<Row> results, String... columns) {
        return results.selectExpr(columns).collectAsList().stream()
                .map(row -> row.mkString("|"))
                .sorted()
                .toList();
    }
}
