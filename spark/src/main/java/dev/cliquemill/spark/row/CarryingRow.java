package dev.cliquemill.spark.row;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result with some of the user's own values behind its cells. */
public record CarryingRow(Result row, List<@Nullable Object> carried) implements Result {
    @Override
    public List<@Nullable String> keys() {
        return row.keys();
    }

    @Override
    public Statistics statistics() {
        return row.statistics();
    }

    @Override
    public void addStatistics(Statistics statistics, List<@Nullable Object> cells) {
        row.addStatistics(statistics, cells);
    }

    @Override
    public void addOwnCells(List<@Nullable Object> cells) {
        row.addOwnCells(cells);
        cells.addAll(carried);
    }
}
