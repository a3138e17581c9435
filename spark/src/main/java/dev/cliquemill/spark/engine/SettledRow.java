package dev.cliquemill.spark.engine;

import dev.cliquemill.spark.row.Result;

/** The row of something that cannot be solved, as work. */
public record SettledRow(Result row) implements Reuse.Item {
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
