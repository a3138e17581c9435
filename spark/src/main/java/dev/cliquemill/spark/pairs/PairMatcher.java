package dev.cliquemill.spark.pairs;

import dev.cliquemill.Status;
import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.search.Outcome;
import dev.cliquemill.search.SearchOptions;
import dev.cliquemill.spark.engine.SearchCost;
import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/** A way to compare two things of type {@code M}. It is small, since it is stored with every pair that is put off. */
public interface PairMatcher<M> extends Serializable {
    /**
     * One comparison.
     *
     * @param size of the clique, which is omega if it is proved
     * @param overlap checks the answer and spells it out, which only a pair that gets a row pays for
     */
    record Comparison(
            Outcome outcome,
            SearchCost cost,
            double similarity,
            int size,
            long upperBound,
            String algorithm,
            Supplier<PairResult.Overlap> overlap) {}

    /** A correspondence graph with a name for each vertex. */
    record Labeled(Graph graph, List<String> labels) {}

    /** Does the comparing, for one thread. */
    interface Workspace<M> {
        /** False only if the similarity is below the threshold. This is called for every pair that passes the filter. */
        boolean mayReach(M query, M target, double threshold);

        /** Orders the pairs of a matcher without a filter, when only the best are wanted. */
        default double similarityBound(M query, M target) {
            return 1;
        }

        /** Throws if the pair is too large to compare. */
        Comparison compare(M query, M target, double threshold, SearchOptions limits) throws BadRecordException;
    }

    StructType schema();

    /** Whether a pair has the same similarity in both directions. */
    default boolean isSymmetric() {
        return true;
    }

    /** The status of a pair whose search has run to its end, and has reached the threshold. */
    default Status hitStatus() {
        return Status.OPTIMAL;
    }

    /** A matcher with a filter must take each record as a structure of its own. */
    default PairFilter filter() {
        return PairFilter.NONE;
    }

    /** Reads back the own columns of a row that has them. */
    PairResult.Overlap overlap(Row row);

    /** Reads what the {@link StructureParser} packed. */
    M unpack(byte[] packed);

    /** The calling thread's workspace. */
    Workspace<M> workspace();

    /** The graph whose maximum clique is the pair's answer. */
    Labeled graph(M query, M target, PairResult.Overlap answer) throws BadRecordException;
}
