package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.spark.row.Result;
import dev.cliquemill.spark.row.Statistics;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A row of {@code screen} or {@code align}. One about a single unreadable record has only that record's id. */
public record PairResult(@Nullable String queryId, @Nullable String targetId, Statistics statistics, Overlap overlap)
        implements Result {

    public static final String QUERY_ID = "query_id";
    public static final String TARGET_ID = "target_id";

    /** The first of the operation's own columns. */
    public static final String SIMILARITY = "similarity";

    /** What the two have in common, as the operation's own columns. */
    public interface Overlap {
        double similarity();

        /** The same with query and target exchanged. */
        Overlap swapped();

        /** Adds the columns from {@link #SIMILARITY} on. */
        void addCells(List<@Nullable Object> cells);
    }

    /** Nulls in each of the operation's own columns. */
    public record None(int columns) implements Overlap {
        public static None in(StructType schema) {
            return new None(schema.size() - schema.fieldIndex(SIMILARITY));
        }

        @Override
        public double similarity() {
            return 0;
        }

        @Override
        public Overlap swapped() {
            return this;
        }

        @Override
        public void addCells(List<@Nullable Object> cells) {
            cells.addAll(Collections.nCopies(columns, null));
        }
    }

    /** Reads back a row that the matcher's operation wrote. */
    static PairResult of(Row row, PairMatcher<?> matcher) {
        Overlap overlap = row.isNullAt(row.fieldIndex(SIMILARITY)) ? None.in(matcher.schema()) : matcher.overlap(row);
        return new PairResult(row.getAs(QUERY_ID), row.getAs(TARGET_ID), Statistics.of(row), overlap);
    }

    /** For something that cannot be compared. */
    static PairResult unusable(
            @Nullable String queryId, @Nullable String targetId, RecordError error, PairMatcher<?> matcher) {
        return new PairResult(queryId, targetId, Statistics.of(error), None.in(matcher.schema()));
    }

    /** The columns that come before those of an {@link Overlap}. */
    public static StructType commonColumns() {
        return Statistics.columnsAfter(QUERY_ID, TARGET_ID);
    }

    public PairResult swapped() {
        return new PairResult(targetId, queryId, statistics, overlap.swapped());
    }

    @Override
    public List<@Nullable String> keys() {
        return Arrays.asList(queryId, targetId);
    }

    @Override
    public void addOwnCells(List<@Nullable Object> cells) {
        overlap.addCells(cells);
    }
}
