package dev.cliquemill.spark.engine;

import dev.cliquemill.Status;
import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.folder.Staging;
import dev.cliquemill.spark.row.Result;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.types.StructType;

/** What an operation gives the {@link Pipeline}. */
public interface Plan {
    /** What the items are called, in the plural. */
    String items();

    /** How many items there are, or -1 if that is not known. */
    long size();

    /** The work. Its partitions and their order must be the same whenever the input and the resources are. */
    JavaRDD<WorkItem> work();

    StructType schema();

    /** Whether every problem that is put off is {@link Divisible}. */
    default boolean isDivisible() {
        return false;
    }

    /** Whether this many finished items can be all of them, each once. */
    default boolean isComplete(long finished) {
        return true;
    }

    /** Whether {@link #select} gives as many rows as it takes. */
    default boolean keepsEveryRow() {
        return true;
    }

    /** The rows to keep of those that the work gave. */
    default JavaRDD<Result> select(JavaRDD<Result> results) {
        return results;
    }

    /** The last step before writing. Each partition becomes a file; {@code results} has a sensible number of them. */
    default JavaRDD<Result> arrange(JavaRDD<Result> results, Counters counters) {
        return results;
    }

    /** The counts for the manifest, given those of the rows that were written. */
    default Map<Status, Long> counts(Map<Status, Long> rows) {
        return rows;
    }

    /** Adds files other than Parquet to the results, whose rows are {@code selected}. */
    default List<StagedFile> addFiles(JavaRDD<Result> selected, Staging staging) throws IOException {
        return List.of();
    }
}
