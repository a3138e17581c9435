package dev.cliquemill.spark.compare;

import dev.cliquemill.io.graph.GraphSource;
import dev.cliquemill.spark.engine.Counters;
import dev.cliquemill.spark.engine.Plan;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.row.Result;
import dev.cliquemill.spark.solve.Goal;
import dev.cliquemill.spark.solve.GraphResult;
import dev.cliquemill.spark.solve.SolvePlan;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.types.StructType;

/** Runs a {@link Race} on every graph of a source. */
public record ComparePlan(GraphSource source, List<Goal> entrants, int repeat) implements Plan {
    @Override
    public String items() {
        return "graphs";
    }

    @Override
    public long size() {
        return source.size();
    }

    @Override
    public JavaRDD<WorkItem> work() {
        List<Goal> goals = entrants;
        int runs = repeat;
        return source.records().map(record -> new Race(record, goals, runs));
    }

    @Override
    public StructType schema() {
        return GraphResult.schema(source.passThrough());
    }

    @Override
    public JavaRDD<Result> arrange(JavaRDD<Result> results, Counters counters) {
        return results.map(result -> {
            GraphResult row = (GraphResult) result;
            if (row.answer() != null) {
                SolvePlan.reportLayout(row.origin(), counters);
            }
            return result;
        });
    }
}
