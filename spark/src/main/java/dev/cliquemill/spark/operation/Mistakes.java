package dev.cliquemill.spark.operation;

import dev.cliquemill.io.fs.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Gives the library's failures the types that its callers know. */
public final class Mistakes {
    /** Code of the library. */
    public interface Body<T> {
        T run() throws IOException;
    }

    private Mistakes() {}

    /** A user's mistake, also one that a task has found, becomes an {@link IllegalArgumentException}. */
    public static <T> T asIllegalArguments(Body<T> body) {
        try {
            return body.run();
        } catch (Exception e) {
            // Spark's own exception is checked but undeclared, so a narrower clause would miss it.
            UsageException mistake = ExceptionUtils.throwableOfType(e, UsageException.class);
            if (mistake != null) {
                throw new IllegalArgumentException(mistake.getMessage(), e);
            }
            return ExceptionUtils.rethrow(e instanceof IOException failure ? new UncheckedIOException(failure) : e);
        }
    }
}
