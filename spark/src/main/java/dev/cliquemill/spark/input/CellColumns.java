package dev.cliquemill.spark.input;

import dev.cliquemill.Setting;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.io.graph.PassThrough;
import dev.cliquemill.io.table.OtherCell;
import dev.cliquemill.io.table.TableCursor;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Columns of an input that go on to the results. One with a declared type keeps it. Any other is a number if all of its
 * values are plain numbers, and otherwise text.
 */
public final class CellColumns implements Serializable {
    public static final CellColumns NONE = new CellColumns(new StructField[0], true);

    private static final long serialVersionUID = 1;
    private static final List<String> ALL = List.of("all");

    private final StructField[] fields;
    private final boolean known;
    private final PassThrough united;
    private final HashMap<String, Integer> places = new HashMap<>();

    /** {@code known} is false if no record has shown which columns the input has. */
    CellColumns(StructField[] fields, boolean known) {
        this.known = known;
        this.fields = fields;
        united = PassThrough.of(List.of(fields));
        for (int i = 0; i < fields.length; i++) {
            places.put(TableCursor.normalize(fields[i].name()), i);
        }
    }

    /** Fails unless each of some names is that of a column of one of the inputs. One that is empty or unreadable may have any. */
    public static void require(Setting<?, ?> setting, List<String> names, CellColumns... inputs) {
        for (String name : names) {
            if (Arrays.stream(inputs).noneMatch(input -> input.has(name) || !input.known)) {
                List<String> present = Arrays.stream(inputs)
                        .flatMap(input -> Arrays.stream(input.fields))
                        .map(StructField::name)
                        .distinct()
                        .toList();
                throw new UsageException("no input has the column " + RecordError.quote(name) + " that " + setting
                        + " names. Apart from ids and structures there "
                        + (present.isEmpty()
                                ? "is none."
                                : "are " + StringUtils.abbreviate(String.join(", ", present), 500) + "."));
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
        return new CellColumns(chosen.values().toArray(StructField[]::new), known);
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
