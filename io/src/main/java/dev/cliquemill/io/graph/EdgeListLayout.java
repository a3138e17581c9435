package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.graph.EdgeHeaders.EdgeHeader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * How an edge list is written, as its first lines show.
 *
 * @param konect the kind of network that KONECT's first line gives, or an empty text
 * @param bracketed whether each line is a tuple or a list, as Python prints them
 */
record EdgeListLayout(EdgeHeader header, String konect, boolean bracketed) {
    /** A tie goes to the earlier one, which is less likely to be part of a cell. */
    static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|', ' ');

    private static final Pattern KONECT = Pattern.compile("%\\s*(sym|asym|bip)\\s+(\\w+)\\s*");
    private static final Pattern GRAPH = Pattern.compile("(graph|network)_?(id|name)?");
    private static final Pattern ROW_ID = Pattern.compile("|(edge_?)?(id|index|key|row)|unnamed.*");

    static boolean isKonect(String firstLine) {
        return KONECT.matcher(firstLine).matches();
    }

    static EdgeListLayout of(List<EdgeLine> lines, GraphHints hints) throws BadRecordException {
        Matcher konect = KONECT.matcher(lines.get(0).text());
        if (konect.matches()) {
            if (konect.group(2).equals("dynamic")) {
                throw BadRecordException.invalid(
                        1, "a dynamic KONECT network also removes edges. Write the edges of one moment.");
            }
            return new EdgeListLayout(new EdgeHeader(' ', 0, List.of(), false), konect.group(1), false);
        }
        boolean bracketed = lines.stream().anyMatch(EdgeLine::isBracketed)
                && lines.stream().allMatch(line -> line.isMarked() || line.isBracketed());
        List<EdgeLine> sample =
                bracketed ? lines.stream().map(EdgeLine::unbracketed).toList() : lines;
        Character given = hints.delimiter();
        EdgeHeaders headers = new EdgeHeaders(sample, hints);
        boolean none = Boolean.FALSE.equals(hints.header());
        EdgeHeader header = none ? null : headers.findNamed(given == null ? DELIMITERS : List.of(given));
        if (header == null) {
            char delimiter = given == null ? delimiter(sample) : given;
            if (!none && sample.get(0).cells(delimiter).contains(CollectionColumns.ID)) {
                throw severalGraphs();
            }
            header = none ? new EdgeHeader(delimiter, 0, List.of(), false) : headers.findOther(delimiter);
        }
        if (header.named() && header.names().stream().anyMatch(GRAPH.asMatchPredicate())) {
            throw severalGraphs();
        }
        return new EdgeListLayout(header, "", bracketed);
    }

    static String describe(char delimiter) {
        return switch (delimiter) {
            case '\t' -> "tabs";
            case ';' -> "semicolons";
            case ',' -> "commas";
            case '|' -> "bars";
            case ' ' -> "blanks";
            default -> "split at '" + delimiter + "'";
        };
    }

    /** {@code width} is that of the rows. */
    String describe(int width) {
        List<String> names = header.names();
        List<String> parts = new ArrayList<>(List.of(konect.isEmpty() ? "edge list" : "KONECT edge list"));
        parts.add(describe(header.delimiter()) + (bracketed ? " within brackets" : ""));
        parts.add(
                !names.isEmpty()
                        ? "header on line " + header.line()
                        : header.line() > 0 ? "title down to line " + header.line() : "no header");
        if (header.named()) {
            parts.add("ends from '" + names.get(header.from()) + "' and '" + names.get(header.to()) + "'");
        }
        int others = Math.max(width, names.size()) - 2;
        if (header.hasRowNames()) {
            parts.add("row names ignored");
            others--;
        }
        if (others > 0) {
            parts.add(
                    others == 1 && header.from() + header.to() == 1 ? "third column ignored" : "other columns ignored");
        }
        if (isBipartite() || konect.equals("asym")) {
            parts.add(isBipartite() ? "each column numbers its own vertices" : Origin.DIRECTIONS_DROPPED);
        }
        return String.join(", ", parts);
    }

    boolean isBipartite() {
        return konect.equals("bip");
    }

    /** The columns in which a zero may mean that there is no edge. */
    int[] valueColumns() {
        List<String> names = header.names();
        return names.size() <= 2
                ? new int[] {2}
                : IntStream.range(0, names.size())
                        .filter(i -> i != header.from()
                                && i != header.to()
                                && !ROW_ID.matcher(names.get(i)).matches())
                        .toArray();
    }

    /** Takes the delimiter that divides the most lines. A line that then looks like an edge counts threefold. */
    private static char delimiter(List<EdgeLine> sample) throws BadRecordException {
        boolean allMarked = sample.stream().allMatch(EdgeLine::isMarked);
        List<EdgeLine> lines = sample.stream()
                .filter(line -> allMarked ? !line.isSurelyComment() : !line.isMarked())
                .toList();
        char best = ' ';
        int most = 0;
        for (char delimiter : DELIMITERS) {
            int score = lines.stream()
                    .map(line -> line.cells(delimiter))
                    .filter(cells -> cells.size() > 1)
                    .mapToInt(cells -> looksLikeEdge(cells) ? 3 : 1)
                    .sum();
            if (score > most) {
                most = score;
                best = delimiter;
            }
        }
        if (best == ' '
                && most > 0
                && lines.stream()
                        .allMatch(line -> line.cells('\t').size() == 2 && !EdgeLine.isNumbered(line.cells(' ')))) {
            throw BadRecordException.invalid(
                    lines.get(0).number(), "the cells may be divided by tabs or by all blanks. Give `delimiter`.");
        }
        return best;
    }

    /** "Gene 1,Gene 2" also splits at its blanks into two names and a number. */
    private static boolean looksLikeEdge(List<String> cells) {
        return EdgeLine.isNumbered(cells)
                || (cells.size() > 2
                        && (cells.get(2).startsWith("{")
                                || (cells.size() == 3
                                        && EdgeLine.isValue(cells.get(2))
                                        && !StringUtils.containsAny(cells.get(1), ",;|"))));
    }

    private static BadRecordException severalGraphs() {
        return BadRecordException.invalid(
                0, "the table seems to hold several graphs. Name its columns graph_id, src and dst.");
    }
}
