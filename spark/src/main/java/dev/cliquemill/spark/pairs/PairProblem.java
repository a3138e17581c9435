package dev.cliquemill.spark.pairs;

import dev.cliquemill.Status;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.ContentHash;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.search.Outcome;
import dev.cliquemill.search.SearchOptions;
import dev.cliquemill.spark.engine.Attempt;
import dev.cliquemill.spark.engine.Problem;
import dev.cliquemill.spark.engine.RefusedAttempt;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.SearchCost;
import dev.cliquemill.spark.engine.Worker;
import dev.cliquemill.spark.row.Result;
import dev.cliquemill.spark.row.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * Two usable structures to compare. A second attempt starts afresh, and keeps the first one's answer if it finds no
 * better one.
 *
 * @param alwaysWritten whether the pair gets a row even if it is below the threshold
 */
record PairProblem(
        PairMatcher<?> matcher,
        ParsedStructure query,
        ParsedStructure target,
        double threshold,
        boolean alwaysWritten,
        @Nullable PairResult earlier)
        implements Problem, Reuse.Item {

    @Override
    public void run(Worker worker) {
        worker.solve(this);
    }

    @Override
    public String contentHash() {
        return new ContentHash().add(query.hash()).add(target.hash()).finish();
    }

    @Override
    public Result adopt(Result sameIdsAndContent) {
        return sameIdsAndContent;
    }

    @Override
    public Attempt attempt(SearchOptions limits) {
        return unpackAndAttempt(matcher, limits);
    }

    /** For a caller that has the structures unpacked already. */
    <M> Attempt attempt(PairMatcher.Workspace<M> workspace, M first, M second, SearchOptions limits) {
        try {
            return new Compared(this, workspace.compare(first, second, threshold, limits));
        } catch (BadRecordException e) {
            RecordError error = RecordError.of(query.id() + " with " + target.id(), e);
            return new RefusedAttempt(this, PairResult.unusable(query.id(), target.id(), error, matcher));
        }
    }

    private <M> Attempt unpackAndAttempt(PairMatcher<M> typed, SearchOptions limits) {
        return attempt(typed.workspace(), typed.unpack(query.packed()), typed.unpack(target.packed()), limits);
    }

    private record Compared(PairProblem pair, PairMatcher.Comparison comparison) implements Attempt {
        @Override
        public Outcome outcome() {
            return comparison.outcome();
        }

        @Override
        public SearchCost cost() {
            return comparison.cost();
        }

        @Override
        public Problem rest() {
            return new PairProblem(
                    pair.matcher,
                    pair.query,
                    pair.target,
                    pair.threshold,
                    pair.alwaysWritten,
                    result(Status.NODE_LIMIT, cost()));
        }

        @Override
        public @Nullable PairResult result(Status ending, SearchCost total) {
            Status status = ending == Status.OPTIMAL ? pair.matcher.hitStatus() : ending;
            if (status == Status.BELOW_THRESHOLD && !pair.alwaysWritten) {
                return null;
            }
            PairResult.Overlap overlap = status == Status.BELOW_THRESHOLD
                    ? PairResult.None.in(pair.matcher.schema())
                    : comparison.overlap().get();
            long bound = comparison.upperBound();
            PairResult before = pair.earlier;
            if (before != null && !status.isFinished()) {
                overlap = total.score() > cost().score() ? before.overlap() : overlap;
                Long earlierBound = before.statistics().upperBound();
                bound = earlierBound == null ? bound : Math.min(bound, earlierBound);
            }
            Statistics statistics =
                    total.statistics(status, comparison.size(), bound, comparison.algorithm(), pair.contentHash());
            return new PairResult(pair.query.id(), pair.target.id(), statistics, overlap);
        }
    }
}
