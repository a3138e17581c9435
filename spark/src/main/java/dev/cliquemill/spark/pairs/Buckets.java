package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.fs.Iterators;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import scala.Tuple2;

/** Cuts a batch into one record for each task that is to get some of it, so that a shuffle moves few large records. */
final class Buckets {
    private Buckets() {}

    /** For each bucket that is not empty: its number, and what {@code pack} makes of its values. */
    static <T, P> Iterator<Tuple2<Integer, P>> split(
            Stream<T> values, Function<T, Integer> bucketOf, Function<List<T>, P> pack) {
        return Iterators.map(
                values.collect(Collectors.groupingBy(bucketOf)).entrySet().iterator(),
                bucket -> new Tuple2<>(bucket.getKey(), pack.apply(bucket.getValue())));
    }
}
