package dev.cliquemill.io.parquet;

import dev.cliquemill.io.fs.ByteRange;
import dev.cliquemill.io.fs.Cleanup;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.StoredStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * One open Parquet file. Its types and values are those that Spark SQL gives. UUIDs, times of day and some
 * other types that Spark has none for are strings.
 */
public final class ParquetFile implements Closeable {
    private final ParquetFileReader reader;
    private final MessageType fileSchema;
    private final SparkView view;

    private ParquetFile(ParquetFileReader reader, Footer footer) {
        this.reader = reader;
        this.fileSchema = reader.getFileMetaData().getSchema();
        this.view = new SparkView(fileSchema, footer);
    }

    public static boolean hasMagic(byte[] head) {
        return head.length >= 4 && new String(head, 0, 4, StandardCharsets.ISO_8859_1).equals("PAR1");
    }

    public static ParquetFile open(InputFile file, Storage storage) throws IOException {
        return open(file, ByteRange.ALL, storage);
    }

    /** The file as if it had only the row groups of the range. */
    public static ParquetFile open(InputFile file, ByteRange range, Storage storage) throws IOException {
        HadoopReadOptions.Builder options = HadoopReadOptions.builder(new Configuration(false));
        if (!range.equals(ByteRange.ALL)) {
            options.withRange(range.start(), range.end());
        }
        options.usePageChecksumVerification().withCodecFactory(new Codecs());
        StoredStream in = file.open(storage);
        try (Cleanup unopened = new Cleanup(in)) {
            Footer footer = new Footer(in, file.length());
            ParquetFileReader reader = new ParquetFileReader(new FileView(file.name(), in, footer), options.build());
            CheckedPages.checkEmptyGroups(reader.getRowGroups());
            ParquetFile opened = new ParquetFile(reader, footer);
            unopened.cancel();
            return opened;
        }
    }

    /** All columns. One whose type cannot be read is marked as an {@link UnreadableColumn}. */
    public StructType schema() {
        return view.schema();
    }

    public List<String> columnNames() {
        return fileSchema.getFields().stream().map(Type::getName).toList();
    }

    public List<BlockMetaData> rowGroups() {
        return reader.getRowGroups();
    }

    public long rowCount() {
        return reader.getRecordCount();
    }

    /** Loads some columns of one row group, and refuses it unless each has as many rows as the group. */
    public RowGroup load(int rowGroup, List<String> columns) throws IOException {
        return new RowGroup(new CheckedPages(reader, rowGroup, view.stored(columns)));
    }

    /** Some columns of every row. Closing the cursor closes the file. */
    public Cursor<Row> rows(StructType columns) {
        return new Cursor<>() {
            private int nextGroup;
            private Cursor<Row> group = () -> null;

            @Override
            public @Nullable Row next() throws IOException {
                Row row = group.next();
                for (; row == null && nextGroup < rowGroups().size(); nextGroup++) {
                    if (rowGroups().get(nextGroup).getRowCount() > 0) {
                        group = load(nextGroup, List.of(columns.fieldNames())).rows(columns);
                        row = group.next();
                    }
                }
                return row;
            }

            @Override
            public void close() throws IOException {
                reader.close();
            }
        };
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    /** The loaded pages of a row group. Each column can be read once. */
    public final class RowGroup {
        private final PageReadStore pages;

        private RowGroup(PageReadStore pages) {
            this.pages = pages;
        }

        public Cursor<Row> rows(StructType columns) {
            return view.rows(pages, columns);
        }

        public IntListColumn intLists(String column) {
            MessageType only = new MessageType("column", fileSchema.getType(column));
            return new IntListColumn(only, pages.getPageReader(only.getColumns().get(0)));
        }
    }
}
