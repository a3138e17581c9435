package dev.cliquemill.spark.pairs;

import dev.cliquemill.Status;
import dev.cliquemill.search.Outcome;
import dev.cliquemill.search.SearchOptions;
import dev.cliquemill.spark.engine.Attempt;
import dev.cliquemill.spark.engine.Problem;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.SearchCost;
import dev.cliquemill.spark.engine.Worker;
import dev.cliquemill.spark.row.CarryingRow;
import dev.cliquemill.spark.row.Result;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The problem of a pairs table's row, with that row's other values. These are never taken from an earlier run. */
record CarryingProblem(Problem pair, String contentHash, List<@Nullable Object> carried)
        implements Problem, Reuse.Item {
    @Override
    public void run(Worker worker) {
        worker.solve(this);
    }

    @Override
    public Result adopt(Result sameIdsAndContent) {
        return new CarryingRow(sameIdsAndContent, carried);
    }

    @Override
    public Attempt attempt(SearchOptions limits) {
        Attempt plain = pair.attempt(limits);
        return new Attempt() {
            @Override
            public Outcome outcome() {
                return plain.outcome();
            }

            @Override
            public SearchCost cost() {
                return plain.cost();
            }

            @Override
            public Problem rest() {
                return new CarryingProblem(plain.rest(), contentHash, carried);
            }

            @Override
            public Result result(Status status, SearchCost total) {
                return adopt(Objects.requireNonNull(plain.result(status, total)));
            }
        };
    }
}
