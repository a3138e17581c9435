package dev.cliquemill.spark.engine;

import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.fs.Resources;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.Tasks;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The running Spark application, its file systems and the user's messages.
 *
 * @param sql gives Spark SQL, which takes seconds to start and which only a catalog table needs
 */
public record Session(JavaSparkContext spark, Supplier<SparkSession> sql, Storage storage, Messages messages) {
    public Resources resources() {
        return Resources.of(spark);
    }

    /** The rows of an earlier run. */
    public JavaRDD<Row> rows(ResultsFolder folder) {
        return rows(folder, null);
    }

    /** Some of their columns, or all. */
    public JavaRDD<Row> rows(ResultsFolder folder, @Nullable StructType columns) {
        Storage files = storage;
        return Tasks.of(spark, folder.parquetFiles(), folder.parquetFiles().size())
                .flatMap(file -> ResultsFolder.rows(file, columns, files));
    }
}
