package dev.cliquemill.spark.cluster;

import dev.cliquemill.Status;
import dev.cliquemill.spark.engine.Plan;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.pairs.Library;
import dev.cliquemill.spark.pairs.PairResult;
import dev.cliquemill.spark.pairs.RecordColumns;
import dev.cliquemill.spark.row.Result;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.types.StructType;

/** The work is that of a screen. Its hits are turned into clusters when the results are written. */
record ClusterPlan(Plan screen, Library library, RecordColumns columns, RunContext context) implements Plan {
    private static final long COMPOUNDS_PER_FILE = 1_000_000;

    @Override
    public String items() {
        return screen.items();
    }

    @Override
    public long size() {
        return screen.size();
    }

    @Override
    public JavaRDD<WorkItem> work() {
        return screen.work();
    }

    @Override
    public boolean isComplete(long finished) {
        return screen.isComplete(finished);
    }

    @Override
    public StructType schema() {
        return columns.appendTo(ClusterRow.schema());
    }

    @Override
    public boolean keepsEveryRow() {
        return false;
    }

    @Override
    public JavaRDD<Result> select(JavaRDD<Result> results) {
        JavaRDD<Neighborhood> all = Neighborhood.gather(
                library.blocks().structures(),
                results.map(row -> (PairResult) row),
                Math.max(context.cores(), results.getNumPartitions()));
        return columns.join(Butina.cluster(all, (int) (records() / COMPOUNDS_PER_FILE + 1)), context);
    }

    @Override
    public Map<Status, Long> counts(Map<Status, Long> rows) {
        long written = rows.values().stream().mapToLong(Long::longValue).sum();
        if (written != records()) {
            throw new IllegalStateException(
                    "the clusters have " + written + " rows for " + records() + " records, so nothing is published");
        }
        return rows;
    }

    private long records() {
        return library.usableCount() + library.unusableCount();
    }
}
