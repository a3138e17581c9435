package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.TextLines;
import dev.cliquemill.io.graph.EdgeHeaders.EdgeHeader;
import dev.cliquemill.io.table.Fields;
import dev.cliquemill.io.table.TableRow;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** An edge a line: two numbers or names, and perhaps a value, which is ignored. Every line must fit the layout. */
final class EdgeListReader {
    private static final int SAMPLE_LINES = 100;
    private static final int SAMPLE_CHARACTERS = 1 << 20;
    private static final int BYTES_PER_LINE = 64;
    private static final int MOST_LINES_OF_A_CELL = 50;
    private static final Pattern JOINED_ENDS = Pattern.compile("\\d++(--|->)\\d++");
    private static final Pattern ZERO_WEIGHT = Pattern.compile("['\"]weight['\"]: ?0(\\.0*)?[,}]");

    private final TextLines lines;
    private final GraphHints hints;
    private final Deque<EdgeLine> ahead = new ArrayDeque<>();
    private final EdgeListLayout layout;
    private final EdgeHeader header;
    private final int from;
    private final int to;

    /** That of the rows that start with no mark, as far as the sample shows. */
    private final int usualWidth;

    /** Among numbered edges, whatever starts with # or % is a comment. */
    private final boolean numbered;

    /** Whether an edge's second end starts with # or %, so that a first one may too. */
    private final boolean marksAreNames;

    /** Lines above the first edge that were taken for comments, and have the shape of an edge. */
    private final List<TableRow> doubtful = new ArrayList<>();

    private boolean inEdges;

    private EdgeListReader(TextLines lines, GraphHints hints) throws IOException {
        this.lines = lines;
        this.hints = hints;
        int filled = 0;
        for (long size = 0; filled < SAMPLE_LINES && size < SAMPLE_CHARACTERS && readAhead(); ) {
            size += ahead.getLast().text().length() + BYTES_PER_LINE;
            filled += ahead.getLast().isSurelyComment() ? 0 : 1;
        }
        if (ahead.isEmpty()) {
            throw BadRecordException.invalid(1, "the file is empty.");
        }
        this.layout = EdgeListLayout.of(List.copyOf(ahead), hints);
        this.header = layout.header();
        this.from = header.from();
        this.to = header.to();
        long above = header.line();
        ahead.removeIf(line -> line.number() <= above);
        List<List<String>> rows = new ArrayList<>();
        boolean marked = false;
        int width = Math.max(2, header.names().size());
        for (EdgeLine line : ahead) {
            List<String> cells = line.isSurelyComment()
                    ? List.of()
                    : (layout.bracketed() ? line.unbracketed() : line).cells(header.delimiter());
            if (cells.size() > Math.max(from, to)) {
                marked |= EdgeLine.hasMark(cells.get(Math.max(from, to)));
                if (!line.isMarked()) {
                    width = rows.isEmpty() ? EdgeLine.width(cells) : width;
                    rows.add(List.of(cells.get(from), cells.get(to)));
                }
            }
        }
        this.usualWidth = width;
        this.numbered = !rows.isEmpty() && rows.stream().allMatch(EdgeLine::isNumbered);
        this.marksAreNames = marked;
        this.inEdges = !header.names().isEmpty();
    }

    static GraphRecord read(TextLines lines, GraphHints hints, Origin origin, InputLimits limits) throws IOException {
        return new EdgeListReader(lines, hints).read(origin, limits);
    }

    private GraphRecord read(Origin origin, InputLimits limits) throws IOException {
        NamedEdges edges = new NamedEdges(limits);
        TableRow first = nextRow();
        if (first == null) {
            if (!header.named()) {
                throw BadRecordException.invalid(1, "the file has only comments.");
            }
            return edges.build(origin.noting(layout.describe(0)));
        }
        int width = EdgeLine.width(first.cells());
        int[] values = layout.valueColumns();
        EdgeListRivals rivals = new EdgeListRivals(layout, hints, first);
        boolean zeros = false;
        for (TableRow row = first; row != null; row = nextRow()) {
            rivals.see(row);
            if (!isEdge(row, width)) {
                rivals.checkNotLinked();
                throw BadRecordException.invalid(
                        row.line(),
                        RecordError.quote(String.join(String.valueOf(header.delimiter()), row.cells()))
                                + " is not an edge, and the file is in no other known format. Name the columns in a header such as 'src dst', or give `format`. See docs/inputs.md.");
            }
            if (layout.isBipartite()) {
                edges.edge("left " + row.cell(from), "right " + row.cell(to), row.line());
            } else {
                edges.edge(row.cell(from), row.cell(to), row.line());
            }
            zeros = zeros || hasZero(row, values);
        }
        GraphRecord.Parsed parsed = edges.build(origin.noting(layout.describe(width))
                .notingIf(marksAreNames && !numbered, "names may start with # or %")
                .notingIf(first.cell(2).startsWith("{"), "attributes ignored")
                .notingIf(zeros, IgnoredValues.ZEROS));
        rivals.check(edges.names(), parsed.graph(), zeros);
        for (TableRow row : doubtful) {
            if (edges.names().contains(row.cell(from)) || edges.names().contains(row.cell(to))) {
                throw commentOrEdge(row.line());
            }
        }
        return parsed;
    }

    private boolean hasZero(TableRow row, int[] values) {
        if (row.cells().size() <= 2 || row.cell(from).equals(row.cell(to))) {
            return false;
        }
        return row.cell(2).startsWith("{")
                ? ZERO_WEIGHT.matcher(String.join(" ", row.cells())).find()
                : Arrays.stream(values).anyMatch(column -> IgnoredValues.isZero(row.cell(column)));
    }

    /** Without names for them, rows of differing widths are lists of neighbors rather than edges with values. */
    private boolean isEdge(TableRow row, int firstWidth) throws BadRecordException {
        int columns = header.names().size();
        int width = EdgeLine.width(row.cells());
        if (columns > (header.delimiter() == ' ' ? 2 : 0) && width > columns) {
            throw BadRecordException.invalid(
                    row.line(),
                    "the row has " + width + " cells and the header " + columns
                            + ". Quote a cell that holds the delimiter.");
        }
        if (!layout.konect().isEmpty()) {
            return EdgeLine.isNumbered(row.cells());
        }
        boolean valuesFollow = width == 2
                || (EdgeLine.isValue(row.cell(2)) && (width == 3 || (hints.format() != null && columns == 0)));
        return (columns > 2 || (width == firstWidth && valuesFollow)) && isName(row.cell(from)) && isName(row.cell(to));
    }

    /** A piece of some other syntax is no name. A header that names the ends vouches for them. */
    private boolean isName(String cell) {
        if (NamedEdges.isNumber(cell)) {
            return true;
        }
        if (cell.isEmpty() || cell.chars().anyMatch(character -> character < ' ')) {
            return false;
        }
        return header.named()
                || hints.delimiter() != null
                || !(StringUtils.endsWithAny(cell, ",", ";", ":")
                        || cell.equals("{}")
                        || JOINED_ENDS.matcher(cell).matches()
                        || Stream.of("()", "[]", "{}")
                                .anyMatch(pair ->
                                        (cell.indexOf(pair.charAt(0)) < 0) != (cell.indexOf(pair.charAt(1)) < 0)));
    }

    private @Nullable TableRow nextRow() throws IOException {
        while (!ahead.isEmpty() || readAhead()) {
            EdgeLine line = ahead.remove();
            if (line.isMarked() && isComment(line)) {
                continue;
            }
            if (layout.bracketed() && !line.isBracketed()) {
                throw BadRecordException.invalid(line.number(), "this line is not in brackets, as those above it are.");
            }
            List<String> cells = cellsFrom(layout.bracketed() ? line.unbracketed() : line);
            // Files that were joined together have their header again.
            boolean headerAgain = cells.size() == header.names().size()
                    && !cells.isEmpty()
                    && header.names().get(0).equalsIgnoreCase(cells.get(0))
                    && header.names().equals(EdgeHeaders.normalized(cells));
            if (!cells.isEmpty() && !headerAgain) {
                inEdges = true;
                return new TableRow(line.number(), cells, null);
            }
        }
        return null;
    }

    /** A line such as "#red,blue" may be an edge, or one that has been commented out. */
    private boolean isComment(EdgeLine line) throws BadRecordException {
        List<String> cells = line.cells(header.delimiter());
        if (numbered
                || line.isSurelyComment()
                || EdgeLine.width(cells) != usualWidth
                || header.names().equals(EdgeHeaders.normalized(cells))) {
            return true;
        }
        if (marksAreNames || (inEdges && hints.format() != null)) {
            return false;
        }
        if (inEdges) {
            throw commentOrEdge(line.number());
        }
        if (doubtful.size() < SAMPLE_LINES) {
            doubtful.add(new TableRow(line.number(), cells, null));
        }
        return true;
    }

    private static BadRecordException commentOrEdge(long line) {
        return BadRecordException.invalid(
                line,
                "this line may be a comment or an edge. Put a blank behind a comment's mark, or a name in double quotes.");
    }

    /** In a column of notes, a quoted cell may run on into the next lines. */
    private List<String> cellsFrom(EdgeLine first) throws IOException {
        EdgeLine line = first;
        List<String> cells = line.cells(header.delimiter());
        for (int taken = 0; cells.isEmpty() && Fields.split(line.text(), header.delimiter()) == null; taken++) {
            boolean goesOn =
                    header.names().size() > 2 && taken < MOST_LINES_OF_A_CELL && (!ahead.isEmpty() || readAhead());
            // A stray quote must not swallow rows.
            if (!goesOn
                    || ahead.getFirst().cells(header.delimiter()).size()
                            >= header.names().size()) {
                throw BadRecordException.invalid(first.number(), "a quote is opened and never closed.");
            }
            line = new EdgeLine(
                    first.number(), line.text() + "\n" + ahead.remove().text());
            cells = line.cells(header.delimiter());
        }
        return cells;
    }

    private boolean readAhead() throws IOException {
        while (lines.next()) {
            String text = lines.text();
            if (!text.isBlank()) {
                return ahead.add(new EdgeLine(lines.number(), text));
            }
        }
        return false;
    }
}
