package dev.cliquemill.spark.engine;

import dev.cliquemill.Status;
import dev.cliquemill.search.Outcome;
import dev.cliquemill.spark.row.Result;

/** A problem that is finished without a search, by a row that says why. */
public record RefusedAttempt(Problem rest, Result row) implements Attempt {
    @Override
    public Outcome outcome() {
        return Outcome.OPTIMAL;
    }

    @Override
    public SearchCost cost() {
        return SearchCost.NONE;
    }

    @Override
    public Result result(Status status, SearchCost total) {
        return row;
    }
}
