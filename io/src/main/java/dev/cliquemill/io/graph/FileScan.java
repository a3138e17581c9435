package dev.cliquemill.io.graph;

import dev.cliquemill.io.GraphFormat;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.Decompression;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.MemoryPool;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.TextLines;
import dev.cliquemill.io.parquet.ParquetFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** One file's format, splits and columns. */
record FileScan(List<GraphSplit> splits, List<StructField> columns, List<String> notices) {
    /** A file with a graph on each line is read to its end, unless it has more than {@code mostCounted} bytes. */
    static FileScan of(InputFile file, GraphHints hints, long mostCounted, Storage storage, InputLimits limits) {
        try {
            GraphFormat forced = hints.format();
            GraphFormat format;
            try (InputStream content = Decompression.open(file, storage, limits)) {
                format = forced == null ? FormatDetector.formatOf(content, hints) : forced;
            }
            return switch (format) {
                case PARQUET -> ofParquet(file, storage);
                case GRAPH6, SPARSE6, JSONL ->
                    file.length() > mostCounted
                            ? whole(file, format, GraphSplit.UNCOUNTED)
                            : ofLines(file, format, storage, limits);
                default -> whole(file, format, 1);
            };
        } catch (IOException | RuntimeException e) {
            return unreadable(file, RecordError.of(file.source(), e));
        }
    }

    static FileScan unreadable(InputFile file, RecordError error) {
        return new FileScan(List.of(GraphSplit.unreadable(file, error)), List.of(), List.of());
    }

    private static FileScan whole(InputFile file, GraphFormat format, long graphs) {
        return new FileScan(List.of(GraphSplit.of(file, format, 0, file.length(), graphs)), List.of(), List.of());
    }

    private static FileScan ofLines(InputFile file, GraphFormat format, Storage storage, InputLimits limits) {
        LineCensus census = new LineCensus();
        try (Cursor<GraphLine> lines = GraphLine.all(TextLines.open(file, storage, limits))) {
            for (GraphLine line = lines.next(); line != null; line = lines.next()) {
                census.add(line, format);
                MemoryPool.release();
            }
        } catch (IOException | RuntimeException e) {
            census.endWith(file, e);
        }
        return census.scan(file, format);
    }

    private static FileScan ofParquet(InputFile file, Storage storage) throws IOException {
        try (ParquetFile parquet = ParquetFile.open(file, storage)) {
            StructType schema = parquet.schema();
            int src = CollectionColumns.find(schema, CollectionColumns.SRC);
            if (src >= 0 && !(schema.fields()[src].dataType() instanceof ArrayType)) {
                return whole(file, GraphFormat.EDGE_TABLE, 1);
            }
            CollectionColumns.check(schema);
            List<GraphSplit> splits = new ArrayList<>();
            for (int i = 0; i < parquet.rowGroups().size(); i++) {
                BlockMetaData group = parquet.rowGroups().get(i);
                if (group.getRowCount() > 0) {
                    splits.add(GraphSplit.of(
                            file, GraphFormat.PARQUET, i, group.getCompressedSize(), group.getRowCount()));
                }
            }
            List<String> notices = parquet.columnNames().stream()
                    .filter(name -> CollectionColumns.find(schema, name) < 0)
                    .map(name -> "Column '" + name + "' is left out: Spark has no type for it.")
                    .toList();
            return new FileScan(splits, CollectionColumns.others(schema), notices);
        }
    }
}
