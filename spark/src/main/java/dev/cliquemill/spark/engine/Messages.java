package dev.cliquemill.spark.engine;

import java.io.Serializable;
import java.time.Duration;

/** Where a run's notices and progress go: a terminal, or a log. */
public interface Messages {
    /** Rewrites the settings that a message names, in backticks, as the user writes them. Tasks use it too. */
    interface Spelling extends Serializable {
        String of(String message);
    }

    /** Tells of something that was skipped, assumed or found wrong. */
    void say(String message);

    Spelling spelling();

    /** How often {@link #progress} is to be called. */
    Duration progressInterval();

    /** {@code share} is the part that is done, from 0 to 1, or 0 if that is not known. */
    void progress(String line, double share);

    /** No further progress follows. */
    default void endProgress() {}
}
