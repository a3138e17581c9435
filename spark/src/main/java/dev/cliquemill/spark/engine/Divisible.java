package dev.cliquemill.spark.engine;

import dev.cliquemill.search.Checkpoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A problem whose remaining work is a {@link Checkpoint}, and can be shared out. An attempt's rest is one too. */
public interface Divisible extends Problem {
    /** Where the search stands. There is one from the first attempt on. */
    Checkpoint progress();

    /** The same problem at another point of its search, or at its start. */
    Divisible at(@Nullable Checkpoint progress);

    /** At most {@code parts} shares that can be attempted apart and together cover the remaining work. */
    List<Checkpoint> split(int parts);
}
