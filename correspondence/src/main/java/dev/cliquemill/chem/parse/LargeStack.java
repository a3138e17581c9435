package dev.cliquemill.chem.parse;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs code that recurses once for each atom, as CDK's ring search does. A usual stack ends at a chain of a few thousand. */
public final class LargeStack {
    /** Only what is used of it takes memory. */
    private static final long BYTES = 512L << 20;

    private LargeStack() {}

    /** Runs the code on this thread and, only if the stack overflows, again from its start on a thread with more. */
    public static <T> T call(Supplier<T> code) {
        try {
            return code.get();
        } catch (StackOverflowError tooDeep) {
            return onOwnThread(code);
        }
    }

    private static <T> T onOwnThread(Supplier<T> code) {
        try {
            return CompletableFuture.supplyAsync(code, task -> new Thread(null, task, "cliquemill-deep", BYTES).start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
