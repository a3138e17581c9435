package dev.cliquemill.io.graph;

import dev.cliquemill.io.GraphFormat;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Decompression;
import dev.cliquemill.io.fs.TextLines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a graph file's format from its first bytes. An edge list has no mark of its own, and is what is left. */
final class FormatDetector {
    private static final Pattern DIMACS_LINE =
            Pattern.compile("(?i)p[\\s\\u00a0]+([a-z]{2,}[\\s\\u00a0]+\\d.*|\\d+\\s+\\d+)|e\\s+\\d+\\s+\\d+");
    private static final Pattern BINARY_START = Pattern.compile("(?s)(\\d{1,9})\n[cp]\\s.*");
    private static final Pattern COMMENT = Pattern.compile("c(\\s.*)?");
    private static final Pattern EDGE_FROM_C = Pattern.compile("c\\s+\\S+");
    private static final Pattern JSON_LINE = Pattern.compile("(?s)\\{\\s*\".*");
    private static final Pattern JSON_DOCUMENT = Pattern.compile("(?s)[\\[{]|\\[\\s*\\{\\s*(\".*)?");
    private static final int BYTES_LOOKED_AT = 1 << 14;

    private FormatDetector() {}

    /** ParquetFile has the same test, but cannot be loaded without Parquet's jars. */
    static boolean isParquet(InputStream content) throws IOException {
        return new String(Decompression.peek(content, 4), StandardCharsets.ISO_8859_1).equals("PAR1");
    }

    static GraphFormat formatOf(InputStream content) throws IOException {
        if (isParquet(content)) {
            return GraphFormat.PARQUET;
        }
        byte[] start = Decompression.peek(content, 16);
        if (BINARY_START.matcher(new String(start, StandardCharsets.ISO_8859_1)).matches()) {
            return GraphFormat.DIMACS_BINARY;
        }
        List<String> lines = TextLines.head(content).stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        boolean whole = Decompression.peek(content, BYTES_LOOKED_AT).length < BYTES_LOOKED_AT;
        if (lines.isEmpty() && whole) {
            throw BadRecordException.invalid(1, "the file is empty.");
        }
        // Blank lines or comments may fill all that was looked at.
        if (lines.stream().anyMatch(line -> DIMACS_LINE.matcher(line).matches())
                || (lines.stream().allMatch(COMMENT.asMatchPredicate())
                        && (lines.isEmpty() || !lines.stream().allMatch(EDGE_FROM_C.asMatchPredicate())))) {
            return GraphFormat.DIMACS;
        }
        String first = lines.get(0);
        if (first.startsWith("<")) {
            return GraphFormat.GRAPHML;
        }
        if (JSON_LINE.matcher(first).matches()) {
            return GraphFormat.JSONL;
        }
        if (lines.stream().anyMatch(MatrixMarketReader::isBanner)) {
            return GraphFormat.MATRIX_MARKET;
        }
        if (JSON_DOCUMENT.matcher(first).matches()) {
            throw BadRecordException.invalid(
                    1, "this is one JSON document. Write JSON Lines: an object on each line, and no list around them.");
        }
        if (Graph6Reader.recognizes(lines)) {
            return GraphFormat.GRAPH6;
        }
        if (lines.stream().limit(10).anyMatch(EdgeTables::isHeaderLine)) {
            return GraphFormat.EDGE_TABLE;
        }
        return MatrixReader.recognizes(lines, whole) ? GraphFormat.MATRIX : GraphFormat.EDGE_LIST;
    }
}
