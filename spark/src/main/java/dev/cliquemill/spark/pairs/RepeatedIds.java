package dev.cliquemill.spark.pairs;

import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaRDD;

/** Finds the ids that several records may have, by moving eight bytes for each record and not the records. */
final class RepeatedIds {
    /** The most hashes that the driver, or one task, sorts. */
    static final int MOST_SORTED = 1 << 21;

    private RepeatedIds() {}

    /** Those that occur more than once, each once. */
    static long[] among(Iterable<long[]> idHashes) {
        long[] all = StreamSupport.stream(idHashes.spliterator(), false)
                .flatMapToLong(Arrays::stream)
                .toArray();
        Arrays.sort(all);
        LongStream.Builder repeats = LongStream.builder();
        for (int i = 1; i < all.length; i++) {
            if (all[i] == all[i - 1] && (i == 1 || all[i] != all[i - 2])) {
                repeats.add(all[i]);
            }
        }
        return repeats.build().toArray();
    }

    /** The same on the executors, in so many tasks. */
    static JavaRDD<long[]> among(JavaRDD<long[]> idHashes, int tasks) {
        return idHashes.flatMapToPair(some -> Buckets.split(
                        Arrays.stream(some).boxed(),
                        hash -> Math.floorMod(hash >> 20, tasks),
                        bucket -> bucket.stream().mapToLong(hash -> hash).toArray()))
                .groupByKey(tasks)
                .map(bucket -> among(bucket._2()));
    }
}
