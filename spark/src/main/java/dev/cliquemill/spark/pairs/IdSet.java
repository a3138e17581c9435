package dev.cliquemill.spark.pairs;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * Some ids, on every executor. It holds their 64-bit hashes, so once in a great while it also has an id that was never
 * put in, and is used only where that costs time and not an answer.
 */
final class IdSet implements Serializable {
    private static final long serialVersionUID = 1;

    /** The most ids that the driver gathers. */
    static final int MOST = 1 << 23;

    private final Broadcast<long[]> hashes;
    private final int size;

    IdSet(LongStream idHashes, JavaSparkContext spark) {
        long[] sorted = idHashes.sorted().toArray();
        hashes = spark.broadcast(sorted);
        size = sorted.length;
    }

    static long hash(String id) {
        long hash = id.length();
        for (int i = 0; i < id.length(); i++) {
            hash = (hash ^ id.charAt(i)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return hash * 0x9E3779B97F4A7C15L;
    }

    /** Runs a job. Null if there are too many. */
    static @Nullable IdSet gather(JavaRDD<long[]> idHashes) {
        int most = MOST / Math.max(1, idHashes.getNumPartitions());
        List<long[]> parts = idHashes.mapPartitions(some -> {
                    LongStream.Builder all = LongStream.builder();
                    some.forEachRemaining(hashes -> Arrays.stream(hashes).forEach(all));
                    return List.of(all.build().limit(most + 1L).toArray()).iterator();
                })
                .collect();
        return parts.stream().anyMatch(part -> part.length > most)
                ? null
                : new IdSet(
                        parts.stream().flatMapToLong(Arrays::stream),
                        JavaSparkContext.fromSparkContext(idHashes.context()));
    }

    IdSet and(IdSet others, JavaSparkContext spark) {
        return new IdSet(LongStream.concat(Arrays.stream(hashes.value()), Arrays.stream(others.hashes.value())), spark);
    }

    boolean isEmpty() {
        return size == 0;
    }

    boolean contains(String id) {
        return Arrays.binarySearch(hashes.value(), hash(id)) >= 0;
    }
}
