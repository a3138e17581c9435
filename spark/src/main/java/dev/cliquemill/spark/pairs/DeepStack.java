package dev.cliquemill.spark.pairs;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Runs code that recurses once for each atom, as CDK's ring search does. A task's own stack ends at a chain of a few thousand. */
final class DeepStack {
    /** Only what is used of it takes memory. */
    private static final long BYTES = 512L << 20;

    private DeepStack() {}

    static <T> T call(Supplier<T> code) {
        try {
            return CompletableFuture.supplyAsync(code, task -> new Thread(null, task, "cliquemill-deep", BYTES).start())
                    .join();
        } catch (CompletionException e) {
            return ExceptionUtils.rethrow(e.getCause());
        }
    }
}
