package dev.cliquemill.io.graph;

import dev.cliquemill.graph.Graph;
import dev.cliquemill.graph.GraphBuilder;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.MemoryPool;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds a graph from edges as a file lists them, within the limits, and counts the loops that it drops. Once the graph
 * has outgrown the heap, edges are only counted, so that the refusal can say how much memory all of them need.
 */
final class EdgeCollector {
    private static final int EDGES_BETWEEN_CHECKS = 1 << 16;

    /** A collection's two lists, in arrays that have grown by halves. */
    static final int BYTES_PER_LISTED_EDGE = 10;

    private final InputLimits limits;
    private final int vertexCount;
    private final GraphMemory memory;
    private @Nullable GraphBuilder builder;
    private long listed;
    private long loops;

    EdgeCollector(long vertexCount, InputLimits limits, long line) throws BadRecordException {
        if (vertexCount < 0) {
            throw BadRecordException.invalid(line, "the vertex count " + vertexCount + " is negative.");
        }
        this.limits = limits;
        this.vertexCount = limits.checkVertices(vertexCount, line);
        this.memory = new GraphMemory(limits.heap());
        this.builder = Graph.builder(this.vertexCount);
        MemoryPool.take(GraphMemory.building(vertexCount, 0));
        dropIfTooLarge();
    }

    int vertexCount() {
        return vertexCount;
    }

    /** How many edges were added, repeats and loops included. */
    long listed() {
        return listed;
    }

    /** Adds an edge whose ends the caller has checked. */
    void add(int u, int v, long line) throws BadRecordException {
        limits.checkEdges(++listed, line);
        loops += u == v ? 1 : 0;
        if (listed % EDGES_BETWEEN_CHECKS == 0 && builder != null) {
            MemoryPool.takeToGrow(GraphMemory.building(vertexCount, listed));
            dropIfTooLarge();
        }
        if (builder != null) {
            builder.edge(u, v);
        }
    }

    /** Adds the edges of a collection's {@code src} and {@code dst} lists, which are equally long. */
    void addAll(int[] src, int[] dst, int count) throws BadRecordException {
        listed += count;
        limits.checkEdges(listed, 0);
        memory.admitToBuild(vertexCount, listed, (long) BYTES_PER_LISTED_EDGE * count);
        GraphBuilder graph = Objects.requireNonNull(builder);
        int i = 0;
        try {
            for (; i < count; i++) {
                graph.edge(src[i], dst[i]);
                if (src[i] == dst[i]) {
                    loops++;
                }
            }
        } catch (IllegalArgumentException e) {
            int outside = src[i] < 0 || src[i] >= vertexCount ? src[i] : dst[i];
            throw BadRecordException.invalid(
                    0,
                    outside == Integer.MIN_VALUE
                            ? "edge " + (i + 1) + " has an end that is null or not a signed 32-bit integer."
                            : e.getMessage() + ". Collections number vertices from 0.");
        }
    }

    GraphRecord.Parsed build(Origin origin, Vertices vertices) throws BadRecordException {
        checkFits();
        Graph graph = memory.admitToWork(Objects.requireNonNull(builder).build());
        return new GraphRecord.Parsed(origin, graph, vertices, loops);
    }

    /** For a format that lists an undirected edge at both of its ends. */
    boolean hasOneWayEdges(GraphRecord.Parsed built) {
        return listed - loops < 2 * built.graph().edgeCount();
    }

    /** Refuses the graph now if it will not fit, before the caller allocates anything for its vertices. */
    void checkFits() throws BadRecordException {
        memory.admitToBuild(vertexCount, listed, 0);
    }

    private void dropIfTooLarge() {
        if (!limits.heap().holds(GraphMemory.building(vertexCount, listed))) {
            builder = null;
            MemoryPool.release();
        }
    }
}
