package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.TextLines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** METIS: {@code VERTICES EDGES [FMT [NCON]]}, and then a line for each vertex with its neighbors, from 1. */
final class MetisReader {
    /**
     * The first line. The three digits of FMT say whether there are vertex sizes, vertex weights and edge weights.
     *
     * @param weights how many each vertex has
     */
    private record Counts(long vertices, long edges, int sizes, int weights, int edgeWeights) {
        private static final Pattern FMT = Pattern.compile("[01]{1,3}");
        private static final int MOST_WEIGHTS = 1000;

        static @Nullable Counts of(long[] line) {
            long fmt = line.length > 2 ? line[2] : 0;
            boolean weighted = fmt / 10 % 10 == 1;
            long weights = line.length > 3 && line[3] != 0 ? line[3] : weighted ? 1 : 0;
            return line.length < 2
                            || line.length > 4
                            || !FMT.matcher(String.valueOf(fmt)).matches()
                            || (weighted ? weights < 1 || weights > MOST_WEIGHTS : weights != 0)
                    ? null
                    : new Counts(line[0], line[1], (int) (fmt / 100), (int) weights, (int) (fmt % 10));
        }

        /** The neighbors on the line of this vertex, or null if it cannot be such a line. */
        @Nullable
        Set<Long> neighbors(long[] line, long vertex) {
            Set<Long> found = new HashSet<>();
            int at = sizes + weights;
            for (; at < line.length; at += 1 + edgeWeights) {
                if (line[at] < 1 || line[at] > vertices || line[at] == vertex || !found.add(line[at])) {
                    return null;
                }
            }
            return at == line.length ? found : null;
        }
    }

    private MetisReader() {}

    /** METIS has no mark. But each edge stands at both of its ends, which the lines of another format do not mimic. */
    static boolean recognizes(FileHead head) {
        List<long[]> rows =
                head.numbers().stream().dropWhile(row -> row.length == 0).toList();
        Counts counts = rows.isEmpty() ? null : Counts.of(rows.get(0));
        if (counts == null || rows.stream().skip(1 + counts.vertices).anyMatch(row -> row.length > 0)) {
            return false;
        }
        List<Set<Long>> lists = new ArrayList<>();
        for (int v = 1; v < rows.size() && v <= counts.vertices; v++) {
            Set<Long> neighbors = counts.neighbors(rows.get(v), v);
            if (neighbors == null) {
                return false;
            }
            lists.add(neighbors);
        }
        long ends = 0;
        boolean mutual = false;
        for (int v = 1; v <= lists.size(); v++) {
            for (long other : lists.get(v - 1)) {
                ends++;
                mutual |= other <= lists.size();
                if (other <= lists.size() && !lists.get((int) other - 1).contains((long) v)) {
                    return false;
                }
            }
        }
        if (ends == 0) {
            // One edge above a blank line or two is more likely than so small a graph without edges.
            return counts.edges == 0 && lists.size() > 2 && (!head.whole() || lists.size() == counts.vertices);
        }
        if (head.whole() && mutual && ends == 2 * counts.edges) {
            return true;
        }
        // Only a part is there to see. If its lines are equally long, as an edge list's are, the counts must say so
        // too.
        int[] degrees = lists.stream()
                .mapToInt(Set::size)
                .filter(size -> size > 0)
                .distinct()
                .toArray();
        return (mutual || !head.whole()) && (degrees.length > 1 || 2 * counts.edges == counts.vertices * degrees[0]);
    }

    static GraphRecord read(TextLines lines, Origin origin, InputLimits limits) throws IOException {
        Tokens tokens = new Tokens(lines);
        Counts counts = readCounts(tokens, lines);
        EdgeCollector edges = new EdgeCollector(counts.vertices, limits, lines.number());
        limits.checkEdges(counts.edges, lines.number());
        edges.checkFits();
        int count = edges.vertexCount();
        long[] weights = counts.weights == 0 ? null : new long[count];
        IgnoredValues values = new IgnoredValues();
        long upward = 0;
        for (int u = 0; u < count; u++) {
            if (!nextVertex(tokens)) {
                // Editors drop the blank lines of the last vertices, if those have no edges.
                if (edges.listed() == 2 * counts.edges && weights == null) {
                    break;
                }
                throw lines.invalid("as METIS, the file has " + u + " of its " + count
                        + " vertices. It was probably cut short; if it is no METIS, give `format`.");
            }
            for (int i = -counts.sizes; i < counts.weights; i++) {
                long value = tokens.number("the vertex's size or weight");
                if (i == 0 && weights != null) {
                    weights[u] = value;
                }
            }
            while (tokens.hasMore()) {
                int v = tokens.vertex(1, count, "METIS");
                edges.add(u, v, lines.number());
                upward += u < v ? 1 : 0;
                if (counts.edgeWeights > 0) {
                    values.add(String.valueOf(tokens.number("the edge's weight")));
                }
            }
        }
        if (tokens.nextLineWithout("%")) {
            throw lines.invalid("as METIS, the file has more lines than its " + count
                    + " vertices. If it is no METIS, give `format`.");
        }
        GraphRecord.Parsed parsed = edges.build(
                values.noteIn(origin.noting("METIS")
                        .notingIf(counts.weights > 1, "only the first weight of each vertex kept")),
                new Vertices(Vertices.fromOne(count), null, weights, null));
        if (upward != parsed.graph().edgeCount() || edges.listed() != 2 * upward) {
            throw BadRecordException.invalid(
                    0, "METIS lists each edge once at each of its ends, and this file does not.");
        }
        if (upward != counts.edges) {
            throw BadRecordException.invalid(
                    0,
                    "as METIS, the file has " + upward + " edges and declares " + counts.edges
                            + ". Correct the first line.");
        }
        return parsed;
    }

    private static Counts readCounts(Tokens tokens, TextLines lines) throws IOException {
        long[] numbers = new long[5];
        int found = 0;
        for (boolean any = tokens.nextLineWithout("%"); any && found < numbers.length && tokens.hasMore(); found++) {
            numbers[found] = tokens.number("the count");
        }
        Counts counts = Counts.of(Arrays.copyOf(numbers, found));
        if (counts == null) {
            throw lines.invalid("METIS starts with 'VERTICES EDGES', and perhaps a format such as 011.");
        }
        return counts;
    }

    /** A blank line is a vertex without neighbors. */
    private static boolean nextVertex(Tokens tokens) throws IOException {
        while (tokens.nextLineEvenIfBlank()) {
            if (!tokens.hasMore() || tokens.peek() != '%') {
                return true;
            }
        }
        return false;
    }
}
