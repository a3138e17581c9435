package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import java.util.List;
import java.util.regex.Pattern;

/** One line of McKay's graph6 or sparse6: six bits to a character, counting from 0. */
final class Graph6Reader {
    private static final int BIAS = 63;
    private static final int LONG_SIZE = 126 - BIAS;
    private static final Pattern HEADER = Pattern.compile("^>>(graph|sparse)6<<");
    private static final Pattern LINE = Pattern.compile("[:&;]?[?-~]++");
    private static final Pattern TWO_NAMES = Pattern.compile("[^:|]{1,100}\\|[^|]{1,100}");

    private final String text;
    private long bit;

    private Graph6Reader(String text) {
        this.text = text;
    }

    /** The bar is a graph6 character, so a line such as {@code a|b} is an edge unless its length fits graph6. */
    static boolean recognizes(List<String> lines) {
        boolean edges = lines.stream().allMatch(TWO_NAMES.asMatchPredicate())
                && !lines.stream().allMatch(Graph6Reader::hasItsLength);
        return HEADER.matcher(lines.get(0)).find()
                || (!edges
                        // A list of words has the same characters.
                        && (lines.size() == 1
                                || 3
                                                * lines.stream()
                                                        .filter(Graph6Reader::isPlausible)
                                                        .count()
                                        >= lines.size())
                        && 2 * lines.stream().filter(LINE.asMatchPredicate()).count()
                                >= lines.size() + (hasItsLength(lines.get(0)) ? 0 : 1));
    }

    static boolean holdsOnlyHeader(String line) {
        return HEADER.matcher(line.strip()).matches();
    }

    /** Whether the line has the length that its first character asks for, or a start that no word has. */
    static boolean isPlausible(String line) {
        return ":&;~".indexOf(line.charAt(0)) >= 0 || hasItsLength(line);
    }

    private static boolean hasItsLength(String line) {
        int n = line.charAt(0) - BIAS;
        return line.length() == 1 + (n * (n - 1) / 2 + 5) / 6;
    }

    static GraphRecord read(String record, Origin origin, InputLimits limits) throws BadRecordException {
        String text = HEADER.matcher(record.strip()).replaceFirst("");
        if (text.startsWith("&") || text.startsWith(";")) {
            throw BadRecordException.invalid(
                    0, "this is digraph6 or incremental sparse6. Convert it with nauty's copyg or underlyingg.");
        }
        boolean sparse = text.startsWith(":");
        Graph6Reader reader = new Graph6Reader(text.substring(sparse ? 1 : 0));
        if (!reader.text.chars().allMatch(character -> character >= BIAS && character <= '~')) {
            throw BadRecordException.invalid(0, "the line has a character that graph6 and sparse6 do not use.");
        }
        EdgeCollector edges = new EdgeCollector(reader.size(), limits, 0);
        if (sparse) {
            reader.readSparse(edges);
        } else {
            reader.readDense(edges);
        }
        return edges.build(origin.noting(sparse ? "sparse6" : "graph6"), Vertices.PLAIN);
    }

    private long size() throws BadRecordException {
        long small = take(6);
        if (small < LONG_SIZE) {
            return small;
        }
        long next = take(6);
        return next < LONG_SIZE ? next << 12 | take(12) : take(36);
    }

    private void readDense(EdgeCollector edges) throws BadRecordException {
        long n = edges.vertexCount();
        long characters = bit / 6 + (n * (n - 1) / 2 + 5) / 6;
        if (characters != text.length()) {
            throw BadRecordException.invalid(
                    0,
                    "as graph6, " + n + " vertices take " + characters + " characters, and the line has "
                            + text.length() + ". It is cut short, or in no known format.");
        }
        for (int v = 1; v < n; v++) {
            for (int u = 0; u < v; u++) {
                if (take(1) == 1) {
                    edges.add(u, v, 0);
                }
            }
        }
    }

    private void readSparse(EdgeCollector edges) throws BadRecordException {
        int n = edges.vertexCount();
        int width = 32 - Integer.numberOfLeadingZeros(Math.max(0, n - 1));
        for (long v = 0; bit + 1 + width <= 6L * text.length(); ) {
            v += take(1);
            long other = take(width);
            if (other > v) {
                v = other;
            } else if (v < n) {
                edges.add((int) other, (int) v, 0);
            }
        }
    }

    private long take(int count) throws BadRecordException {
        if (bit + count > 6L * text.length()) {
            throw BadRecordException.invalid(0, "the line ends inside its vertex count.");
        }
        long value = 0;
        for (int i = 0; i < count; i++, bit++) {
            value = value << 1 | ((text.charAt((int) (bit / 6)) - BIAS) >> (5 - bit % 6) & 1);
        }
        return value;
    }
}
