package dev.cliquemill.spark.operation;

import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.TableScan;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A table whose rows are planned only when a query that reads it is. */
final class LazyRelation extends BaseRelation implements TableScan {
    private final SparkSession spark;
    private final StructType schema;
    private final Supplier<JavaRDD<Row>> planner;
    private @Nullable String query;
    private @Nullable JavaRDD<Row> planned;

    LazyRelation(SparkSession spark, StructType schema, Supplier<JavaRDD<Row>> planner) {
        this.spark = spark;
        this.schema = schema;
        this.planner = planner;
    }

    @Override
    public SQLContext sqlContext() {
        return spark.sqlContext();
    }

    @Override
    public StructType schema() {
        return schema;
    }

    /** Spark plans a query again as its stages end, and then gets the same rows. A new query sees its tables afresh. */
    @Override
    public synchronized RDD<Row> buildScan() {
        String now = spark.sparkContext().getLocalProperty("spark.sql.execution.id");
        if (planned == null || now == null || !now.equals(query)) {
            planned = planner.get();
            query = now;
        }
        return planned.rdd();
    }

    @Override
    public String toString() {
        return "cliquemill";
    }
}
