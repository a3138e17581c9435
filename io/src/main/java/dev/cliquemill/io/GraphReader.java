package dev.cliquemill.io;

import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.Decompression;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.MemoryPool;
import dev.cliquemill.io.fs.RawStream;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.StorageException;
import dev.cliquemill.io.graph.GraphHints;
import dev.cliquemill.io.graph.GraphRecord;
import dev.cliquemill.io.graph.GraphStreams;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads graph files as {@code solve} does, without Spark: every {@link GraphFormat} but Parquet, plain or compressed
 * with gzip, bzip2, xz or zstd. Immutable, and safe to share among threads.
 *
 * <pre>{@code
 * Graph graph = GraphReader.defaults().read(Path.of("keller4.clq.gz")).graph();
 * }</pre>
 *
 * <p>Reading ends with a {@link GraphFileException} at the first record that is malformed, past a limit or too large
 * for the heap. Any other {@link IOException} is a failure of the file system or the stream.
 */
public final class GraphReader {
    private static final GraphReader DEFAULTS = new GraphReader(GraphHints.NONE, InputLimits.DEFAULTS);

    /** Keeps what a limit counts within the length of an array. */
    private static final int HIGHEST_LIMIT = 1_000_000_000;

    private final GraphHints hints;
    private final InputLimits limits;

    private interface ReadStep<T> {
        T run() throws IOException;
    }

    private GraphReader(GraphHints hints, InputLimits limits) {
        this.hints = hints;
        this.limits = limits;
    }

    /** Recognizes a file's format by its content, and has the default limits of {@code solve}. */
    public static GraphReader defaults() {
        return DEFAULTS;
    }

    /** Reads every file as this format. Compression is still recognized. */
    public GraphReader withFormat(GraphFormat format) {
        return new GraphReader(
                new GraphHints(Objects.requireNonNull(format), hints.delimiter(), hints.header()), limits);
    }

    /** Splits the lines of an edge list at this character. A space stands for any run of blanks. */
    public GraphReader withDelimiter(char delimiter) {
        return new GraphReader(new GraphHints(hints.format(), delimiter, hints.header()), limits);
    }

    /** Says whether an edge list starts with the names of its columns. */
    public GraphReader withHeader(boolean header) {
        return new GraphReader(new GraphHints(hints.format(), hints.delimiter(), header), limits);
    }

    /** Refuses a graph of more vertices. The limit is from 1 to a billion, and 5 million by default. */
    public GraphReader withMaxVertices(int count) {
        checkLimit("vertices", count, HIGHEST_LIMIT);
        return withLimits(count, limits.edges(), limits.lineBytes(), limits.expandedBytes());
    }

    /** Refuses a graph that lists more edges. The limit is from 1 to a billion, and 500 million by default. */
    public GraphReader withMaxEdges(long count) {
        checkLimit("edges", count, HIGHEST_LIMIT);
        return withLimits(limits.vertices(), count, limits.lineBytes(), limits.expandedBytes());
    }

    /** Refuses a longer line. The limit is from 1 to a billion, and 64 MiB by default. */
    public GraphReader withMaxLineBytes(int bytes) {
        checkLimit("bytes in a line", bytes, HIGHEST_LIMIT);
        return withLimits(limits.vertices(), limits.edges(), bytes, limits.expandedBytes());
    }

    /**
     * Refuses a compressed file that expands to more than this and to more than 50 times its size. The limit is at
     * least 1, and 256 MiB by default.
     */
    public GraphReader withMaxExpandedBytes(long bytes) {
        checkLimit("expanded bytes", bytes, Long.MAX_VALUE);
        return withLimits(limits.vertices(), limits.edges(), limits.lineBytes(), bytes);
    }

    /**
     * The one graph of a file.
     *
     * @throws GraphFileException also if the file has none, or several
     */
    public NamedGraph read(Path file) throws IOException {
        List<NamedGraph> graphs = readAll(file);
        if (graphs.size() != 1) {
            throw new GraphFileException(file + ": the file has " + graphs.size() + " graphs. Use readAll or forEach.");
        }
        return graphs.get(0);
    }

    /** The graphs of a file, in its order. */
    public List<NamedGraph> readAll(Path file) throws IOException {
        List<NamedGraph> graphs = new ArrayList<>();
        forEach(file, graphs::add);
        return List.copyOf(graphs);
    }

    /**
     * The graphs of a stream, which is left open.
     *
     * @param name stands for the file's name in ids and messages
     */
    public List<NamedGraph> readAll(InputStream in, String name) throws IOException {
        List<NamedGraph> graphs = new ArrayList<>();
        forEach(in, name, graphs::add);
        return List.copyOf(graphs);
    }

    /**
     * Hands over a file's graphs one at a time, so that they need not all fit in memory; only an edge table's rows
     * must. A wrong checksum shows at the end of a compressed file, so trust the graphs only once this has returned.
     */
    public void forEach(Path file, Consumer<? super NamedGraph> action) throws IOException {
        String source = file.toString();
        if (Files.isDirectory(file)) {
            throw new IOException(source + " is a folder. Read each of its files.");
        }
        RawStream.Reopener opener = () -> RawStream.of(Files.newInputStream(file), source);
        try (RawStream raw = opener.open()) {
            InputFile named = InputFile.unlisted(source, String.valueOf(file.getFileName()));
            forEach(raw, Files.isRegularFile(file) ? opener : null, named, action);
        }
    }

    /**
     * As {@link #forEach(Path, Consumer)} for a stream, which is left open.
     *
     * @param name stands for the file's name in ids and messages
     */
    public void forEach(InputStream in, String name, Consumer<? super NamedGraph> action) throws IOException {
        RawStream raw = RawStream.of(CloseShieldInputStream.wrap(Objects.requireNonNull(in)), name);
        forEach(raw, null, InputFile.unlisted(name, name), action);
    }

    private void forEach(
            RawStream raw, RawStream.@Nullable Reopener again, InputFile file, Consumer<? super NamedGraph> action)
            throws IOException {
        try (InputStream content = reading(file, () -> Decompression.open(raw, again, limits))) {
            Cursor<GraphRecord> records = reading(file, () -> GraphStreams.read(content, file, hints, limits));
            ReadStep<Optional<GraphRecord>> next = () -> Optional.ofNullable(records.next());
            for (Optional<GraphRecord> record = reading(file, next); record.isPresent(); record = reading(file, next)) {
                action.accept(NamedGraph.of(record.get()));
            }
        }
    }

    /** Tells faults of the content from those of the storage. What the caller's action throws never gets here. */
    private static <T> T reading(InputFile file, ReadStep<T> step) throws IOException {
        try {
            return step.run();
        } catch (IOException | RuntimeException thrown) {
            try {
                throw new GraphFileException(
                        RecordError.of(file.source(), thrown).message());
            } catch (StorageException failure) {
                throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
            }
        } finally {
            MemoryPool.release();
        }
    }

    private GraphReader withLimits(int vertices, long edges, int lineBytes, long expandedBytes) {
        return new GraphReader(hints, new InputLimits(vertices, edges, limits.atoms(), lineBytes, expandedBytes));
    }

    private static void checkLimit(String what, long limit, long highest) {
        if (limit < 1 || limit > highest) {
            throw new IllegalArgumentException("the limit of " + limit + " " + what + " is outside 1.." + highest);
        }
    }
}
