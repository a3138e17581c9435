package dev.cliquemill.io.fs;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Many calls to a file system at once. Each mostly waits for an answer, so there are more threads than cores. */
public final class Parallel {
    private static final int THREADS = 16;

    /** A call with a result. */
    public interface Call<T, R> {
        R apply(T value) throws IOException;
    }

    /** A call without one. */
    public interface Errand<T> {
        void accept(T value) throws IOException;
    }

    private Parallel() {}

    /** The results, in the order of the values. After a failure no call begins, and none is left running. */
    public static <T, R> List<R> map(List<T> values, Call<T, R> call) throws IOException {
        if (values.size() < 2) {
            return values.isEmpty() ? List.of() : List.of(call.apply(values.get(0)));
        }
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(values.size());
        AtomicReference<Throwable> failure = new AtomicReference<>();
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            try {
                for (int i; failure.get() == null && (i = next.getAndIncrement()) < values.size(); ) {
                    results.set(i, call.apply(values.get(i)));
                }
            } catch (Throwable thrown) {
                failure.compareAndSet(null, thrown);
            }
        };
        // A new thread has its creator's Kerberos user and class loader, which one from a shared pool may lack.
        CompletableFuture.allOf(IntStream.range(0, Math.min(THREADS, values.size()))
                        .mapToObj(i ->
                                CompletableFuture.runAsync(work, task -> new Thread(task, "cliquemill-io").start()))
                        .toArray(CompletableFuture<?>[]::new))
                .join();
        Throwable thrown = failure.get();
        return thrown != null
                ? ExceptionUtils.rethrow(thrown)
                : IntStream.range(0, values.size()).mapToObj(results::get).toList();
    }

    public static <T> void forEach(List<T> values, Errand<T> action) throws IOException {
        List<Boolean> unused = map(values, value -> {
            action.accept(value);
            return true;
        });
    }
}
