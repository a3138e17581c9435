package dev.cliquemill.spark.engine;

/** The smallest step that is never done twice after a crash: one graph, one pair, or one row of a tile of pairs. */
public interface WorkItem {
    void run(Worker worker);
}
