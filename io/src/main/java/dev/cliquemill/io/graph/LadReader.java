package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.TextLines;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** LAD: the vertex count, and then a line for each vertex with the count of its neighbors and the neighbors, from 0. */
final class LadReader {
    private LadReader() {}

    static boolean recognizes(FileHead head) {
        List<long[]> all = head.numbers().stream().filter(row -> row.length > 0).toList();
        if (all.size() < 2 || all.get(0).length != 1 || all.size() - 1 > all.get(0)[0]) {
            return false;
        }
        long count = all.get(0)[0];
        List<long[]> rows = all.subList(1, all.size());
        if (!rows.stream()
                .allMatch(row ->
                        row[0] == row.length - 1 && Arrays.stream(row).skip(1).allMatch(v -> v < count))) {
            return false;
        }
        // Lines of "1 x" may also be the edges of vertex 1, or the rows of a matrix, below their count.
        return rows.stream().anyMatch(row -> row.length != 2)
                || (rows.size() == count && IntStream.range(0, rows.size()).allMatch(v -> rows.get(v)[1] != v));
    }

    static GraphRecord read(TextLines lines, Origin origin, InputLimits limits) throws IOException {
        Tokens tokens = new Tokens(lines);
        if (!tokens.nextLine()) {
            throw BadRecordException.invalid(1, "the file is empty.");
        }
        EdgeCollector edges = new EdgeCollector(tokens.number("the vertex count"), limits, lines.number());
        int count = edges.vertexCount();
        for (int u = 0; u < count; u++) {
            endLine(tokens, lines);
            if (!tokens.nextLine()) {
                throw lines.invalid(
                        "as LAD, the file has " + u + " of its " + count + " vertices. It was probably cut short.");
            }
            for (long left = tokens.number("the count of neighbors"); left != 0; left--) {
                edges.add(u, tokens.vertex(0, count, "LAD"), lines.number());
            }
        }
        endLine(tokens, lines);
        if (tokens.nextLine()) {
            throw lines.invalid("as LAD, the file has more lines than its " + count + " vertices.");
        }
        GraphRecord.Parsed parsed = edges.build(origin.noting("LAD"), Vertices.PLAIN);
        return parsed.notingIf(edges.hasOneWayEdges(parsed), Origin.DIRECTIONS_DROPPED);
    }

    private static void endLine(Tokens tokens, TextLines lines) throws BadRecordException {
        if (tokens.hasMore()) {
            throw lines.invalid("as LAD, the line has more numbers than it counts. LAD with labels is not read.");
        }
    }
}
