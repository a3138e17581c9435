package dev.cliquemill.spark.operation;

import java.io.IOException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/** Rows that are yet to be planned. */
public record LazyRows(StructType schema, RowPlanner planner) {
    /** May run Spark jobs, so it is called only when the rows are used, and then once for each use. */
    public interface RowPlanner {
        JavaRDD<Row> plan() throws IOException;
    }
}
