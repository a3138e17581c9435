package dev.cliquemill.chem;

import dev.cliquemill.search.SearchOptions;
import java.time.Duration;

/** The least similarity of interest, and the limits of the search for it. */
record PairGoal(double threshold, SearchOptions limits) {
    static final PairGoal DEFAULTS = new PairGoal(0, SearchOptions.defaults().withTimeLimit(Duration.ofSeconds(60)));

    /** The rest of the heap is the caller's. */
    static final long MEMORY_ALLOWANCE = Runtime.getRuntime().maxMemory() / 10 * 7;

    PairGoal {
        if (!(threshold >= 0 && threshold <= 1)) {
            throw new IllegalArgumentException("the threshold " + threshold + " is outside 0..1");
        }
    }

    PairGoal withThreshold(double similarity) {
        return new PairGoal(similarity, limits);
    }

    PairGoal withTimeLimit(Duration limit) {
        return new PairGoal(threshold, limits.withTimeLimit(limit));
    }

    PairGoal withNodeLimit(long limit) {
        return new PairGoal(threshold, limits.withNodeLimit(limit));
    }
}
