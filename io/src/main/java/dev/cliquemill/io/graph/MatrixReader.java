package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.TextLines;
import dev.cliquemill.io.table.TableCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * An adjacency matrix of 0 and 1, symmetric or with one triangle filled, counting from 0. Above it may stand titles, its size,
 * and a row of labels, with or without the same labels in a first column.
 */
final class MatrixReader {
    private static final int MOST_LINES_ABOVE = 10;
    private static final int ROWS_LOOKED_AT = 20;
    private static final int WIDEST_EDGE_TABLE = 200;

    private final TextLines lines;
    private final InputLimits limits;

    private MatrixReader(TextLines lines, InputLimits limits) {
        this.lines = lines;
        this.limits = limits;
    }

    /** Rows of four numbers or more are an edge list only under its header. Narrower ones must have a matrix's looks. */
    static boolean recognizes(FileHead head) {
        List<String> lines = new ArrayList<>(head.filled());
        if (head.cut()) {
            // The last line may end inside a cell.
            String last = lines.remove(lines.size() - 1);
            int end = StringUtils.lastIndexOfAny(last, " ", "\t", ",", ";");
            String kept = end < 0 ? last : last.substring(0, end);
            lines.add(
                    StringUtils.countMatches(kept, '"') % 2 == 0 ? kept : StringUtils.substringBeforeLast(kept, "\""));
        }
        List<MatrixRow> all = lines.stream()
                .filter(line -> !MatrixRow.isBlankOrComment(line))
                .limit(ROWS_LOOKED_AT)
                .map(line -> MatrixRow.of(line, 0))
                .toList();
        if (head.cut()
                && all.size() <= MOST_LINES_ABOVE
                && all.stream().anyMatch(row -> row.width() > WIDEST_EDGE_TABLE)) {
            // The labels of a large matrix may fill all that was looked at.
            return true;
        }
        List<MatrixRow> rows = all.stream().dropWhile(row -> !row.holdsValues()).toList();
        List<MatrixRow> above = all.subList(0, all.size() - rows.size());
        if (rows.size() > 1 && rows.get(0).isSizeOf(rows.get(1))) {
            rows = rows.subList(1, rows.size());
        }
        if (rows.isEmpty() || above.size() > MOST_LINES_ABOVE) {
            return false;
        }
        boolean wide =
                rows.stream().limit(3).anyMatch(row -> row.width() > 3 && row.holdsValues() && !isCount(row, all));
        boolean corner =
                !above.isEmpty() && above.get(above.size() - 1).cells().get(0).isEmpty();
        boolean bits = rows.stream()
                .flatMap(row -> row.cells().stream().skip(wide || corner ? 1 : 0))
                .allMatch(MatrixRow::isBit);
        if (above.stream()
                .anyMatch(row -> EdgeHeaders.namesEnds(
                        row.cells().stream().map(TableCursor::normalize).toList()))) {
            return wide && bits && rows.size() > 2;
        }
        int width = rows.get(0).width();
        if (wide || rows.stream().anyMatch(row -> row.width() != width)) {
            // Rows of other values that outnumber their cells are edges with further columns, if they are anything.
            return wide && (bits || rows.size() <= width + 1);
        }
        return bits ? rows.size() == width || (width == 3 && rows.size() == 2) : isWeightedTriple(rows);
    }

    /** A count such as 1000 above an edge list is no row of digits. */
    private static boolean isCount(MatrixRow row, List<MatrixRow> all) {
        return MatrixRow.isDigits(row.text()) && all.get(all.size() - 1).width() == 2 && all.size() > 2;
    }

    private static boolean isWeightedTriple(List<MatrixRow> rows) {
        return rows.size() == 3
                && rows.get(0).width() == 3
                && IntStream.range(0, 9)
                        .allMatch(i -> rows.get(i / 3)
                                .cells()
                                .get(i % 3)
                                .equals(
                                        i / 3 == i % 3
                                                ? rows.get(0).cells().get(0)
                                                : rows.get(i % 3).cells().get(i / 3)));
    }

    static GraphRecord read(TextLines lines, Origin origin, InputLimits limits) throws IOException {
        return new MatrixReader(lines, limits).read(origin);
    }

    private GraphRecord read(Origin origin) throws IOException {
        List<String> header = List.of();
        MatrixRow row = nextRow();
        for (int above = 0; row != null && above <= MOST_LINES_ABOVE; above++) {
            boolean labeled = row.width() > 1 && !MatrixRow.isValue(row.cells().get(0));
            if (row.holdsValues() && (!labeled || !header.isEmpty())) {
                return readRows(header, row, origin);
            }
            MatrixRow next = nextRow();
            boolean fits = next != null
                    && next.delimiter() == row.delimiter()
                    && row.width() > 1
                    && (row.width() == next.width() || row.width() == next.width() - 1);
            header = fits ? row.cells() : List.of();
            row = next;
        }
        throw lines.invalid("there are no rows of 0 and 1.");
    }

    private GraphRecord readRows(List<String> header, MatrixRow first, Origin origin) throws IOException {
        MatrixRow row = first;
        MatrixRow next = nextRow();
        if (next != null && first.isSizeOf(next)) {
            row = next;
            next = nextRow();
        }
        int skipped = hasRowLabels(header, row) ? 1 : 0;
        EdgeCollector edges = new EdgeCollector(row.width() - skipped, limits, row.line());
        int size = edges.vertexCount();
        List<String> labels = new ArrayList<>(header.subList(Math.max(0, header.size() - size), header.size()));
        if (!header.isEmpty() && labels.size() != size) {
            throw BadRecordException.invalid(
                    row.line(), "there are " + labels.size() + " labels for " + size + " columns.");
        }
        long above = 0;
        long below = 0;
        for (int u = 0; u < size; u++, row = next, next = nextRow()) {
            if (row == null) {
                throw lines.invalid("the matrix has " + u + " of " + size + " rows. It was probably cut short.");
            }
            if (row.width() != size + skipped) {
                throw BadRecordException.invalid(
                        row.line(),
                        "the row has " + (row.width() - skipped) + " values, and the first has " + size + ".");
            }
            if (skipped == 1) {
                labels.set(u, label(row, labels.get(u), u));
            }
            for (int v = 0; v < size; v++) {
                if (isEdge(row, v + skipped)) {
                    edges.add(u, v, row.line());
                    above += u < v ? 1 : 0;
                    below += u > v ? 1 : 0;
                }
            }
        }
        if (row != null) {
            throw BadRecordException.invalid(
                    row.line(),
                    "the matrix has more rows than its " + size
                            + " columns. For an edge list, add a header 'src dst'.");
        }
        GraphRecord.Parsed parsed = edges.build(
                origin.noting("matrix")
                        .notingIf(!header.isEmpty(), skipped == 1 ? "labels above and beside it" : "labels above it")
                        .notingIf((above == 0) != (below == 0), "one triangle filled"),
                new Vertices(null, header.isEmpty() ? null : labels.toArray(String[]::new), null, null));
        if (above > 0 && below > 0 && (above != below || above != parsed.graph().edgeCount())) {
            throw BadRecordException.invalid(0, "the matrix is not symmetric, so it is no undirected graph.");
        }
        return parsed;
    }

    private static boolean hasRowLabels(List<String> header, MatrixRow row) {
        return !header.isEmpty()
                && (header.get(0).isEmpty()
                        || header.size() < row.width()
                        || !MatrixRow.isValue(row.cells().get(0))
                        || (row.cells().get(0).equals(header.get(1)) && !MatrixRow.isValue(header.get(0))));
    }

    /** The row's label, which must be its column's. R calls the unnamed column of row 1 V1 or X1. */
    private static String label(MatrixRow row, String ofColumn, int index) throws BadRecordException {
        String own = row.cells().get(0);
        if (!own.equalsIgnoreCase(ofColumn) && !ofColumn.equals("V" + (index + 1)) && !ofColumn.equals("X" + own)) {
            throw BadRecordException.invalid(
                    row.line(), "the row " + RecordError.quote(own) + " is not in the order of the columns.");
        }
        return own;
    }

    private static boolean isEdge(MatrixRow row, int column) throws BadRecordException {
        String cell = row.cells().get(column);
        double value = MatrixRow.value(cell, row.line());
        if (value != 0 && value != 1) {
            throw BadRecordException.invalid(
                    row.line(),
                    RecordError.quote(cell) + " is neither 0 nor 1. Say which values are edges, and write those as 1.");
        }
        return value == 1;
    }

    private @Nullable MatrixRow nextRow() throws IOException {
        while (lines.next()) {
            String line = lines.text();
            if (!MatrixRow.isBlankOrComment(line)) {
                if (MatrixRow.isDigits(line)) {
                    limits.checkVertices(line.strip().length(), lines.number());
                }
                return MatrixRow.of(line, lines.number());
            }
        }
        return null;
    }
}
