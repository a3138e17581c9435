package dev.cliquemill.spark.input;

import dev.cliquemill.Setting;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.io.graph.PassThrough;
import dev.cliquemill.io.parquet.ParquetOutput;
import dev.cliquemill.io.table.OtherCell;
import dev.cliquemill.io.table.TableCursor;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Columns of an input that go on to the results. One with a declared type keeps it. Any other is a number if all of its
 * values are plain numbers, and otherwise text.
 */
public final class CellColumns implements Serializable {
    public static final CellColumns NONE = new CellColumns(new StructField[0]);

    private static final long serialVersionUID = 1;
    private static final List<String> ALL = List.of("all");

    // A number that starts with a zero, is very long, or looks like the well 2E10 is more likely a name.
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,14}");
    private static final Pattern FRACTION =
            Pattern.compile("-?(0|[1-9]\\d{0,14})?\\.\\d+([eE][-+]?\\d{1,2})?|-?[1-9][eE][-+]\\d{1,2}");

    /** Among numbers, these stand for no value. */
    private static final Pattern MISSING = Pattern.compile("(?i)|na|nan|n/a|null");

    /** A column has a value of some type, which is {@code declared} as JSON or else guessed. */
    record SeenCell(String column, @Nullable String declared, TextType guessed) {
        static SeenCell of(OtherCell cell) {
            return new SeenCell(
                    cell.column(), cell.type(), cell.type() == null ? TextType.of(cell.text()) : TextType.TEXT);
        }

        DataType type() {
            DataType type = declared == null ? guessed.sparkType() : DataType.fromJson(declared);
            return declared == null || ParquetOutput.canWrite(type) ? type : DataTypes.StringType;
        }
    }

    /** What a value without a declared type looks like. */
    enum TextType {
        NO_VALUE,
        WHOLE_NUMBER,
        NUMBER,
        TEXT;

        static TextType of(String text) {
            if (MISSING.matcher(text).matches()) {
                return NO_VALUE;
            }
            return WHOLE.matcher(text).matches()
                    ? WHOLE_NUMBER
                    : FRACTION.matcher(text).matches() ? NUMBER : TEXT;
        }

        DataType sparkType() {
            return switch (this) {
                case NO_VALUE -> DataTypes.NullType;
                case WHOLE_NUMBER -> DataTypes.LongType;
                case NUMBER -> DataTypes.DoubleType;
                case TEXT -> DataTypes.StringType;
            };
        }
    }

    private final StructField[] fields;
    private final PassThrough united;
    private final HashMap<String, Integer> places = new HashMap<>();

    private CellColumns(StructField[] fields) {
        this.fields = fields;
        united = PassThrough.of(List.of(fields));
        for (int i = 0; i < fields.length; i++) {
            places.put(TableCursor.normalize(fields[i].name()), i);
        }
    }

    /** Runs a job. */
    static <T> List<SeenCell> survey(JavaRDD<T> records, TableInput.OtherCellsOf<T> cells) {
        return Tasks.collect(records.mapPartitions(some -> {
                    Set<SeenCell> seen = new LinkedHashSet<>();
                    some.forEachRemaining(record -> cells.of(record).forEach(cell -> seen.add(SeenCell.of(cell))));
                    return seen.iterator();
                }))
                .stream()
                .distinct()
                .toList();
    }

    /** A column has the first spelling that was seen. */
    static CellColumns of(List<SeenCell> seen) {
        Map<String, String> spellings = new HashMap<>();
        List<StructField> each = new ArrayList<>();
        for (SeenCell cell : seen) {
            each.add(DataTypes.createStructField(
                    spellings.computeIfAbsent(TableCursor.normalize(cell.column), first -> cell.column),
                    cell.type(),
                    true));
        }
        return new CellColumns(PassThrough.of(each).appendTo(new StructType()).fields());
    }

    /** Fails unless each of some names is that of a column of one of the inputs. */
    public static void require(Setting<?, ?> setting, List<String> names, CellColumns... inputs) {
        for (String name : names) {
            if (Arrays.stream(inputs).noneMatch(input -> input.has(name))) {
                List<String> known = Arrays.stream(inputs)
                        .flatMap(input -> Arrays.stream(input.fields))
                        .map(StructField::name)
                        .distinct()
                        .toList();
                throw new UsageException("no input has the column " + RecordError.quote(name) + " that " + setting
                        + " names. Apart from ids and structures there "
                        + (known.isEmpty()
                                ? "is none."
                                : "are " + StringUtils.abbreviate(String.join(", ", known), 500) + "."));
            }
        }
    }

    /** The names that a setting's value insists on. */
    public static List<String> named(List<String> wanted) {
        return wanted.equals(ALL) ? List.of() : wanted;
    }

    /** The columns that a setting's value asks for, in its order and spelling. One that the input lacks is empty. */
    public CellColumns only(List<String> wanted) {
        if (wanted.equals(ALL)) {
            return this;
        }
        Map<String, StructField> chosen = new LinkedHashMap<>();
        for (String name : wanted) {
            Integer place = places.get(TableCursor.normalize(name));
            chosen.putIfAbsent(
                    TableCursor.normalize(name),
                    DataTypes.createStructField(
                            name.strip(), place == null ? DataTypes.StringType : fields[place].dataType(), true));
        }
        return new CellColumns(chosen.values().toArray(StructField[]::new));
    }

    public boolean has(String name) {
        return places.containsKey(TableCursor.normalize(name));
    }

    public boolean isEmpty() {
        return fields.length == 0;
    }

    /** Appends the columns, each under the prefix and its name. One that is taken also gets {@code input_} in front. */
    public StructType appendTo(StructType schema, String prefix) {
        return PassThrough.of(Arrays.stream(fields)
                        .map(field -> DataTypes.createStructField(prefix + field.name(), field.dataType(), true))
                        .toList())
                .appendTo(schema);
    }

    /** A record's value in each column, in Spark's external type. */
    public List<@Nullable Object> values(List<OtherCell> cells) {
        List<@Nullable Object> values = new ArrayList<>(Collections.nCopies(fields.length, null));
        for (OtherCell cell : cells) {
            Integer place = places.get(cell.key());
            if (place != null) {
                values.set(place, value(cell, place));
            }
        }
        return values;
    }

    private @Nullable Object value(OtherCell cell, int place) {
        if (cell.type() != null) {
            return united.fit(place, cell.value());
        }
        if (fields[place].dataType().equals(DataTypes.StringType)) {
            return cell.text().isEmpty() ? null : cell.text();
        }
        return switch (TextType.of(cell.text())) {
            case NO_VALUE -> null;
            case WHOLE_NUMBER -> united.fit(place, Long.valueOf(cell.text()));
            case NUMBER -> Double.valueOf(cell.text());
            case TEXT ->
                throw new UsageException(
                        "the column " + RecordError.quote(cell.column()) + " had only numbers, and now has "
                                + RecordError.quote(cell.text()) + ". Run again once the input has stopped changing.");
        };
    }
}
