package dev.cliquemill.io.graph;

import dev.cliquemill.io.GraphFormat;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.TextLines;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads graphs from a file's expanded content. Nothing that this reaches may need a class of Spark or Hadoop. */
public final class GraphStreams {
    private GraphStreams() {}

    /** All of a file's graphs, in one pass. The content supports marks, and is left open. */
    public static Cursor<GraphRecord> read(InputStream content, InputFile file, GraphHints hints, InputLimits limits)
            throws IOException {
        GraphFormat given = hints.format();
        GraphFormat format =
                given == null || FormatDetector.isParquet(content) ? FormatDetector.formatOf(content, hints) : given;
        Origin origin = new Origin(file.id(), file.source(), UserColumns.NONE.cells(Map.of()));
        return switch (format) {
            case PARQUET ->
                throw BadRecordException.invalid(
                        0, "Parquet needs Spark. Read it with spark.read().parquet(...), or save it as JSON Lines.");
            case GRAPH6, SPARSE6, JSONL -> lines(GraphLine.all(new TextLines(content, limits)), format, origin, limits);
            case EDGE_TABLE -> {
                Iterator<GraphRecord> graphs =
                        new EdgeTables(limits, UserColumns.NONE).read(file, new TextLines(content, limits));
                yield () -> graphs.hasNext() ? graphs.next() : null;
            }
            default -> whole(content, format, hints, origin, limits);
        };
    }

    /** Reads a format whose files are never shared among tasks. */
    static Cursor<GraphRecord> whole(
            InputStream content, GraphFormat format, GraphHints hints, Origin origin, InputLimits limits)
            throws IOException {
        return switch (format) {
            case DIMACS -> Cursor.of(DimacsReader.read(new TextLines(content, limits), origin, limits));
            case DIMACS_BINARY -> Cursor.of(BinaryDimacsReader.read(content, origin, limits));
            case MATRIX -> Cursor.of(MatrixReader.read(new TextLines(content, limits), origin, limits));
            case EDGE_LIST -> Cursor.of(EdgeListReader.read(new TextLines(content, limits), hints, origin, limits));
            case MATRIX_MARKET -> Cursor.of(MatrixMarketReader.read(new TextLines(content, limits), origin, limits));
            case METIS -> Cursor.of(MetisReader.read(new TextLines(content, limits), origin, limits));
            case PACE -> Cursor.of(PaceReader.read(new TextLines(content, limits), origin, limits));
            case LAD -> Cursor.of(LadReader.read(new TextLines(content, limits), origin, limits));
            case PAJEK -> Cursor.of(PajekReader.read(new TextLines(content, limits), origin, limits));
            case GEXF -> Cursor.of(GexfReader.read(new XmlEvents(content, limits), origin, limits));
            case GRAPHML -> new GraphMlReader(new XmlEvents(content, limits), limits).graphs(origin);
            case GML -> new GmlReader(new TextLines(content, limits), limits).graphs(origin);
            case NODE_LINK -> new NodeLinkReader(new TextLines(content, limits), limits).graphs(origin);
            case GRAPH6, SPARSE6, JSONL, PARQUET, EDGE_TABLE -> throw new AssertionError(format + " is read in parts");
        };
    }

    /** Stays a line ahead, since the first graph is numbered only if another follows. */
    private static Cursor<GraphRecord> lines(
            Cursor<GraphLine> lines, GraphFormat format, Origin origin, InputLimits limits) throws IOException {
        GraphLine first = lines.next();
        if (first == null) {
            throw BadRecordException.invalid(1, "the file is empty.");
        }
        return new Cursor<>() {
            private @Nullable GraphLine ahead = first;

            @Override
            public @Nullable GraphRecord next() throws IOException {
                GraphLine line = ahead;
                if (line == null) {
                    return null;
                }
                ahead = lines.next();
                return line.read(format, line.index() > 0 || ahead != null, origin, UserColumns.NONE, limits);
            }
        };
    }
}
