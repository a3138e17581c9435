package dev.cliquemill.spark.solve;

import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.fs.ContentHash;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.graph.GraphRecord;
import dev.cliquemill.io.graph.Vertices;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.Worker;
import dev.cliquemill.spark.row.Result;

/** One record of a collection, as work. */
public record GraphItem(GraphRecord record, Goal goal, String contentHash) implements Reuse.Item {
    /** Up to this many vertices a graph is a bit matrix, whose rows are hashed. A larger one is packed first. */
    private static final int LARGEST_HASHED_AS_BITS = 2048;

    public static GraphItem of(GraphRecord read, Goal goal) {
        GraphRecord record = goal.weighted() && read instanceof GraphRecord.Parsed parsed ? parsed.weighted() : read;
        if (!(record instanceof GraphRecord.Parsed parsed)) {
            return new GraphItem(record, goal, "");
        }
        int vertices = parsed.graph().vertexCount();
        int most = goal.strategy().mostVertices();
        if (vertices > most) {
            RecordError error = RecordError.tooLarge(
                    record.origin().source(),
                    goal.strategy().algorithm() + " takes at most " + most + " vertices, not " + vertices
                            + ". Use auto.");
            return new GraphItem(new GraphRecord.Unreadable(record.origin(), error), goal, "");
        }
        return new GraphItem(record, goal, hash(parsed));
    }

    @Override
    public void run(Worker worker) {
        if (record instanceof GraphRecord.Parsed parsed) {
            worker.solve(new GraphProblem(parsed, goal, contentHash, null));
        } else {
            worker.emit(GraphResult.unsolved(record.origin(), ((GraphRecord.Unreadable) record).error(), goal));
        }
    }

    @Override
    public Result adopt(Result earlier) {
        GraphResult row = (GraphResult) earlier;
        return new GraphResult(record.origin(), row.statistics(), row.answer(), row.listed());
    }

    /** Covers all that a row's answer depends on. */
    private static String hash(GraphRecord.Parsed parsed) {
        Graph graph = parsed.graph();
        int n = graph.vertexCount();
        ContentHash hash = new ContentHash().add(n).add(parsed.selfLoops());
        if (n <= LARGEST_HASHED_AS_BITS) {
            long[] row = new long[(n + 63) / 64];
            for (int v = 0; v < n; v++) {
                graph.copyRow(v, row, 0);
                for (int w = 0; w <= v / 64; w++) {
                    hash.add(row[w]);
                }
            }
        } else {
            hash.add(graph.toBytes());
        }
        Vertices vertices = parsed.vertices();
        String[] labels = vertices.labels();
        boolean numbered = vertices.numbers() != null;
        hash.add((graph.isWeighted() ? 1 : 0) | (numbered ? 2 : 0) | (labels != null ? 4 : 0));
        for (int v = 0; v < n; v++) {
            if (graph.isWeighted()) {
                hash.add(graph.weight(v));
            }
            if (numbered) {
                hash.add(vertices.number(v));
            }
            if (labels != null) {
                hash.add(labels[v]);
            }
        }
        return hash.finish();
    }
}
