package dev.cliquemill.io.table;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about one input's tables, where a guess would be wrong. Null leaves it to the reader.
 *
 * @param delimiter a space stands for any run of blanks
 * @param rowIds whether records are numbered, whatever ids they have
 * @param otherColumns whether a record keeps the cells or data fields that are neither its id nor its structure
 * @param groupColumn one of those, which is therefore never taken for the ids
 * @param layouts is told how each file was read
 */
public record TableOptions(
        @Nullable Character delimiter,
        @Nullable Boolean header,
        @Nullable NamedColumn idColumn,
        @Nullable NamedColumn smilesColumn,
        boolean rowIds,
        boolean otherColumns,
        @Nullable String groupColumn,
        LayoutSink layouts)
        implements Serializable {
    public static final TableOptions DEFAULTS = naming(null, null);

    /**
     * A column or an SDF's data field.
     *
     * @param shared whether it was named for several inputs at once, of which some may lack it
     */
    public record NamedColumn(String name, boolean shared) implements Serializable {
        public static @Nullable NamedColumn own(@Nullable String name) {
            return name == null ? null : new NamedColumn(name, false);
        }
    }

    /** Hears how files were read. Tasks call it, and may repeat themselves. */
    public interface LayoutSink extends Serializable {
        void add(String source, String layout);

        /** Some file has the column. */
        default void found(NamedColumn column) {}
    }

    public static TableOptions naming(@Nullable String idColumn, @Nullable String smilesColumn) {
        return new TableOptions(
                null,
                null,
                NamedColumn.own(idColumn),
                NamedColumn.own(smilesColumn),
                false,
                false,
                null,
                (source, layout) -> {});
    }

    public TableOptions withOtherColumns() {
        return new TableOptions(delimiter, header, idColumn, smilesColumn, rowIds, true, groupColumn, layouts);
    }

    public TableOptions groupedBy(@Nullable String column) {
        return new TableOptions(delimiter, header, idColumn, smilesColumn, rowIds, true, column, layouts);
    }

    /** For a reading that is not the run's own, and tells nobody. */
    public TableOptions quiet() {
        return new TableOptions(
                delimiter, header, idColumn, smilesColumn, rowIds, otherColumns, groupColumn, (source, layout) -> {});
    }
}
