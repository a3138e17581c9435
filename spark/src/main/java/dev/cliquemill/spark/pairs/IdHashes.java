package dev.cliquemill.spark.pairs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Finds the ids that several records may have, by moving eight bytes for each record and not the records. */
final class IdHashes {
    /** The most hashes that the driver, or one task, sorts. */
    static final int MOST = 1 << 21;

    private IdHashes() {}

    static long of(String id) {
        long hash = id.length();
        for (int i = 0; i < id.length(); i++) {
            hash = (hash ^ id.charAt(i)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return hash * 0x9E3779B97F4A7C15L;
    }

    /** Sorted, and each once. */
    static long[] repeated(Iterable<long[]> hashes) {
        long[] all = StreamSupport.stream(hashes.spliterator(), false)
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

    /** The same for so many hashes in all, on the executors. Null if more are repeated than the driver should hold. */
    static long @Nullable [] repeated(JavaRDD<long[]> hashes, long count) {
        int buckets = (int) (count / MOST + 1);
        int mostInBucket = MOST / buckets;
        List<long[]> found = hashes.flatMapToPair(some -> Arrays.stream(some)
                        .boxed()
                        .collect(Collectors.groupingBy(hash -> Math.floorMod(hash >> 20, buckets)))
                        .entrySet()
                        .stream()
                        .map(bucket -> new Tuple2<>(
                                bucket.getKey(),
                                bucket.getValue().stream()
                                        .mapToLong(hash -> hash)
                                        .toArray()))
                        .iterator())
                .groupByKey(buckets)
                .map(bucket -> Arrays.stream(repeated(bucket._2()))
                        .limit(mostInBucket + 1L)
                        .toArray())
                .collect();
        return found.stream().anyMatch(some -> some.length > mostInBucket)
                ? null
                : found.stream().flatMapToLong(Arrays::stream).sorted().toArray();
    }
}
