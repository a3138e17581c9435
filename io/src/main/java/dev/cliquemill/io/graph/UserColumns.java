package dev.cliquemill.io.graph;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a reader needs to know of the columns that pass through. {@link PassThrough} adds their Spark types. */
interface UserColumns {
    /** Nothing passes through. */
    UserColumns NONE = new UserColumns() {
        @Override
        public int indexOf(String name) {
            return -1;
        }

        @Override
        public PassThrough.Cells cells(Map<String, String> partitions) {
            return new PassThrough.Cells(new Object[0]);
        }

        @Override
        public @Nullable Object fit(int column, @Nullable Object value) {
            throw new IndexOutOfBoundsException(column);
        }
    };

    /** The column's position, or -1. */
    int indexOf(String name);

    /** The cells that all records of a file start from: its partition values, and null in the other columns. */
    PassThrough.Cells cells(Map<String, String> partitions);

    /** Converts a value from its file's type to the united one. */
    @Nullable
    Object fit(int column, @Nullable Object value);
}
