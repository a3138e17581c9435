package dev.cliquemill.io.parquet;

import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.parquet.GroupDecoders.MemberDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.io.api.RecordMaterializer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A file's columns as a Spark schema and rows. */
final class SparkView {
    private final MessageType file;
    private final StructType schema;

    /** The columns that have values to read. */
    private final Map<String, MemberDecoder> readable = new HashMap<>();

    SparkView(MessageType file, Footer footer) {
        this.file = file;
        List<StructField> fields = new ArrayList<>();
        for (Type column : file.getFields()) {
            fields.add(addColumn(column, footer));
        }
        this.schema = new StructType(fields.toArray(StructField[]::new));
    }

    StructType schema() {
        return schema;
    }

    /** Those of the columns that have values to read. */
    MessageType stored(List<String> columns) {
        return new MessageType(
                "columns",
                columns.stream()
                        .filter(readable::containsKey)
                        .map(file::getType)
                        .toList());
    }

    /** A column that has no values to read is null in every row. */
    Cursor<Row> rows(PageReadStore pages, StructType columns) {
        MessageType request = stored(List.of(columns.fieldNames()));
        RecordReader<Row> records =
                new ColumnIOFactory().getColumnIO(request).getRecordReader(pages, new Materializer(request, columns));
        return new Cursor<>() {
            private long left = pages.getRowCount();

            @Override
            public @Nullable Row next() {
                return left-- > 0 ? records.read() : null;
            }
        };
    }

    private StructField addColumn(Type column, Footer footer) {
        String name = column.getName();
        if (footer.hasUnknownType(name)) {
            return UnreadableColumn.field(name, "a Parquet type that is newer than this reader, such as VARIANT");
        }
        if (footer.note(List.of(name)) == Footer.Note.ALWAYS_NULL && !column.isRepetition(Type.Repetition.REPEATED)) {
            return DataTypes.createStructField(name, DataTypes.NullType, true);
        }
        MemberDecoder member = new GroupDecoders(footer).member(column, List.of());
        if (member == null) {
            return UnreadableColumn.field(
                    name,
                    "a Parquet type that Spark has none for ("
                            + column.toString().replaceAll("\\s+", " ") + ")");
        }
        readable.put(name, member);
        return member.field();
    }

    private final class Materializer extends RecordMaterializer<Row> {
        private final GroupConverter root;
        private @Nullable Row current;

        Materializer(MessageType request, StructType columns) {
            int[] positions = Arrays.stream(columns.fieldNames())
                    .mapToInt(name -> request.containsField(name) ? request.getFieldIndex(name) : -1)
                    .toArray();
            List<MemberDecoder> members = request.getFields().stream()
                    .map(column -> readable.get(column.getName()))
                    .toList();
            root = GroupDecoders.struct(members)
                    .converter()
                    .apply(read -> {
                        @Nullable Object[] cells = new Object[positions.length];
                        Arrays.setAll(cells, i -> positions[i] < 0 ? null : ((Row) read).get(positions[i]));
                        current = new NamedRow(columns, cells);
                    })
                    .asGroupConverter();
        }

        @Override
        public @Nullable Row getCurrentRecord() {
            return current;
        }

        @Override
        public GroupConverter getRootConverter() {
            return root;
        }
    }
}
