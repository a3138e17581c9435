package dev.cliquemill.spark.engine;

import dev.cliquemill.search.SearchOptions;

/** One graph or pair to solve, with the progress made on it. Immutable, and written to the journal when it is put off. */
public interface Problem {
    Attempt attempt(SearchOptions limits);

    /**
     * How many nodes the next attempt gets before the problem is put off. A search that cannot resume is put off once
     * at most, which is the default.
     */
    default long slice(long standard, long nodesSpent) {
        return nodesSpent == 0 ? standard : Long.MAX_VALUE;
    }

    /** About how many bytes the problem and an attempt at it take, if that is known beforehand. */
    default long memory() {
        return 0;
    }
}
