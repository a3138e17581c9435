package dev.cliquemill.io.table;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.ValueText;
import dev.cliquemill.io.parquet.UnreadableColumn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a Parquet file, a Dataset or a query, as text. What has no faithful text is refused in the columns that
 * the reader needs, and does no harm in the others.
 */
final class TypedRows implements Cursor<TableRow> {
    /** Stands in each cell of a column that cannot be read, for a reader that takes all columns to show. */
    private static final String UNREADABLE = "<a type that cannot be read>";

    /** They are measured, so they may be as large as their type allows. */
    private static final Set<String> COORDINATES = Set.of("x", "y", "z");

    private final List<StructField> fields;
    private final List<String> header;
    private final Cursor<Row> rows;
    private final BitSet needed = new BitSet();
    private final BitSet unreadable = new BitSet();
    private final List<@Nullable String> types = new ArrayList<>();
    private long number;

    TypedRows(List<StructField> fields, Cursor<Row> rows, long rowsBefore) {
        this.number = rowsBefore;
        this.fields = fields;
        this.header = fields.stream()
                .map(field -> TableCursor.normalize(field.name()))
                .toList();
        this.rows = rows;
        for (int i = 0; i < fields.size(); i++) {
            unreadable.set(i, UnreadableColumn.is(fields.get(i)));
            DataType type = fields.get(i).dataType();
            types.add(type.equals(DataTypes.NullType) ? null : type.json());
        }
    }

    List<String> header() {
        return header;
    }

    /** As JSON, or null if the column has none. */
    @Nullable
    String type(int column) {
        return types.get(column);
    }

    boolean isMeasured(int column) {
        DataType type = fields.get(column).dataType();
        return type instanceof DecimalType decimal
                ? decimal.scale() > 0
                : Set.of("float", "double", "boolean").contains(type.typeName());
    }

    /** Notes that the reader takes ids or other content from this column. */
    void need(int column) throws BadRecordException {
        UnreadableColumn.refuse(fields.get(column));
        needed.set(column);
    }

    @Override
    public @Nullable TableRow next() throws IOException {
        Row row = rows.next();
        if (row == null) {
            return null;
        }
        List<String> cells = new ArrayList<>(header.size());
        List<@Nullable Object> values = new ArrayList<>(header.size());
        String flaw = null;
        for (int i = 0; i < header.size(); i++) {
            Object value = row.get(i);
            values.add(value);
            cells.add(unreadable.get(i) ? UNREADABLE : ValueText.of(value).strip());
            if (flaw == null && needed.get(i) && ValueText.isRounded(value) && !COORDINATES.contains(header.get(i))) {
                flaw = ValueText.whyRounded(header.get(i), value);
            }
        }
        return new TableRow(++number, cells, flaw, values);
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
