package dev.cliquemill.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cell or data field that is neither a record's id nor its structure.
 *
 * @param column as the input spells it
 * @param text empty if there is no value
 * @param type the column's Spark type as JSON, if the input has types
 * @param value of that type
 */
public record OtherCell(
        String column,
        String text,
        @Nullable String type,
        @Nullable Object value) {
    public OtherCell(String column, String text) {
        this(column, text, null, null);
    }

    /** The column's name in the one spelling by which columns are compared. */
    public String key() {
        return TableCursor.normalize(column);
    }

    /** The same column without a value. */
    public OtherCell emptied() {
        return new OtherCell(column, "", type, null);
    }

    /** A name that comes again gets its count behind it, as in {@code price_2}. */
    public static List<OtherCell> withDistinctNames(Stream<OtherCell> cells) {
        Set<String> taken = new HashSet<>();
        List<OtherCell> distinct = new ArrayList<>();
        cells.forEachOrdered(cell -> {
            OtherCell named = cell;
            for (int count = 2; !taken.add(named.key()); count++) {
                named = new OtherCell(cell.column + "_" + count, cell.text, cell.type, cell.value);
            }
            distinct.add(named);
        });
        return distinct;
    }

    /** What some cells say, for a hash. */
    public static String content(List<OtherCell> cells) {
        return cells.stream().map(cell -> "\0" + cell.column + "\0" + cell.text).collect(Collectors.joining());
    }
}
