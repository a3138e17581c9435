package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.table.TableCursor;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Finds the header of an edge list among its first lines. */
final class EdgeHeaders {
    private static final String STEM = "(node|vertex|gene|protein|atom|name|id|interactor)_?";
    private static final Pattern FROM =
            Pattern.compile("(src|source|from|tail)_?(node|vertex)?_?(id)?|" + STEM + "[1a]");
    private static final Pattern TO =
            Pattern.compile("(dst|dest|destination|target|to|head)_?(node|vertex)?_?(id)?|" + STEM + "[2b]");

    /** What R, pandas, Spark, Polars and spreadsheets call columns that nobody has named, and what textbooks call the ends. */
    private static final Pattern STOCK_PAIR =
            Pattern.compile("(v|x|var|_c|col_?|column_?|field_?|)(0,\\1[1]|1,\\1[2])|u,v|i,j");

    private static final Pattern STOCK_THIRD = Pattern.compile("(v|x|var|_c|col_?|column_?|field_?|)[23]");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int MOST_LINES_ABOVE = 60;
    private static final int MOST_TITLES = 4;

    /** How to say what a first line is. */
    static final String CURE = "Give `header`, or put a line 'src dst' above the edges.";

    /**
     * What stands above the edges.
     *
     * @param line the last line that is not part of the edges, or 0
     * @param names normalized, with an empty one above row names; none if there are only titles
     * @param named whether the names say which columns are the ends
     */
    record EdgeHeader(char delimiter, long line, List<String> names, boolean named) {
        int from() {
            return named ? column(names, FROM) : hasRowNames() ? 1 : 0;
        }

        int to() {
            return named ? column(names, TO) : from() + 1;
        }

        boolean hasRowNames() {
            return !names.isEmpty() && names.get(0).isEmpty();
        }
    }

    private final List<EdgeLine> sample;
    private final GraphHints hints;

    EdgeHeaders(List<EdgeLine> sample, GraphHints hints) {
        this.sample = sample;
        this.hints = hints;
    }

    /** Whether these normalized names include both ends of an edge. */
    static boolean namesEnds(List<String> names) {
        return column(names, FROM) >= 0 && column(names, TO) >= 0;
    }

    static List<String> normalized(List<String> cells) {
        return cells.stream().map(TableCursor::normalize).toList();
    }

    /** Whether two names differ only in their digits, or are single letters. */
    static boolean areAlike(String one, String other) {
        return (one.length() == 1
                        && other.length() == 1
                        && Character.isLetter(one.charAt(0))
                        && Character.isLetter(other.charAt(0)))
                || DIGITS.matcher(one)
                        .replaceAll("0")
                        .equals(DIGITS.matcher(other).replaceAll("0"));
    }

    /** The first line that names both ends, with only titles above it. */
    @Nullable
    EdgeHeader findNamed(List<Character> delimiters) throws BadRecordException {
        for (int i = 0; i < Math.min(sample.size(), MOST_LINES_ABOVE); i++) {
            for (char delimiter : delimiters) {
                List<String> names = names(i, delimiter);
                if (namesEnds(names) && !isTitle(i, delimiter, names) && !isEdge(i, delimiter, names)) {
                    return new EdgeHeader(delimiter, sample.get(i).number(), withRowNames(i, delimiter, names), true);
                }
            }
        }
        return null;
    }

    /** For a list whose header, if it has one, does not name the ends. */
    EdgeHeader findOther(char delimiter) throws BadRecordException {
        int[] indexes = IntStream.range(0, sample.size())
                .filter(i -> !sample.get(i).isMarked()
                        && !sample.get(i).cells(delimiter).isEmpty())
                .toArray();
        List<List<String>> rows = rows(0, sample.size(), delimiter);
        if (rows.isEmpty()) {
            return new EdgeHeader(delimiter, 0, List.of(), false);
        }
        int words =
                (int) rows.stream().takeWhile(row -> !EdgeLine.isNumbered(row)).count();
        boolean numbered = words <= MOST_TITLES
                && words < rows.size()
                && rows.stream().skip(words).allMatch(row -> EdgeLine.isNumbered(row) || rows.indexOf(row) < words);
        int titles = numbered
                ? Math.max(0, words - 1)
                : rows.size() > 1 && delimiter != ' ' && rows.get(0).size() == 1 ? 1 : 0;
        int at = indexes[titles];
        List<String> first = rows.get(titles);
        List<String> names = withRowNames(at, delimiter, normalized(first));
        boolean rowNames =
                names.size() > 2 && names.get(0).isEmpty() && countsRows(rows.subList(titles + 1, rows.size()), false);
        if (hints.header() != null || rowNames) {
            // numpy writes its header as a comment.
            return at > 0 && numbered && words == 0 && names(at - 1, delimiter).size() == first.size()
                    ? unnamed(at - 1, delimiter, names(at - 1, delimiter))
                    : unnamed(at, delimiter, names);
        }
        if (numbered && words > 0) {
            int width = rows.get(words).size();
            Set<String> seen = new HashSet<>();
            for (int i = 0; i < words; i++) {
                List<String> row = rows.get(i);
                boolean mayBeEdge = row.size() == width
                        && row.stream()
                                .limit(2)
                                .anyMatch(cell ->
                                        NamedEdges.number(StringUtils.strip(cell, "()[]'")) >= 0 || !seen.add(cell));
                if (NamedEdges.number(row.get(0)) >= 0 || mayBeEdge) {
                    throw BadRecordException.invalid(
                            sample.get(indexes[i]).number(), "this line may be a title or an edge. " + CURE);
                }
            }
            return first.size() == width
                    ? unnamed(at, delimiter, names)
                    : new EdgeHeader(delimiter, sample.get(at).number(), List.of(), false);
        }
        if (!numbered && isStockHeader(at, delimiter, first, rows.subList(titles + 1, rows.size()))) {
            return unnamed(at, delimiter, names);
        }
        return new EdgeHeader(
                delimiter, titles == 0 ? 0 : sample.get(indexes[titles - 1]).number(), List.of(), false);
    }

    /** The ends come first, so whatever follows them must be a value. */
    private EdgeHeader unnamed(int at, char delimiter, List<String> names) throws BadRecordException {
        EdgeHeader header = new EdgeHeader(delimiter, sample.get(at).number(), names, false);
        if (hints.format() == null && !names.stream().skip(header.to() + 1).allMatch(EdgeHeaders::isValueName)) {
            throw BadRecordException.invalid(
                    header.line, "it is not clear which columns are the ends of the edges. Name them src and dst.");
        }
        return header;
    }

    /** Above named vertices, a line such as "V1,V2" is a header unless the vertices have such names too. */
    private boolean isStockHeader(int at, char delimiter, List<String> cells, List<List<String>> below)
            throws BadRecordException {
        if (cells.size() < 2 || below.isEmpty()) {
            return false;
        }
        List<String> names = normalized(cells);
        if (names.size() == 3
                && IgnoredValues.isName(names.get(2))
                && below.stream().allMatch(row -> row.size() == 3 && EdgeLine.isValue(row.get(2)))) {
            return true;
        }
        if (!STOCK_PAIR.matcher(names.get(0) + "," + names.get(1)).matches()
                || !names.stream().skip(2).allMatch(EdgeHeaders::isValueName)) {
            return false;
        }
        boolean alike = below.stream()
                .filter(row -> !row.equals(cells))
                .flatMap(row -> row.stream().limit(2))
                .anyMatch(name -> areAlike(name, cells.get(0)));
        if (alike && sample.get(at).text().startsWith("\"V1\"" + delimiter + "\"V2\"")) {
            throw headerOrEdge(sample.get(at).number());
        }
        return !alike;
    }

    static BadRecordException headerOrEdge(long line) {
        return BadRecordException.invalid(line, "this line may be a header or an edge. " + CURE);
    }

    /** "Edges from A to B" passes for a header, unless another header or shorter rows follow. */
    private boolean isTitle(int at, char delimiter, List<String> names) {
        if (at + 1 < sample.size()
                && delimiter == ' '
                && !sample.get(at + 1).isMarked()
                && EdgeListLayout.DELIMITERS.stream()
                        .map(other -> names(at + 1, other))
                        .anyMatch(next -> namesEnds(next) && !next.equals(names))) {
            return true;
        }
        List<List<String>> below = rows(at + 1, sample.size(), delimiter);
        int needed = delimiter == ' ' ? names.size() : 2;
        return !below.isEmpty()
                && below.stream().limit(3).allMatch(row -> row.size() < needed)
                && (delimiter == ' ' || sample.get(at).isMarked());
    }

    /** Vertices too may be called "source" and "target", or "node1" and "node2". */
    private boolean isEdge(int at, char delimiter, List<String> names) throws BadRecordException {
        List<List<String>> above = rows(0, at, delimiter).stream()
                .filter(row -> row.size() == names.size())
                .toList();
        List<String> later = rows(at, sample.size(), delimiter).stream()
                .flatMap(List::stream)
                .toList();
        if (above.size() > 1
                || above.stream()
                        .anyMatch(row ->
                                EdgeLine.isNumbered(row) || later.contains(row.get(0)) || later.contains(row.get(1)))) {
            return true;
        }
        if (hints.header() != null || sample.get(at).isMarked()) {
            return false;
        }
        if (names.size() > 2) {
            return EdgeLine.width(names) == 2 || (names.size() == 3 && EdgeLine.isValue(names.get(2)));
        }
        String from = names.get(column(names, FROM));
        Pattern sibling =
                Pattern.compile(Pattern.quote(StringUtils.chop(from)) + (from.endsWith("1") ? "\\d+" : "[a-z]"));
        if (StringUtils.endsWithAny(from, "1", "a")
                && rows(0, sample.size(), delimiter).stream()
                        .map(EdgeHeaders::normalized)
                        .anyMatch(row -> !row.equals(names) && row.stream().anyMatch(sibling.asMatchPredicate()))) {
            if (above.isEmpty()) {
                throw headerOrEdge(sample.get(at).number());
            }
            return true;
        }
        return false;
    }

    /** R's write.table starts each row with a name that has no cell in the header. Only its quotes tell that from a value. */
    private List<String> withRowNames(int at, char delimiter, List<String> names) throws BadRecordException {
        List<List<String>> below = rows(at + 1, sample.size(), delimiter);
        if (names.size() < 2
                || below.isEmpty()
                || !below.stream().allMatch(row -> EdgeLine.width(row) == names.size() + 1)) {
            return names;
        }
        boolean quoted = sample.stream()
                .skip(at)
                .allMatch(line -> line.isMarked() || line.text().startsWith("\""));
        if (quoted && below.stream().map(row -> row.get(0)).distinct().count() == below.size()) {
            return Stream.concat(Stream.of(""), names.stream()).toList();
        }
        if (hints.format() == null && !sample.get(at).isMarked() && below.size() > 1 && countsRows(below, true)) {
            throw BadRecordException.invalid(
                    sample.get(at).number(),
                    "the rows have a cell more than this line, and their first may number them. Name every column.");
        }
        return names;
    }

    /** Whether each row starts with a number, and perhaps with a larger one than the row before. */
    private static boolean countsRows(List<List<String>> rows, boolean ascending) {
        long[] numbers =
                rows.stream().mapToLong(row -> NamedEdges.number(row.get(0))).toArray();
        return IntStream.range(0, numbers.length)
                .allMatch(i -> numbers[i] > (ascending && i > 0 ? numbers[i - 1] : -1));
    }

    /** The cells of these lines of the sample, without comments and empty rows. */
    private List<List<String>> rows(int from, int to, char delimiter) {
        return sample.subList(from, to).stream()
                .filter(line -> !line.isMarked())
                .map(line -> line.cells(delimiter))
                .filter(cells -> !cells.isEmpty())
                .toList();
    }

    private List<String> names(int at, char delimiter) {
        String text = sample.get(at).text();
        boolean comment = StringUtils.startsWithAny(text, "# ", "% ");
        return normalized(new EdgeLine(0, comment ? text.substring(2) : text).cells(delimiter));
    }

    private static boolean isValueName(String name) {
        return IgnoredValues.isName(name) || STOCK_THIRD.matcher(name).matches();
    }

    private static int column(List<String> names, Pattern pattern) {
        return names.stream()
                .filter(pattern.asMatchPredicate())
                .findFirst()
                .map(names::indexOf)
                .orElse(-1);
    }
}
