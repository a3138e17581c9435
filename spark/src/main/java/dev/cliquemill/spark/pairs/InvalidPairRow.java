package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.Worker;
import dev.cliquemill.spark.row.Result;
import dev.cliquemill.spark.row.Statistics;
import org.jspecify.annotations.Nullable;

/** The row of something that cannot be compared, as work. */
record InvalidPairRow(PairResult row) implements Reuse.Item {
    static InvalidPairRow of(
            @Nullable String queryId, @Nullable String targetId, RecordError error, PairMatcher<?> matcher) {
        return new InvalidPairRow(
                new PairResult(queryId, targetId, Statistics.of(error), PairResult.None.in(matcher.schema())));
    }

    @Override
    public void run(Worker worker) {
        worker.emit(row);
    }

    @Override
    public String contentHash() {
        return "";
    }

    @Override
    public Result adopt(Result earlier) {
        return row;
    }
}
