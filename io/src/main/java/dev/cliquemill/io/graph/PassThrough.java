package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.ValueText;
import java.io.Serializable;
import java.sql.Date;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The user's own columns, which go from the input to the result: the union of those of all input files. */
public final class PassThrough implements UserColumns, Serializable {
    private static final long serialVersionUID = 1;
    private static final Set<String> NULL_PARTITIONS = Set.of("__HIVE_DEFAULT_PARTITION__", "NULL");
    private static final List<DataType> WIDENING = List.of(
            DataTypes.ByteType,
            DataTypes.ShortType,
            DataTypes.IntegerType,
            DataTypes.LongType,
            DataTypes.FloatType,
            DataTypes.DoubleType);

    /** One record's values, in Spark's external types and in the order of the columns. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Cells(@Nullable Object[] values) {}

    private final StructField[] fields;

    private PassThrough(StructField[] fields) {
        this.fields = fields;
    }

    /** Unites columns by name, in any letter case. Where types differ, numbers widen and the rest become text. */
    public static PassThrough of(Collection<StructField> columns) {
        Map<String, StructField> united = new LinkedHashMap<>();
        for (StructField column : columns) {
            united.merge(
                    column.name().toLowerCase(Locale.ROOT),
                    DataTypes.createStructField(column.name(), column.dataType(), true),
                    (a, b) -> DataTypes.createStructField(a.name(), common(a.dataType(), b.dataType()), true));
        }
        return new PassThrough(united.values().toArray(StructField[]::new));
    }

    /** The columns of a file's partition folders. A value is a number or a date only if it would print the same. */
    static List<StructField> partitionColumns(Map<String, String> partitions) {
        List<StructField> columns = new ArrayList<>();
        partitions.forEach((name, value) -> columns.add(DataTypes.createStructField(name, typeOf(value), true)));
        return columns;
    }

    /** Appends the columns to {@code schema}. One whose name is taken gets the prefix {@code input_}. */
    public StructType appendTo(StructType schema) {
        Set<String> own = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        own.addAll(List.of(schema.fieldNames()));
        StructType all = schema;
        for (StructField field : fields) {
            String name = field.name();
            while (own.contains(name) || (!name.equals(field.name()) && indexOf(name) >= 0)) {
                name = "input_" + name;
            }
            own.add(name);
            all = all.add(name, field.dataType() == DataTypes.NullType ? DataTypes.StringType : field.dataType());
        }
        return all;
    }

    @Override
    public int indexOf(String name) {
        for (int i = 0; i < fields.length; i++) {
            if (fields[i].name().equalsIgnoreCase(name)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public Cells cells(Map<String, String> partitions) {
        @Nullable Object[] values = new Object[fields.length];
        partitions.forEach((name, text) -> {
            int column = indexOf(name);
            DataType type = typeOf(text);
            if (type == DataTypes.DateType) {
                values[column] = fit(column, Date.valueOf(text));
            } else if (type != DataTypes.NullType) {
                values[column] = fit(column, type == DataTypes.StringType ? text : Long.valueOf(text));
            }
        });
        return new Cells(values);
    }

    @Override
    public @Nullable Object fit(int column, @Nullable Object value) {
        DataType type = fields[column].dataType();
        if (value instanceof Number number && WIDENING.contains(type)) {
            return switch (type.typeName()) {
                case "short" -> Short.valueOf(number.shortValue());
                case "integer" -> Integer.valueOf(number.intValue());
                case "long" -> Long.valueOf(number.longValue());
                case "double" -> Double.valueOf(number.doubleValue());
                default -> value;
            };
        }
        if (value == null || !type.equals(DataTypes.StringType)) {
            return value;
        }
        return value instanceof byte[] ? ValueText.of(value) : value.toString();
    }

    private static DataType common(DataType a, DataType b) {
        if (a.equals(b) || b == DataTypes.NullType) {
            return a;
        }
        if (a == DataTypes.NullType) {
            return b;
        }
        if (!WIDENING.contains(a) || !WIDENING.contains(b)) {
            return DataTypes.StringType;
        }
        DataType wider = WIDENING.get(Math.max(WIDENING.indexOf(a), WIDENING.indexOf(b)));
        return wider == DataTypes.FloatType ? DataTypes.DoubleType : wider;
    }

    private static DataType typeOf(String text) {
        if (NULL_PARTITIONS.contains(text)) {
            return DataTypes.NullType;
        }
        if (text.matches("0|-?[1-9]\\d{0,17}")) {
            long value = Long.parseLong(text);
            return value == (int) value ? DataTypes.IntegerType : DataTypes.LongType;
        }
        try {
            return LocalDate.parse(text).getYear() > 1900 && text.length() == 10
                    ? DataTypes.DateType
                    : DataTypes.StringType;
        } catch (DateTimeParseException e) {
            return DataTypes.StringType;
        }
    }
}
