package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.TextLines;
import dev.cliquemill.io.table.DelimitedText;
import dev.cliquemill.io.table.TableCursor;
import dev.cliquemill.io.table.TableReader;
import dev.cliquemill.io.table.TableReader.Place;
import dev.cliquemill.io.table.TableRow;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.collections4.iterators.PeekingIterator;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** Tables with an edge a row. A graph's rows may be anywhere in any file, so they are read in chunks and regrouped. */
record EdgeTables(InputLimits limits, UserColumns passThrough) implements Serializable {
    private static final List<String> COLUMNS =
            List.of(CollectionColumns.ID, CollectionColumns.SRC, CollectionColumns.DST);
    private static final int ROWS_PER_FLUSH = 100_000;
    private static final Pattern NOT_LETTERS = Pattern.compile("[^a-z]+");

    /** Some rows of one graph from one file: their ends in turn and the remarks for its layout, or a fault. */
    record Chunk(
            InputFile file,
            String id,
            long line,
            String vertexCount,
            List<String> ends,
            List<String> remarks,
            @Nullable RecordError error) {
        /** One id in two Hive partitions is two graphs. */
        String key() {
            return file.partitions() + id;
        }

        /** Sorts a graph's chunks as they stand in the input. */
        String position() {
            return String.format(Locale.ROOT, "%s\0%019d", file.source(), line);
        }
    }

    static boolean isHeaderLine(String line) {
        return List.of(NOT_LETTERS.split(TableCursor.normalize(line).replace("graph_id", "graphid"), -1))
                .containsAll(List.of("graphid", CollectionColumns.SRC, CollectionColumns.DST));
    }

    /** The graphs of one text file. */
    Iterator<GraphRecord> read(InputFile file, TextLines lines) throws IOException {
        Rows reader = new Rows(file);
        Cursor<Chunk> chunker = new Chunker(file, DelimitedText.open(lines, reader::isHeader, reader::isData));
        List<Chunk> chunks = new ArrayList<>();
        for (Chunk chunk = chunker.next(); chunk != null; chunk = chunker.next()) {
            chunks.add(chunk);
        }
        return regroup(chunks);
    }

    /** The graphs of chunks that are all in memory, in the order in which they first occur. */
    Iterator<GraphRecord> regroup(List<Chunk> chunks) {
        Map<String, List<Chunk>> byGraph = new LinkedHashMap<>();
        chunks.forEach(chunk ->
                byGraph.computeIfAbsent(chunk.key(), key -> new ArrayList<>()).add(chunk));
        return Iterators.map(byGraph.values().iterator(), own -> {
            own.sort(Comparator.comparing(Chunk::position));
            return assemble(new PeekingIterator<>(own.iterator()));
        });
    }

    /** Takes one chunk at a time, since all of a large graph's would not fit in memory as text. */
    Iterator<GraphRecord> graphs(Iterator<Chunk> sorted) {
        PeekingIterator<Chunk> chunks = new PeekingIterator<>(sorted);
        return Cursor.iterate(() -> () -> chunks.hasNext() ? assemble(chunks) : null, ExceptionUtils::rethrow);
    }

    private GraphRecord assemble(PeekingIterator<Chunk> chunks) {
        Chunk first = chunks.peek();
        String key = first.key();
        GraphRecord graph =
                assemble(first, () -> chunks.hasNext() && chunks.peek().key().equals(key) ? chunks.next() : null);
        while (chunks.hasNext() && chunks.peek().key().equals(key)) {
            chunks.next();
        }
        return graph;
    }

    private GraphRecord assemble(Chunk first, Supplier<@Nullable Chunk> chunks) {
        String source = first.file.source() + (first.line > 0 ? ":" + first.line : "");
        Origin origin = new Origin(first.id, source, passThrough.cells(first.file.partitions()));
        try {
            NamedEdges edges = new NamedEdges(limits);
            Set<String> remarks = new LinkedHashSet<>();
            addVertices(first.vertexCount, edges, limits);
            for (Chunk chunk = chunks.get(); chunk != null; chunk = chunks.get()) {
                if (chunk.error != null) {
                    return new GraphRecord.Unreadable(origin, chunk.error);
                }
                if (!chunk.vertexCount.equals(first.vertexCount)) {
                    throw BadRecordException.invalid(0, "the graph's rows differ in vertex_count.");
                }
                remarks.addAll(chunk.remarks);
                for (int i = 0; i < chunk.ends.size(); i += 2) {
                    add(chunk.ends.get(i), chunk.ends.get(i + 1), !first.vertexCount.isEmpty(), edges);
                }
            }
            GraphRecord.Parsed parsed = edges.build(origin.noting(String.join(", ", remarks)));
            if (!first.vertexCount.isEmpty() && parsed.graph().vertexCount() != Long.parseLong(first.vertexCount)) {
                throw BadRecordException.invalid(
                        0,
                        "an edge is outside 0.." + (Long.parseLong(first.vertexCount) - 1)
                                + ", which vertex_count sets.");
            }
            return parsed;
        } catch (BadRecordException e) {
            return new GraphRecord.Unreadable(origin, RecordError.of(source, e));
        }
    }

    private static void addVertices(String count, NamedEdges edges, InputLimits limits) throws BadRecordException {
        if (!count.isEmpty() && !NamedEdges.isNumber(count)) {
            throw BadRecordException.invalid(0, "vertex_count " + RecordError.quote(count) + " is not a whole number.");
        }
        int vertices = count.isEmpty() ? 0 : limits.checkVertices(Long.parseLong(count), 0);
        for (int v = 0; v < vertices; v++) {
            edges.vertex(String.valueOf(v), 0);
        }
    }

    /** A row with neither end stands for a graph without edges if it counts vertices. If not, it is a stray line. */
    private static void add(String from, String to, boolean counted, NamedEdges edges) throws BadRecordException {
        if (from.isEmpty() != to.isEmpty()) {
            throw BadRecordException.invalid(0, "one of the graph's rows has only one end.");
        }
        if (from.isEmpty() && !counted) {
            throw BadRecordException.invalid(0, "a row has neither ends nor a vertex_count.");
        }
        if (!from.isEmpty()) {
            edges.edge(from, to, 0);
        }
    }

    record Rows(InputFile file) implements TableReader<Chunk> {
        @Override
        public boolean isHeader(List<String> names) {
            return names.containsAll(COLUMNS);
        }

        @Override
        public boolean isData(List<String> cells) {
            return cells.size() >= COLUMNS.size()
                    && (cells.stream().anyMatch(NamedEdges::isNumber)
                            || cells.stream().skip(1).anyMatch(cell -> cell.startsWith("#")))
                    && !cells.get(0).startsWith("# ")
                    && !cells.get(0).startsWith("% ");
        }

        @Override
        public Chunk unreadable(Place place, RecordError error) {
            return new Chunk(file, place.id(), 0, "", List.of(), List.of(), error);
        }

        @Override
        public boolean spoilsFile(Chunk chunk) {
            return chunk.error != null;
        }

        @Override
        public Cursor<Chunk> read(TableCursor table, Place place) throws IOException {
            return new Chunker(file, table);
        }
    }

    private static final class Chunker implements Cursor<Chunk> {
        private final InputFile file;
        private final TableCursor table;
        private final int id;
        private final int src;
        private final int dst;
        private final int vertexCount;
        private final int[] values;
        private final String layout;
        private final Set<String> seen = new LinkedHashSet<>();
        private final Deque<Chunk> ready = new ArrayDeque<>();
        private boolean ended;

        Chunker(InputFile file, TableCursor table) throws IOException {
            this.file = file;
            this.table = table;
            this.id = table.required(CollectionColumns.ID);
            this.src = table.required(CollectionColumns.SRC);
            this.dst = table.required(CollectionColumns.DST);
            this.vertexCount = table.column(CollectionColumns.VERTEX_COUNT);
            List<String> names = table.header();
            this.values = IntStream.range(0, names.size())
                    .filter(i -> IgnoredValues.isName(names.get(i)))
                    .toArray();
            this.layout = "edge table"
                    + (table.delimiter() == 0 ? "" : ", " + EdgeListLayout.describe(table.delimiter()))
                    + (names.size() > COLUMNS.size() + (vertexCount < 0 ? 0 : 1) ? ", other columns ignored" : "");
        }

        @Override
        public @Nullable Chunk next() {
            try {
                while (ready.isEmpty() && !ended) {
                    fill();
                }
            } catch (IOException | RuntimeException e) {
                // Any graph of this file may have lost rows, so none of them is solved.
                RecordError error = RecordError.of(file.source(), e);
                seen.add(file.id());
                seen.forEach(graph -> ready.add(new Chunk(file, graph, 0, "", List.of(), List.of(), error)));
                ended = true;
            }
            return ready.poll();
        }

        private void fill() throws IOException {
            Map<List<String>, Chunk> open = new LinkedHashMap<>();
            for (int i = 0; i < ROWS_PER_FLUSH && !ended; i++) {
                TableRow row = table.rows().next();
                ended = row == null;
                if (row != null) {
                    String flaw = row.flaw();
                    if (flaw != null || row.cell(id).isEmpty()) {
                        throw BadRecordException.invalid(row.line(), flaw != null ? flaw : "the row has no graph_id.");
                    }
                    seen.add(row.cell(id));
                    // A row with another vertex_count starts its own chunk, and assembling reports it.
                    Chunk chunk = open.computeIfAbsent(
                            List.of(row.cell(id), row.cell(vertexCount)),
                            key -> new Chunk(
                                    file,
                                    key.get(0),
                                    row.line(),
                                    key.get(1),
                                    new ArrayList<>(),
                                    new ArrayList<>(List.of(layout)),
                                    null));
                    chunk.ends.addAll(List.of(row.cell(src), row.cell(dst)));
                    for (int column : values) {
                        if (IgnoredValues.isZero(row.cell(column)) && !chunk.remarks.contains(IgnoredValues.ZEROS)) {
                            chunk.remarks.add(IgnoredValues.ZEROS);
                        }
                    }
                }
            }
            ready.addAll(open.values());
        }
    }
}
