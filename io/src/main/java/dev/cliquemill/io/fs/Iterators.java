package dev.cliquemill.io.fs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Lazy views of iterators. A stream's own iterator would hold all that one element is expanded into. */
public final class Iterators {
    private Iterators() {}

    public static <T, U> Iterator<U> map(Iterator<T> values, Function<T, U> function) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return values.hasNext();
            }

            @Override
            public U next() {
                return function.apply(values.next());
            }
        };
    }

    /** Consecutive values, each list as long as it takes for their weights to reach the limit. */
    public static <T> Iterator<List<T>> batches(Iterator<T> values, long limit, ToLongFunction<T> weight) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return values.hasNext();
            }

            @Override
            public List<T> next() {
                List<T> batch = new ArrayList<>();
                for (long sum = 0; sum < limit && (batch.isEmpty() || values.hasNext()); ) {
                    T value = values.next();
                    batch.add(value);
                    sum += weight.applyAsLong(value);
                }
                return batch;
            }
        };
    }

    public static <T, U> Iterator<U> flatMap(Iterator<T> values, Function<T, Iterator<U>> function) {
        return new Iterator<>() {
            private Iterator<U> current = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!current.hasNext() && values.hasNext()) {
                    current = function.apply(values.next());
                }
                return current.hasNext();
            }

            @Override
            public U next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return current.next();
            }
        };
    }
}
