package dev.cliquemill.io.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row. Cells are trimmed and never null.
 *
 * @param line its line in a text file, or else its number, from 1
 * @param flaw why its cells cannot be trusted, if so
 * @param values the cells as Spark has them, if the table has types
 */
public record TableRow(
        long line, List<String> cells, @Nullable String flaw, List<@Nullable Object> values) {
    public TableRow(long line, List<String> cells, @Nullable String flaw) {
        this(line, cells, flaw, List.of());
    }

    /** The cell, or an empty text if the row is shorter or the column is -1. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
}
