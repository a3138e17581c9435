package dev.cliquemill.io.graph;

import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.GraphFormat;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.TextLines;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One line of a file that has a graph on each. A line that cannot be read spoils only its own graph.
 *
 * @param number of the line, from 1
 * @param index of the graph among the file's, from 0
 * @param tooLong why the line has no text here, if so
 * @param edges the edges of a JSON graph, if they have been parsed and cut out of the text
 */
record GraphLine(
        long number,
        long index,
        String text,
        @Nullable String tooLong,
        @Nullable PackedLists edges) {
    /** As {@link Graph#toBytes} gives them, and the loops that were dropped. */
    @SuppressWarnings("ArrayRecordComponent")
    record PackedLists(byte[] packed, long selfLoops) {}

    /** The lines that hold a graph. */
    static Cursor<GraphLine> all(TextLines lines) {
        long[] count = {0};
        return Cursor.closing(lines, () -> {
            while (lines.nextOfAnyLength()) {
                BadRecordException tooLong = lines.tooLong();
                String text = lines.text();
                if (tooLong != null || !(text.isBlank() || Graph6Reader.holdsOnlyHeader(text))) {
                    return new GraphLine(
                            lines.number(), count[0]++, text, tooLong == null ? null : tooLong.getMessage(), null);
                }
            }
            return null;
        });
    }

    /** The same line, counted from the start of the file rather than of the part that a task has read. */
    GraphLine after(long lines, long graphs) {
        return new GraphLine(lines + number, graphs + index, text, tooLong, edges);
    }

    /** {@code whole} is the file's origin, and {@code split} has its format. */
    GraphRecord read(GraphSplit split, Origin whole, PassThrough passThrough, InputLimits limits) {
        return read(Objects.requireNonNull(split.format()), split.numbered(), whole, passThrough, limits);
    }

    /** {@code numbered} is whether the graph's number follows the file's id. */
    GraphRecord read(GraphFormat format, boolean numbered, Origin whole, UserColumns passThrough, InputLimits limits) {
        String id = numbered ? whole.id() + "#" + (index + 1) : whole.id();
        Origin place = new Origin(
                id, whole.source() + ":" + number, whole.cells(), format == GraphFormat.JSONL ? "JSON Lines" : "");
        if (tooLong != null) {
            return new GraphRecord.Unreadable(place, RecordError.tooLarge(place.source(), tooLong));
        }
        try {
            if (format != GraphFormat.JSONL) {
                return Graph6Reader.read(text, place, limits);
            }
            GraphRecord read = JsonGraphReader.read(text, place, passThrough, limits);
            if (edges == null || !(read instanceof GraphRecord.Parsed bare)) {
                return read;
            }
            Graph graph = new GraphMemory(limits.heap()).unpack(bare.graph().vertexCount(), edges.packed);
            return new GraphRecord.Parsed(bare.origin(), graph, bare.vertices(), edges.selfLoops);
        } catch (IOException e) {
            return new GraphRecord.Unreadable(place, RecordError.of(place.source(), e));
        }
    }
}
