package dev.cliquemill.io;

import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.graph.GraphRecord;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A graph, and what its file calls it and its vertices. Immutable. */
public final class NamedGraph {
    private final GraphRecord.Parsed record;
    private final List<String> labels;

    private NamedGraph(GraphRecord.Parsed record) {
        String[] names = record.vertices().labels();
        this.record = record;
        this.labels = names == null ? List.of() : List.of(names);
    }

    static NamedGraph of(GraphRecord record) throws GraphFileException {
        return new NamedGraph(parsed(record));
    }

    /**
     * The id that the file gives the graph, or else the file's name without format and compression suffixes. Several
     * graphs without ids are {@code NAME#1}, {@code NAME#2} and so on.
     */
    public String id() {
        return record.origin().id();
    }

    /** The graph without weights. Its vertices count from 0, whatever the file's do. */
    public Graph graph() {
        return record.graph();
    }

    /**
     * The graph with the file's vertex weights, or {@link #graph()} if the file has none.
     *
     * @throws GraphFileException if a weight is not a positive integer, or their sum overflows
     */
    public Graph weightedGraph() throws GraphFileException {
        return parsed(record.weighted()).graph();
    }

    /**
     * The file's own numbers for these vertices of {@link #graph()}, such as those of a clique.
     *
     * @throws IndexOutOfBoundsException if one is not a vertex
     */
    public long[] numbers(int... vertices) {
        return Arrays.stream(vertices)
                .mapToLong(vertex -> record.vertices().number(Objects.checkIndex(vertex, graph().vertexCount())))
                .toArray();
    }

    /** The label of each vertex of {@link #graph()}; empty if the file names no vertices. */
    public List<String> labels() {
        return labels;
    }

    /** How many loops the file has. They are not in the graph. */
    public long selfLoops() {
        return record.selfLoops();
    }

    /** How the file was read, and what was dropped or assumed, in words for people that may change between releases. */
    public String layout() {
        return record.origin().layout();
    }

    @Override
    public String toString() {
        return id() + ": " + graph();
    }

    private static GraphRecord.Parsed parsed(GraphRecord record) throws GraphFileException {
        if (record instanceof GraphRecord.Unreadable unreadable) {
            throw new GraphFileException(unreadable.error().message());
        }
        return (GraphRecord.Parsed) record;
    }
}
