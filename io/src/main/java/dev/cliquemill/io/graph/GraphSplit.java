package dev.cliquemill.io.graph;

import dev.cliquemill.io.GraphFormat;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.RecordError;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What one task reads of a file. Several tasks can share a file of many graphs without a shuffle: each goes through all
 * of it, and builds only the graphs of its own stripe.
 *
 * @param format null if the file cannot be read, and {@code error} says why
 * @param rowGroup of a Parquet file
 * @param graphs how many the whole row group or file has, or {@link #UNCOUNTED}
 * @param numbered whether the graphs of a file of lines get numbers behind the file's id
 */
record GraphSplit(
        InputFile file,
        @Nullable GraphFormat format,
        @Nullable RecordError error,
        int rowGroup,
        long bytes,
        long graphs,
        boolean numbered,
        int stripe,
        int stripes)
        implements Serializable {

    /** For a large file of lines, which is left to a {@link LineSpool}. */
    static final long UNCOUNTED = -1;

    static GraphSplit of(InputFile file, GraphFormat format, int rowGroup, long bytes, long graphs) {
        return new GraphSplit(file, format, null, rowGroup, bytes, graphs, false, 0, 1);
    }

    static GraphSplit unreadable(InputFile file, RecordError error) {
        return new GraphSplit(file, null, error, 0, 0, 1, false, 0, 1);
    }

    boolean isEdgeTable() {
        return format == GraphFormat.EDGE_TABLE;
    }

    boolean isSpooled() {
        return graphs == UNCOUNTED;
    }

    GraphSplit withStripe(int index, int count) {
        return new GraphSplit(file, format, error, rowGroup, bytes / count, graphs, numbered, index, count);
    }

    /** Whether the file's record with this index, from 0, is this task's. */
    boolean owns(long record) {
        return record % stripes == stripe;
    }
}
