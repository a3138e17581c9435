package dev.cliquemill.spark.row;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/** One row of results: the item's keys, then the common {@link Statistics}, then the operation's own columns. */
public interface Result {
    List<@Nullable String> keys();

    Statistics statistics();

    void addOwnCells(List<@Nullable Object> cells);

    /** A result that is no search's own may leave some of these columns out. */
    default void addStatistics(Statistics statistics, List<@Nullable Object> cells) {
        statistics.addCells(cells);
    }

    default Row toRow() {
        return toRow(statistics());
    }

    /** The row with other statistics in place of its own. */
    default Row toRow(Statistics statistics) {
        List<@Nullable Object> cells = new ArrayList<>(32);
        cells.addAll(keys());
        addStatistics(statistics, cells);
        addOwnCells(cells);
        return RowFactory.create(cells.toArray());
    }
}
