package dev.cliquemill.spark.engine;

import dev.cliquemill.RunSettings;
import dev.cliquemill.search.SearchOptions;
import dev.cliquemill.spark.setting.Values;
import java.io.Serializable;
import java.time.Duration;
import java.util.Objects;
import org.apache.spark.TaskContext;

/** The solver time and nodes that one item may take, over all its attempts. */
public record ItemLimits(long nanos, long nodes) implements Serializable {
    public static ItemLimits of(Values values) {
        return new ItemLimits(
                values.get(RunSettings.TIME_LIMIT).toNanos(),
                Objects.requireNonNullElse(values.find(RunSettings.NODE_LIMIT), Long.MAX_VALUE));
    }

    ItemLimits minus(SearchCost spent) {
        return new ItemLimits(Math.max(0, nanos - spent.nanos()), Math.max(0, nodes - spent.nodes()));
    }

    /** The share of part {@code index} when all is divided among {@code parts}. */
    ItemLimits share(int index, int parts) {
        return new ItemLimits(nanos / parts, nodes / parts + (index < nodes % parts ? 1 : 0));
    }

    /** Limits for an attempt of at most {@code slice} nodes, which also stops if its Spark task is canceled. */
    public SearchOptions options(long slice) {
        SearchOptions options =
                SearchOptions.defaults().withTimeLimit(Duration.ofNanos(nanos)).withNodeLimit(Math.min(nodes, slice));
        TaskContext task = TaskContext.get();
        return task == null ? options : options.withCancellation(task::isInterrupted);
    }
}
