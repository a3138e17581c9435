package dev.cliquemill.io.graph;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.cliquemill.io.GraphFormat;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Decompression;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a graph file's format from its first bytes. An edge list has no mark, so its reader has to rule out what else the text may be. */
final class FormatDetector {
    private static final Pattern DIMACS_LINE =
            Pattern.compile("(?i)p[\\s\\u00a0]+([a-z]{2,}[\\s\\u00a0]+\\d.*|\\d+\\s+\\d+)|e\\s+\\d+\\s+\\d+");
    private static final Pattern BINARY_START = Pattern.compile("(?s)(\\d{1,9})\n[cp]\\s.*");
    private static final Pattern COMMENT = Pattern.compile("c(\\s.*)?");
    private static final Pattern EDGE_FROM_C = Pattern.compile("c\\s+\\S+");
    private static final Pattern JSON_LINE = Pattern.compile("(?s)\\{\\s*\".*");
    private static final Pattern JSON_DOCUMENT = Pattern.compile("(?s)[\\[{]|\\[\\s*\\{\\s*(\".*)?");

    /** What pandas writes: an object for each column, with a value for each row. */
    private static final Pattern JSON_TABLE = Pattern.compile("\\{\"[^\"]*+\":\\{\"");

    private static final Pattern GEXF = Pattern.compile("<(\\w+:)?gexf(\\s|>|$)");

    private FormatDetector() {}

    /** ParquetFile has the same test, but cannot be loaded without Parquet's jars. */
    static boolean isParquet(InputStream content) throws IOException {
        return new String(Decompression.peek(content, 4), StandardCharsets.ISO_8859_1).equals("PAR1");
    }

    static GraphFormat formatOf(InputStream content, GraphHints hints) throws IOException {
        if (isParquet(content)) {
            return GraphFormat.PARQUET;
        }
        FileHead head = FileHead.of(content);
        if (BINARY_START.matcher(head.bytes()).matches()) {
            return GraphFormat.DIMACS_BINARY;
        }
        List<String> lines = head.filled();
        if (lines.isEmpty() && head.whole()) {
            throw BadRecordException.invalid(1, "the file is empty.");
        }
        ForeignFormats.refuseMarked(head);
        if (PaceReader.recognizes(head)) {
            return GraphFormat.PACE;
        }
        if (GmlReader.recognizes(head)) {
            return GraphFormat.GML;
        }
        if (PajekReader.recognizes(head)) {
            return GraphFormat.PAJEK;
        }
        // Blank lines or comments may fill all that was looked at.
        if (lines.stream().anyMatch(line -> DIMACS_LINE.matcher(line).matches())
                || (lines.stream().allMatch(COMMENT.asMatchPredicate())
                        && (lines.isEmpty() || !lines.stream().allMatch(EDGE_FROM_C.asMatchPredicate())))) {
            return GraphFormat.DIMACS;
        }
        String first = lines.get(0);
        if (first.startsWith("<")) {
            return lines.stream().anyMatch(GEXF.asPredicate()) ? GraphFormat.GEXF : GraphFormat.GRAPHML;
        }
        if (JSON_LINE.matcher(first).matches() || first.equals("{")) {
            return ofJson(head);
        }
        if (lines.stream().anyMatch(MatrixMarketReader::isBanner)) {
            return GraphFormat.MATRIX_MARKET;
        }
        if (JSON_DOCUMENT.matcher(first).matches()) {
            throw oneDocument();
        }
        return lines.stream().limit(10).anyMatch(EdgeTables::isHeaderLine)
                ? GraphFormat.EDGE_TABLE
                : withoutMark(head, hints);
    }

    private static GraphFormat withoutMark(FileHead head, GraphHints hints) throws BadRecordException {
        if (EdgeListLayout.isKonect(head.filled().get(0))) {
            return GraphFormat.EDGE_LIST;
        }
        ForeignFormats.refuseByLines(head);
        if (hints.delimiter() == null && Graph6Reader.recognizes(head.filled())) {
            return GraphFormat.GRAPH6;
        }
        if (MetisReader.recognizes(head)) {
            return GraphFormat.METIS;
        }
        if (LadReader.recognizes(head)) {
            return GraphFormat.LAD;
        }
        return MatrixReader.recognizes(head) ? GraphFormat.MATRIX : GraphFormat.EDGE_LIST;
    }

    /** Goes by the keys of the first object, as far as the head has them. */
    private static GraphFormat ofJson(FileHead head) throws BadRecordException {
        Set<String> keys = new HashSet<>();
        Set<String> lists = new HashSet<>();
        boolean onOneLine;
        try (JsonParser json = JsonGraphReader.JSON.createParser(String.join("\n", head.filled()))) {
            for (json.nextToken(); json.nextToken() == JsonToken.FIELD_NAME; json.skipChildren()) {
                String key = json.currentName();
                keys.add(key.toLowerCase(Locale.ROOT));
                if (json.nextToken() == JsonToken.START_ARRAY) {
                    lists.add(key);
                }
            }
            onOneLine = json.currentLocation().getLineNr() == 1;
        } catch (IOException e) {
            // The head ends inside the object, or the reader will report the fault.
            onOneLine = !head.filled().get(0).equals("{");
        }
        boolean row =
                Stream.of(CollectionColumns.VERTEX_COUNT, CollectionColumns.SRC).anyMatch(keys::contains);
        ForeignFormats.refuseIf(!row && keys.contains("elements"), "Cytoscape's JSON", "Save the graph as GraphML.");
        boolean linked = keys.contains("multigraph") || lists.contains("links") || lists.contains("edges");
        if (!row && (lists.contains("nodes") || (linked && !keys.contains(CollectionColumns.ID)))) {
            return GraphFormat.NODE_LINK;
        }
        if (!onOneLine) {
            throw oneDocument();
        }
        if (!row
                && !keys.contains(CollectionColumns.ID)
                && head.filled().size() == 1
                && JSON_TABLE.matcher(head.filled().get(0)).lookingAt()) {
            throw BadRecordException.invalid(
                    1,
                    "this JSON is neither a row of a collection nor node-link JSON. See docs/inputs.md, or give `format`.");
        }
        return GraphFormat.JSONL;
    }

    private static BadRecordException oneDocument() {
        return BadRecordException.invalid(
                1,
                "this is one JSON document, and has no nodes and links. Write JSON Lines: an object on each line, and no list around them.");
    }
}
