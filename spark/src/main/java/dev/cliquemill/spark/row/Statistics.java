package dev.cliquemill.spark.row;

import dev.cliquemill.Status;
import dev.cliquemill.io.fs.RecordError;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The columns that every search's results have. */
public record Statistics(
        Status status,
        @Nullable String message,
        @Nullable Integer omega,
        @Nullable Long upperBound,
        @Nullable String algorithm,
        @Nullable Long nodes,
        @Nullable Double solveMillis,
        @Nullable Double bestFoundMillis,
        @Nullable String contentHash) {

    private static final Columns<Statistics> COLUMNS = new Columns<>();
    public static final String STATUS = COLUMNS.add("status", DataTypes.StringType, row -> row.status.toString());
    public static final String MESSAGE = COLUMNS.add("message", DataTypes.StringType, Statistics::message);
    public static final String OMEGA = COLUMNS.add("omega", DataTypes.IntegerType, Statistics::omega);
    public static final String UPPER_BOUND = COLUMNS.add("upper_bound", DataTypes.LongType, Statistics::upperBound);
    public static final String ALGORITHM = COLUMNS.add("algorithm", DataTypes.StringType, Statistics::algorithm);
    public static final String NODES = COLUMNS.add("nodes", DataTypes.LongType, Statistics::nodes);
    public static final String SOLVE_MILLIS =
            COLUMNS.add("solve_millis", DataTypes.DoubleType, Statistics::solveMillis);
    public static final String BEST_FOUND_MILLIS =
            COLUMNS.add("best_found_millis", DataTypes.DoubleType, Statistics::bestFoundMillis);
    public static final String CONTENT_HASH =
            COLUMNS.add("content_hash", DataTypes.StringType, Statistics::contentHash);

    public static Statistics of(RecordError error) {
        Status status = error.tooLarge() ? Status.TOO_LARGE : Status.INVALID;
        return of(status, error.message());
    }

    /** For a row without a search of its own. */
    public static Statistics of(Status status, @Nullable String message) {
        return new Statistics(status, message, null, null, null, null, null, null, null);
    }

    public static Statistics of(Row row) {
        return new Statistics(
                Status.of(row.getAs(STATUS)),
                row.getAs(MESSAGE),
                row.getAs(OMEGA),
                row.getAs(UPPER_BOUND),
                row.getAs(ALGORITHM),
                row.getAs(NODES),
                row.getAs(SOLVE_MILLIS),
                row.getAs(BEST_FOUND_MILLIS),
                row.getAs(CONTENT_HASH));
    }

    /** The columns that name an item, followed by these. */
    public static StructType columnsAfter(String... keys) {
        StructType schema = new StructType();
        for (String key : keys) {
            schema = schema.add(key, DataTypes.StringType);
        }
        return COLUMNS.appendTo(schema);
    }

    public Statistics withAlgorithm(String name) {
        return new Statistics(
                status, message, omega, upperBound, name, nodes, solveMillis, bestFoundMillis, contentHash);
    }

    public Statistics withMessage(String text) {
        return new Statistics(
                status, text, omega, upperBound, algorithm, nodes, solveMillis, bestFoundMillis, contentHash);
    }

    void addCells(List<@Nullable Object> cells) {
        COLUMNS.addCells(this, cells);
    }
}
