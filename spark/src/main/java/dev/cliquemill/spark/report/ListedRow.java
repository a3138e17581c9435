package dev.cliquemill.spark.report;

import dev.cliquemill.io.fs.ValueText;
import dev.cliquemill.spark.engine.Printable;
import dev.cliquemill.spark.operation.ReportKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * What the page shows of a row that was searched.
 *
 * @param id the graph, the group or the query
 * @param found the objective that {@code bound} limits: clique size or weight, common bonds, or matched points
 * @param size vertices, common atoms, members, or the product of the two numbers of points
 * @param cells a hit's values in the user's columns
 * @param points the first matched points of an alignment
 */
record ListedRow(
        String id,
        @Nullable String target,
        String status,
        @Nullable String algorithm,
        double millis,
        @Nullable Long nodes,
        @Nullable Long found,
        @Nullable Long bound,
        @Nullable Long size,
        @Nullable Double density,
        @Nullable Double similarity,
        @Nullable Double rmsd,
        @Nullable Boolean mirrored,
        @Nullable String points,
        @Nullable List<@Nullable String> cells)
        implements Comparable<ListedRow> {

    private static final int LONGEST_TEXT = 300;
    private static final int LONGEST_CELL = 40;
    private static final int MOST_POINTS = 20;
    private static final Comparator<ListedRow> ORDER = Comparator.comparing(ListedRow::id)
            .thenComparing(item -> Objects.toString(item.target))
            .thenComparing(item -> Objects.toString(item.algorithm))
            .thenComparingDouble(ListedRow::millis);

    /** {@code columns} are those of the user's that it is to have. */
    static ListedRow of(Row row, ReportKind kind, List<String> columns) {
        boolean pair = kind.hasPairs();
        boolean aligned = kind == ReportKind.ALIGN;
        return new ListedRow(
                text(row.getAs(kind.idColumn())),
                pair ? text(row.getAs("target_id")) : null,
                row.getAs("status"),
                row.getAs("algorithm"),
                row.getAs("solve_millis"),
                row.getAs("nodes"),
                found(row, kind),
                row.getAs("upper_bound"),
                size(row, kind),
                pair || kind == ReportKind.CORE ? null : row.getAs("density"),
                pair ? row.getAs("similarity") : null,
                aligned ? row.getAs("rmsd") : null,
                aligned ? row.getAs("mirrored") : null,
                aligned ? points(row) : null,
                columns.isEmpty() ? null : cells(row, columns));
    }

    /** A value of the user's, as a short text. */
    static @Nullable String cell(@Nullable Object value) {
        return value == null ? null : text(StringUtils.abbreviate(ValueText.of(value), LONGEST_CELL));
    }

    /** A user's text, cut to a length that keeps the page small, with control characters spelled out. */
    static String text(@Nullable String text) {
        return text == null ? "" : Printable.of(StringUtils.abbreviate(text, LONGEST_TEXT));
    }

    static @Nullable Long found(Row row, ReportKind kind) {
        return number(row, kind.foundColumn());
    }

    @Override
    public int compareTo(ListedRow other) {
        return ORDER.compare(this, other);
    }

    private static List<@Nullable String> cells(Row row, List<String> columns) {
        List<@Nullable String> cells = new ArrayList<>();
        columns.forEach(name -> cells.add(cell(row.getAs(name))));
        return cells;
    }

    private static @Nullable Long size(Row row, ReportKind kind) {
        long product = 1;
        for (String column : kind.sizeColumns()) {
            Long factor = number(row, column);
            if (factor == null) {
                return null;
            }
            product *= factor;
        }
        return product;
    }

    private static @Nullable Long number(Row row, String column) {
        Number number = row.getAs(column);
        return number == null ? null : number.longValue();
    }

    private static @Nullable String points(Row row) {
        int column = row.fieldIndex("point_pairs");
        if (row.isNullAt(column)) {
            return null;
        }
        List<Row> pairs = row.getList(column);
        return text(pairs.stream()
                .limit(MOST_POINTS)
                .map(pair -> pair.getString(0) + " = " + pair.getString(1))
                .collect(Collectors.joining(", ", "", pairs.size() > MOST_POINTS ? ", ..." : "")));
    }
}
