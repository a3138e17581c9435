package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.MemoryPool;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.parquet.IntListColumn;
import dev.cliquemill.io.parquet.ParquetFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The graphs in one row group of a Parquet collection. */
final class ParquetGraphs implements Cursor<GraphRecord> {

    private static final long LARGEST_PAGES = 256 << 20;

    private final GraphSplit split;
    private final Origin whole;
    private final InputLimits limits;
    private final CollectionColumns columns;
    private final Cursor<Row> rows;
    private final List<IntListColumn> edgeLists;
    private final long lastRow;

    /** Of longer lists only the length is taken, since the graph will be refused. */
    private final long mostEdges;

    /** A list's length is known only once it is read, so room is made for the row group's mean. */
    private final long usualListBytes;

    private long rowNumber;

    ParquetGraphs(ParquetFile file, GraphSplit split, Origin whole, PassThrough passThrough, InputLimits limits)
            throws IOException {

        this.split = split;
        this.whole = whole;
        this.limits = limits;
        StructType schema = file.schema();
        boolean packed = CollectionColumns.find(schema, CollectionColumns.ADJACENCY) >= 0;
        List<String> lists =
                packed ? List.of() : List.of(name(schema, CollectionColumns.SRC), name(schema, CollectionColumns.DST));
        StructType rest = new StructType(Arrays.stream(schema.fields())
                .filter(field -> !lists.contains(field.name()))
                .toArray(StructField[]::new));
        BlockMetaData stored = file.rowGroups().get(split.rowGroup());
        // The row group is held compressed, beside a page of each list, and a writer may put all of a list in one.
        long held = stored.getCompressedSize() + Math.min(stored.getTotalByteSize(), LARGEST_PAGES);
        if (!limits.heap().holds(held)) {
            throw limits.heap().refusal("row group " + (split.rowGroup() + 1), held, 0);
        }
        this.mostEdges = Math.min(limits.edges(), limits.heap().allowance() / EdgeCollector.BYTES_PER_LISTED_EDGE);
        this.usualListBytes = stored.getColumns().stream()
                        .filter(column -> lists.contains(column.getPath().toArray()[0]))
                        .mapToLong(ColumnChunkMetaData::getValueCount)
                        .max()
                        .orElse(0)
                / stored.getRowCount()
                * EdgeCollector.BYTES_PER_LISTED_EDGE;
        ParquetFile.RowGroup group = file.load(split.rowGroup(), List.of(schema.fieldNames()));
        this.columns = new CollectionColumns(rest, passThrough, limits);
        this.rows = group.rows(rest);
        this.edgeLists = lists.stream().map(group::intLists).toList();
        this.rowNumber = file.rowGroups().stream()
                .limit(split.rowGroup())
                .mapToLong(BlockMetaData::getRowCount)
                .sum();
        this.lastRow = rowNumber + stored.getRowCount();
    }

    @Override
    public @Nullable GraphRecord next() {
        while (rowNumber < lastRow) {
            boolean mine = split.owns(rowNumber++);
            try {
                MemoryPool.take(usualListBytes);
                Row row = rows.next();
                long from = edgeLists.isEmpty() ? 0 : edgeLists.get(0).next(mostEdges);
                long to = edgeLists.isEmpty() ? 0 : edgeLists.get(1).next(mostEdges);
                if (mine && row != null) {
                    return columns.read(row, place(), collector -> {
                        CollectionColumns.checkLengths(from, to);
                        limits.checkEdges(from, 0);
                        collector.addAll(
                                edgeLists.get(0).values(), edgeLists.get(1).values(), (int) from);
                    });
                }
            } catch (IOException | RuntimeException e) {
                // Every stripe meets the same damage, and the one that owns the row reports it.
                Origin place = place();
                RecordError error = RecordError.of(place.source() + " to " + lastRow, e);
                rowNumber = lastRow;
                return mine ? new GraphRecord.Unreadable(place, error) : null;
            }
        }
        return null;
    }

    private Origin place() {
        return new Origin(
                whole.id() + "#" + rowNumber, whole.source() + ":" + rowNumber, whole.cells(), "Parquet collection");
    }

    private static String name(StructType schema, String column) {
        return schema.fieldNames()[CollectionColumns.find(schema, column)];
    }
}
