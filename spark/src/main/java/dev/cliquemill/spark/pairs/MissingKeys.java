package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.Iterators;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Finds the keys that one set has and another lacks. They are shuffled by the thousand, which is many times faster than a join. */
final class MissingKeys {
    private static final int KEYS_PER_BATCH = 1 << 16;
    private static final int KEYS_PER_TASK = 1 << 19;

    /** A key that is there or, if it has an id, one that is sought. */
    record SetKey(String key, @Nullable String id) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record KeyBatch(String[] present, String[] sought, long[] idHashes) {
        static KeyBatch of(List<SetKey> keys) {
            return new KeyBatch(
                    keys.stream()
                            .filter(each -> each.id == null)
                            .map(SetKey::key)
                            .toArray(String[]::new),
                    keys.stream()
                            .filter(each -> each.id != null)
                            .map(SetKey::key)
                            .toArray(String[]::new),
                    keys.stream()
                            .map(SetKey::id)
                            .filter(Objects::nonNull)
                            .mapToLong(IdSet::hash)
                            .toArray());
        }
    }

    private MissingKeys() {}

    /** The hashes of the ids of the sought keys that are not there. {@code count} is about how many keys there are. */
    static JavaRDD<long[]> of(JavaRDD<SetKey> keys, long count, int cores) {
        int tasks = (int) Math.max(cores, count / KEYS_PER_TASK);
        return keys.mapPartitionsToPair(some -> Iterators.flatMap(
                        Iterators.batches(some, KEYS_PER_BATCH, key -> 1), batch -> split(batch, tasks)))
                .groupByKey(tasks)
                .map(bucket -> missing(bucket._2()));
    }

    private static Iterator<Tuple2<Integer, byte[]>> split(List<SetKey> keys, int tasks) {
        return Buckets.split(
                keys.stream(),
                each -> Math.floorMod(each.key.hashCode(), tasks),
                bucket -> Codec.pack(KeyBatch.of(bucket)));
    }

    private static long[] missing(Iterable<byte[]> batches) {
        Set<String> present = new HashSet<>();
        batches.forEach(bytes -> Collections.addAll(present, Codec.unpack(bytes, KeyBatch.class).present));
        LongStream.Builder missing = LongStream.builder();
        for (byte[] bytes : batches) {
            KeyBatch batch = Codec.unpack(bytes, KeyBatch.class);
            for (int i = 0; i < batch.sought.length; i++) {
                // Once a key is found missing it is added, so that it is listed once.
                if (present.add(batch.sought[i])) {
                    missing.add(batch.idHashes[i]);
                }
            }
        }
        return missing.build().toArray();
    }
}
