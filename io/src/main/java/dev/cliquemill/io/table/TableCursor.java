package dev.cliquemill.io.table;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.parquet.ParquetFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/**
 * An open table.
 *
 * @param header the column names, as {@link #normalize} spells them; empty if there are none
 * @param spelled the same names, as the table has them
 * @param sample the first rows of a text file, which {@code rows} also gives
 * @param delimiter of a text file, where a space stands for any run of blanks; otherwise 0
 * @param layout how the rows were found, in words
 */
public record TableCursor(
        List<String> header,
        List<String> spelled,
        List<TableRow> sample,
        char delimiter,
        String layout,
        Cursor<TableRow> rows) {
    private static final Pattern GAP = Pattern.compile("[\\s\\u00a0-]+");

    /** One spelling for {@code Query ID}, {@code #query-id} and {@code query_id}. */
    public static String normalize(String name) {
        String bare = StringUtils.stripStart(name, "# \t").strip();
        return GAP.matcher(bare.toLowerCase(Locale.ROOT)).replaceAll("_");
    }

    /** Its rows are numbered on from {@code rowsBefore}. */
    public static TableCursor of(ParquetFile file, long rowsBefore) {
        StructType schema = file.schema();
        return of(schema, file.rows(schema), rowsBefore);
    }

    public static TableCursor of(StructType schema, Iterator<Row> rows) {
        return of(schema, () -> rows.hasNext() ? rows.next() : null, 0);
    }

    static TableCursor of(StructType schema, Cursor<Row> rows, long rowsBefore) {
        TypedRows typed = new TypedRows(List.of(schema.fields()), rows, rowsBefore);
        return new TableCursor(typed.header(), List.of(schema.fieldNames()), List.of(), '\0', "typed columns", typed);
    }

    /** Whether the column's type is one for measured values: fractions, or true and false. */
    public boolean hasMeasuredType(int column) {
        return rows instanceof TypedRows typed && typed.isMeasured(column);
    }

    /**
     * A row's cells outside some columns. Of a column without a name, only one with a value counts. Those of a row with a
     * flaw are empty.
     */
    public List<OtherCell> otherCells(TableRow row, int... taken) {
        return OtherCell.withDistinctNames(IntStream.range(
                        0, header.isEmpty() && row.flaw() == null ? row.cells().size() : header.size())
                .filter(column -> !ArrayUtils.contains(taken, column)
                        && (isNamed(column) || !row.cell(column).isEmpty()))
                .mapToObj(column -> rows instanceof TypedRows typed && typed.type(column) != null
                        ? new OtherCell(
                                name(column),
                                row.cell(column),
                                typed.type(column),
                                row.values().get(column))
                        : new OtherCell(name(column), row.cell(column)))
                .map(cell -> row.flaw() == null ? cell : cell.emptied()));
    }

    /** As the table spells it, or as in {@code column_3}. */
    public String name(int column) {
        return isNamed(column)
                ? StringUtils.stripStart(spelled.get(column), "# \t").strip()
                : "column_" + (column + 1);
    }

    public boolean isNamed(int column) {
        return column < header.size() && !header.get(column).isEmpty();
    }

    /** The table as if a column had no name. */
    public TableCursor withoutName(int column) {
        List<String> rest = new ArrayList<>(header);
        rest.set(column, "");
        return new TableCursor(rest, spelled, sample, delimiter, layout, rows);
    }

    /** The median number of cells in the sampled rows, or 0 if there are none. */
    public int usualWidth() {
        return sample.stream()
                .mapToInt(row -> row.cells().size())
                .sorted()
                .skip(sample.size() / 2)
                .findFirst()
                .orElse(0);
    }

    /** The position of the first of these names that the header has, or -1. */
    public int column(String... names) {
        return Arrays.stream(names)
                .mapToInt(name -> header.indexOf(normalize(name)))
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** The position of a column that must be there, once. It is then {@link #used}. */
    public int required(String name) throws IOException {
        int column = column(name);
        if (column < 0) {
            throw BadRecordException.invalid(
                    0,
                    "there is no column '" + name + "'"
                            + (header.isEmpty() ? " in any header line." : " among " + header + "."));
        }
        if (header.lastIndexOf(normalize(name)) != column) {
            throw BadRecordException.invalid(0, "two columns are named '" + name + "'. Rename one.");
        }
        return used(column);
    }

    /**
     * Returns the position of a column that records are made of, whose type must therefore be readable. A row whose
     * value in it is too large to be an exact id has a flaw.
     */
    public int used(int column) throws BadRecordException {
        if (rows instanceof TypedRows typed && column < header.size()) {
            typed.need(column);
        }
        return column;
    }
}
