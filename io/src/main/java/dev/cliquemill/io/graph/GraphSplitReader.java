package dev.cliquemill.io.graph;

import dev.cliquemill.io.GraphFormat;
import dev.cliquemill.io.fs.ChangedInputException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.Decompression;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.TextLines;
import dev.cliquemill.io.parquet.ParquetFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Objects;

/** Reads a split with its format's reader. Whatever is wrong with the content comes out as a record. */
record GraphSplitReader(GraphHints hints, Storage storage, InputLimits limits, PassThrough passThrough)
        implements Serializable {
    Iterator<GraphRecord> read(GraphSplit split) {
        InputFile file = split.file();
        Origin origin = origin(file);
        return Cursor.iterate(() -> open(split, origin), thrown -> {
            RecordError error = RecordError.of(file.source(), thrown);
            return split.stripe() == 0 ? new GraphRecord.Unreadable(origin, error) : null;
        });
    }

    Origin origin(InputFile file) {
        return new Origin(file.id(), file.source(), passThrough.cells(file.partitions()));
    }

    private Cursor<GraphRecord> open(GraphSplit split, Origin origin) throws IOException {
        GraphFormat format = split.format();
        if (format == null) {
            return Cursor.of(new GraphRecord.Unreadable(origin, Objects.requireNonNull(split.error())));
        }
        if (format == GraphFormat.PARQUET) {
            ParquetFile parquet = ParquetFile.open(split.file(), storage);
            return Cursor.over(parquet, () -> new ParquetGraphs(parquet, split, origin, passThrough, limits));
        }
        InputStream content = Decompression.open(split.file(), storage, limits);
        return Cursor.over(content, () -> switch (format) {
            case GRAPH6, SPARSE6, JSONL -> stripe(GraphLine.all(new TextLines(content, limits)), split, origin);
            default -> GraphStreams.whole(content, format, hints, origin, limits);
        });
    }

    /** Stops behind the graphs that were counted. What follows them in a file that is cut short has its own split. */
    private Cursor<GraphRecord> stripe(Cursor<GraphLine> lines, GraphSplit split, Origin origin) {
        long[] left = {split.graphs()};
        return () -> {
            while (left[0]-- > 0) {
                GraphLine line = lines.next();
                if (line == null) {
                    throw new ChangedInputException(split.file());
                }
                if (split.owns(line.index())) {
                    return line.read(split, origin, passThrough, limits);
                }
            }
            return null;
        };
    }
}
