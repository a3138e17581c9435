package dev.cliquemill.io.table;

import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.parquet.ParquetFile;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;

/** How to make records of one kind of table, wherever it is stored. */
public interface TableReader<T> extends Serializable {
    /**
     * A file, a table or a query.
     *
     * @param id what records without an id of their own are named after
     * @param recordsBefore how many of them precede the split that is being read
     */
    record Place(String id, String source, long recordsBefore) implements Serializable {
        public Place(String id, String source) {
            this(id, source, 0);
        }

        /** The id of the split's record with this number, from 1, if it has none of its own. */
        public String id(long record) {
            return id + "#" + (recordsBefore + record);
        }

        public String source(long line) {
            return source + ":" + line;
        }
    }

    default TableOptions options() {
        return TableOptions.DEFAULTS;
    }

    /** Whether these normalized names are a header. */
    boolean isHeader(List<String> names);

    /** Whether these cells look like a row. */
    boolean isData(List<String> cells);

    Cursor<T> read(TableCursor table, Place place) throws IOException;

    /** The record that stands for a place, or the rest of one, that cannot be read. */
    T unreadable(Place place, RecordError error);

    /** Whether the record reports a fault that bears on the whole file, which must then be read by one task. */
    default boolean spoilsFile(T record) {
        return false;
    }

    /** Reads a Parquet file, whose rows are numbered on from {@code rowsBefore}. */
    default Cursor<T> readParquet(ParquetFile file, long rowsBefore, Place place) throws IOException {
        return read(TableCursor.of(file, rowsBefore), place);
    }

    /** Reads a text file. A reader that also takes other formats looks for them here. */
    default Cursor<T> readText(TextSource text, Place place) throws IOException {
        return read(DelimitedText.open(text, this::isHeader, this::isData, options()), place);
    }
}
