package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.TextLines;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Matrix Market, as coordinates or as an array. Every entry that is not zero is an edge, counting from 1. */
final class MatrixMarketReader {
    private static final Pattern BANNER = Pattern.compile("(?i)\\s*%%?MatrixMarket\\s.*");

    private MatrixMarketReader() {}

    static boolean isBanner(String line) {
        return BANNER.matcher(line).matches();
    }

    static GraphRecord read(TextLines lines, Origin origin, InputLimits limits) throws IOException {
        Tokens tokens = new Tokens(lines);
        do {
            if (!tokens.nextLine()) {
                throw lines.invalid("there is no '%%MatrixMarket' line.");
            }
        } while (!isBanner(lines.text()));
        List<String> banner =
                List.of(lines.text().strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
        boolean array = banner.contains("array");
        int values = banner.contains("pattern") ? 0 : banner.contains("complex") ? 2 : 1;
        if (!tokens.nextLineWithout("%")) {
            throw lines.invalid("there is no line with the matrix's size.");
        }
        long size = tokens.number("the number of rows");
        if (tokens.number("the number of columns") != size) {
            throw lines.invalid("the matrix is not square, so it is no adjacency matrix.");
        }
        EdgeCollector edges = new EdgeCollector(size, limits, lines.number());
        int diagonalSkipped = banner.contains("skew-symmetric") ? 1 : 0;
        boolean general = banner.contains("general");
        long declared = !array
                ? tokens.number("the number of entries")
                : general ? size * size : size * (size + 1) / 2 - diagonalSkipped * size;
        if (declared < 0) {
            throw lines.invalid("the number of entries " + declared + " is negative.");
        }
        limits.checkEdges(declared, lines.number());
        long entries = 0;
        for (long row = general ? 0 : diagonalSkipped, column = 0; tokens.nextLineWithout("%"); entries++) {
            if (entries >= declared) {
                throw lines.invalid("there are more than the " + declared + " entries that the file declares.");
            }
            int u = array ? (int) row : index(tokens, lines, size);
            int v = array ? (int) column : index(tokens, lines, size);
            boolean zero = values > 0;
            for (int i = 0; i < values; i++) {
                zero &= MatrixRow.value(tokens.word(), lines.number()) == 0;
            }
            if (!zero) {
                edges.add(u, v, lines.number());
            }
            if (++row == size) {
                column++;
                row = general ? 0 : column + diagonalSkipped;
            }
        }
        if (entries < declared) {
            throw lines.invalid("the file has " + entries + " of the " + declared
                    + " entries that it declares. It was probably cut short.");
        }
        edges.checkFits();
        GraphRecord.Parsed parsed = edges.build(
                origin.noting("Matrix Market").notingIf(values > 0, "every entry but 0 is an edge"),
                new Vertices(Vertices.fromOne(edges.vertexCount()), null, null, null));
        return parsed.notingIf(general && edges.hasOneWayEdges(parsed), Origin.DIRECTIONS_DROPPED);
    }

    private static int index(Tokens tokens, TextLines lines, long size) throws BadRecordException {
        long index = tokens.number("the index");
        if (index < 1 || index > size) {
            throw lines.invalid("index " + index + " is outside 1.." + size + ". Matrix Market counts from 1.");
        }
        return (int) index - 1;
    }
}
