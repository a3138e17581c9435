package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.folder.Staging;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Heap;
import dev.cliquemill.io.fs.MemoryPool;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.graph.CollectionWriter;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;

/** Writes the correspondence graphs of results as a collection, on which {@code solve} finds the same sizes. */
final class GraphExport {
    /** A graph's edge lists are one Parquet row, which a task holds several times over. */
    private static final long MOST_EDGES = 20_000_000;

    private GraphExport() {}

    /** The results must be of pairs that were compared. */
    static List<StagedFile> write(PairPlan plan, JavaRDD<PairResult> results, Heap heap, Staging staging) {
        PairMatcher<?> matcher = plan.matcher;
        return staging.writeParquet(
                plan.find(results).map(request -> row(matcher, request, heap)), CollectionWriter.pairSchema());
    }

    private static <M> Row row(PairMatcher<M> matcher, Lookup.ResolvedPair request, Heap heap) {
        MemoryPool.release();
        ParsedStructure query = Objects.requireNonNull(request.query());
        ParsedStructure target = Objects.requireNonNull(request.target());
        try {
            PairMatcher.Labeled labeled = matcher.graph(
                    matcher.unpack(query.packed()),
                    matcher.unpack(target.packed()),
                    Objects.requireNonNull(request.result()).overlap());
            if (labeled.graph().edgeCount() > MOST_EDGES) {
                throw BadRecordException.tooLarge(
                        0, "its graph has more than " + MOST_EDGES + " edges, and is not exported.");
            }
            heap.admit(
                    "exporting its graph",
                    CollectionWriter.PLAIN_BYTES_PER_EDGE * labeled.graph().edgeCount(),
                    0);
            return CollectionWriter.pairRow(query.id(), target.id(), labeled.graph(), labeled.labels());
        } catch (BadRecordException e) {
            return CollectionWriter.pairRow(
                    query.id(), target.id(), RecordError.of(query.id() + " with " + target.id(), e));
        }
    }
}
