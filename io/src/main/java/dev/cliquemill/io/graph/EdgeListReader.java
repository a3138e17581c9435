package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.TextLines;
import dev.cliquemill.io.table.DelimitedText;
import dev.cliquemill.io.table.TableCursor;
import dev.cliquemill.io.table.TableRow;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** An edge a line: two numbers or names, and perhaps a value, which is ignored. */
final class EdgeListReader {
    private static final String STEM = "(node|vertex|gene|protein|atom|name|id|interactor)_?";
    private static final Pattern FROM =
            Pattern.compile("(src|source|from|tail)_?(node|vertex)?_?(id)?|" + STEM + "[1a]");
    private static final Pattern TO =
            Pattern.compile("(dst|dest|destination|target|to|head)_?(node|vertex)?_?(id)?|" + STEM + "[2b]");
    private static final Pattern GRAPH = Pattern.compile("(graph|network)_?(id|name)?");
    private static final Pattern VALUE_NAME = Pattern.compile("(?i)(edge.)?(w|weight|value|score|distance|cost)");
    private static final Pattern VALUE = Pattern.compile("[-+]?[\\d.,]+([eE][-+]?\\d+)?|\\{.*");
    private static final int MOST_TITLES = 4;

    private final TableCursor table;
    private final boolean headed;
    private final int from;
    private final int to;

    private EdgeListReader(TableCursor table) {
        this.table = table;
        this.headed = !table.header().isEmpty();
        this.from = headed ? column(table.header(), FROM) : 0;
        this.to = headed ? column(table.header(), TO) : 1;
    }

    static GraphRecord read(TextLines lines, Origin origin, InputLimits limits) throws IOException {
        return new EdgeListReader(DelimitedText.open(lines, EdgeListReader::isHeader, EdgeListReader::isEdge))
                .read(origin, limits);
    }

    /** Whether these normalized names include both ends of an edge. */
    static boolean isHeader(List<String> names) {
        return column(names, FROM) >= 0 && column(names, TO) >= 0;
    }

    private GraphRecord read(Origin origin, InputLimits limits) throws IOException {
        boolean unknownHeader = !headed
                && table.sample().stream().limit(1).anyMatch(row -> row.cells().contains(CollectionColumns.ID));
        if (unknownHeader || column(table.header(), GRAPH) >= 0) {
            throw BadRecordException.invalid(
                    0, "the table seems to hold several graphs. Name its columns graph_id, src and dst.");
        }
        int titles = headed ? 0 : countTitles();
        for (int i = 0; i < titles; i++) {
            table.rows().next();
        }
        NamedEdges edges = new NamedEdges(limits);
        TableRow first = table.rows().next();
        long rows = 0;
        long largestLater = 0;
        int width = first == null ? 0 : width(first);
        for (TableRow row = first; row != null; row = table.rows().next()) {
            check(row, width);
            edges.edge(row.cell(from), row.cell(to), row.line());
            if (rows++ > 0) {
                largestLater = Math.max(
                        largestLater, Math.max(NamedEdges.number(row.cell(from)), NamedEdges.number(row.cell(to))));
            }
        }
        if (!headed) {
            if (first == null) {
                throw BadRecordException.invalid(1, "the file has only comments.");
            }
            checkNotCounts(first, rows - 1, largestLater);
            checkNotEdgeTable(table.sample().subList(titles, table.sample().size()));
        }
        return edges.build(origin);
    }

    /** How many rows stand above the edges: a line of one cell, or any words above edges that are all numbers. */
    private int countTitles() throws BadRecordException {
        List<TableRow> sample = table.sample();
        int words =
                (int) sample.stream().takeWhile(row -> !isNumbered(row.cells())).count();
        List<TableRow> rest = sample.subList(words, sample.size());
        if (words > MOST_TITLES || rest.isEmpty() || !rest.stream().allMatch(row -> isNumbered(row.cells()))) {
            boolean title = sample.size() > 1
                    && table.delimiter() != ' '
                    && sample.get(0).cells().size() == 1;
            return title ? 1 : 0;
        }
        for (TableRow row : sample.subList(0, words)) {
            boolean shaped = row.cells().size() == rest.get(0).cells().size();
            if (row.flaw() != null
                    || NamedEdges.number(row.cell(0)) >= 0
                    || (shaped && NamedEdges.number(row.cell(1)) >= 0)) {
                throw BadRecordException.invalid(
                        row.line(),
                        "this line may be a title or an edge. Delete it, or put a header 'src dst' above the edges.");
            }
            if (shaped
                    && row.cells().size() > 2
                    && !VALUE_NAME.matcher(row.cell(2)).matches()) {
                throw BadRecordException.invalid(
                        row.line(), "it is not clear which columns are the ends of the edges. Name them src and dst.");
            }
        }
        return words;
    }

    /** Without a header, rows of differing widths are lists of neighbors rather than edges with values. */
    private void check(TableRow row, int width) throws BadRecordException {
        String flaw = row.flaw();
        if (flaw != null) {
            throw BadRecordException.invalid(row.line(), flaw);
        }
        boolean extra = table.header().size() <= 2
                && (width(row) != width
                        || width > 3
                        || (width == 3 && !VALUE.matcher(row.cell(2)).matches()));
        boolean binary = row.cells().stream().anyMatch(cell -> cell.chars().anyMatch(character -> character < ' '));
        if (row.cell(from).isEmpty() || row.cell(to).isEmpty() || extra || binary) {
            throw BadRecordException.invalid(
                    row.line(),
                    RecordError.quote(String.join(String.valueOf(table.delimiter()), row.cells()))
                            + " is not an edge, and the file is in no other known format. See docs/inputs.md, or give `format`.");
        }
    }

    /** The cells of a row, not counting the dictionary of attributes that networkx appends. */
    private static int width(TableRow row) {
        return row.cell(2).startsWith("{") ? 2 : row.cells().size();
    }

    /** Some writers start with the counts of vertices and edges, which looks just like an edge. */
    private static void checkNotCounts(TableRow first, long laterRows, long largestLater) throws BadRecordException {
        if (laterRows > 2
                && first.cells().size() == 2
                && NamedEdges.number(first.cell(1)) == laterRows
                && NamedEdges.number(first.cell(0)) >= largestLater) {
            throw BadRecordException.invalid(
                    first.line(),
                    "this line may be an edge, or count the vertices and edges. Delete it, or put a header 'src dst' above it.");
        }
    }

    private static void checkNotEdgeTable(List<TableRow> rows) throws BadRecordException {
        if (rows.stream()
                .allMatch(row -> NamedEdges.number(row.cell(0)) < 0 && isNumbered(List.of(row.cell(1), row.cell(2))))) {
            throw BadRecordException.invalid(
                    rows.get(0).line(),
                    "the first column may name a vertex or a graph. Add a header 'src dst weight' or 'graph_id src dst'.");
        }
    }

    private static boolean isEdge(List<String> cells) {
        return isNumbered(cells)
                || (cells.size() > 2
                        && !cells.get(0).startsWith("#")
                        && !cells.get(0).startsWith("%")
                        && (cells.size() == 3
                                ? VALUE.matcher(cells.get(2)).matches()
                                : cells.get(2).startsWith("{")));
    }

    private static boolean isNumbered(List<String> cells) {
        return cells.size() >= 2 && NamedEdges.number(cells.get(0)) >= 0 && NamedEdges.number(cells.get(1)) >= 0;
    }

    private static int column(List<String> names, Pattern pattern) {
        return names.stream()
                .filter(pattern.asMatchPredicate())
                .findFirst()
                .map(names::indexOf)
                .orElse(-1);
    }
}
