package dev.cliquemill.io.fs;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Records read one at a time from something open. */
public interface Cursor<T> extends Closeable {
    /** The next record, or null after the last. */
    @Nullable
    T next() throws IOException;

    @Override
    default void close() throws IOException {}

    /** Something that opens a cursor. */
    interface Opener<T> {
        Cursor<T> open() throws IOException;
    }

    /** Turns what a reader threw into the record that reports it, or null if another reader will. */
    interface Reporter<T> {
        @Nullable
        T report(Exception thrown);
    }

    /** The records, each made into another. Closing the result closes this. */
    default <U> Cursor<U> map(Function<T, U> function) {
        return closing(this, () -> {
            T record = next();
            return record == null ? null : function.apply(record);
        });
    }

    /** The records, with something to close. */
    static <T> Cursor<T> closing(Closeable resource, Cursor<T> records) {
        return new Cursor<>() {
            @Override
            public @Nullable T next() throws IOException {
                return records.next();
            }

            @Override
            public void close() throws IOException {
                resource.close();
            }
        };
    }

    /** Opens a cursor that takes over the resource. If that fails, the resource is closed. */
    static <T> Cursor<T> over(Closeable resource, Opener<T> opener) throws IOException {
        try (Cleanup unlessOpened = new Cleanup(resource)) {
            Cursor<T> records = closing(resource, opener.open());
            unlessOpened.cancel();
            return records;
        }
    }

    /** A cursor over one record. */
    static <T> Cursor<T> of(T record) {
        Iterator<T> one = List.of(record).iterator();
        return () -> one.hasNext() ? one.next() : null;
    }

    /**
     * Reads to the end, or to the first exception, which {@code reporter} makes the last record. The cursor is closed
     * then, or when the Spark task ends.
     */
    static <T> Iterator<T> iterate(Opener<T> opener, Reporter<T> reporter) {
        return new Draining<>(opener, reporter);
    }

    /** The iterator behind {@link #iterate}. */
    final class Draining<T> implements Iterator<T> {
        private final Reporter<T> reporter;
        private @Nullable Cursor<T> cursor;
        private @Nullable T ahead;

        private Draining(Opener<T> opener, Reporter<T> reporter) {
            this.reporter = reporter;
            try {
                cursor = opener.open();
            } catch (IOException | RuntimeException e) {
                ahead = reporter.report(e);
            }
            SparkTask.atEnd(this::release);
        }

        @Override
        public boolean hasNext() {
            if (ahead == null && cursor != null) {
                MemoryPool.release();
                try {
                    ahead = cursor.next();
                    if (ahead == null) {
                        release();
                    }
                } catch (IOException | RuntimeException e) {
                    release();
                    ahead = reporter.report(e);
                }
            }
            return ahead != null;
        }

        @Override
        public T next() {
            T record = hasNext() ? ahead : null;
            if (record == null) {
                throw new NoSuchElementException();
            }
            ahead = null;
            return record;
        }

        private void release() {
            Cursor<T> open = cursor;
            cursor = null;
            try {
                if (open != null) {
                    open.close();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
