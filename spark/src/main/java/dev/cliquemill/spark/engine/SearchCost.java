package dev.cliquemill.spark.engine;

import dev.cliquemill.Status;
import dev.cliquemill.spark.row.Statistics;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What attempts at one problem have cost.
 *
 * @param score rates the best answer so far; higher is better
 * @param foundNanos when that answer was found
 */
public record SearchCost(long nodes, long nanos, double score, long foundNanos) {
    public static final SearchCost NONE = new SearchCost(0, 0, -1, 0);

    public static SearchCost of(long nodes, Duration elapsed, double score, Duration foundAfter) {
        return new SearchCost(nodes, elapsed.toNanos(), score, foundAfter.toNanos());
    }

    SearchCost then(SearchCost next) {
        long found = next.score > score ? nanos + next.foundNanos : foundNanos;
        return new SearchCost(nodes + next.nodes, nanos + next.nanos, Math.max(score, next.score), found);
    }

    /** The common columns. {@code size} becomes omega if it is proved; pass null where omega has no meaning. A refined row has no bound. */
    public Statistics statistics(
            Status status, @Nullable Integer size, long upperBound, String algorithm, @Nullable String contentHash) {
        Integer omega = status == Status.OPTIMAL ? size : null;
        return new Statistics(
                status,
                null,
                omega,
                status == Status.REFINED ? null : upperBound,
                algorithm,
                nodes,
                (double) nanos / 1e6,
                (double) foundNanos / 1e6,
                contentHash);
    }
}
