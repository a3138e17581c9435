package dev.cliquemill.spark.compare;

import dev.cliquemill.Status;
import dev.cliquemill.spark.row.Statistics;
import dev.cliquemill.spark.solve.GraphResult;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code compare}: one algorithm on one graph.
 *
 * @param graph the content hash, by which copies of a graph count as one
 */
public record Timing(
        String graph,
        @Nullable Object group,
        int vertices,
        double density,
        double degreeSpread,
        String algorithm,
        boolean proved,
        double millis,
        long nodes,
        double bestFoundMillis) {

    /** The rows of graphs that were solved. {@code groupBy} names a column of the user's. */
    public static List<Timing> of(Iterator<Row> rows, @Nullable String groupBy) {
        List<Timing> timings = new ArrayList<>();
        rows.forEachRemaining(row -> {
            if (!row.isNullAt(row.fieldIndex(Statistics.SOLVE_MILLIS))) {
                timings.add(new Timing(
                        row.getAs(Statistics.CONTENT_HASH),
                        groupBy == null ? null : row.getAs(groupBy),
                        row.getAs(GraphResult.VERTICES),
                        row.getAs(GraphResult.DENSITY),
                        row.getAs(GraphResult.DEGREE_SPREAD),
                        row.getAs(Statistics.ALGORITHM),
                        Status.of(row.getAs(Statistics.STATUS)).isFinished(),
                        row.getAs(Statistics.SOLVE_MILLIS),
                        row.getAs(Statistics.NODES),
                        row.getAs(Statistics.BEST_FOUND_MILLIS)));
            }
        });
        return timings;
    }
}
