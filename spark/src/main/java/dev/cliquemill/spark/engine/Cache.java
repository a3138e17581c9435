package dev.cliquemill.spark.engine;

import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.KeyPartitioner;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/** Saves a plan from computing again what it uses several times. The values must be strings and bytes. */
public interface Cache {
    /** The same values, in the same partitions and order. */
    <T> JavaRDD<T> keep(JavaRDD<T> values);

    default <K, V> JavaPairRDD<K, V> keep(JavaPairRDD<K, V> pairs) {
        return JavaPairRDD.fromJavaRDD(keep(pairs.rdd().toJavaRDD()));
    }

    /** In the executors' memory, for a run that knows when it ends. */
    final class InMemory implements Cache, AutoCloseable {
        private final List<JavaRDD<?>> kept = new ArrayList<>();

        @Override
        public <T> JavaRDD<T> keep(JavaRDD<T> values) {
            kept.add(values);
            return values.persist(StorageLevel.MEMORY_AND_DISK());
        }

        /** Waits, since Spark prints an error if it is stopped while a removal is under way. */
        @Override
        public void close() {
            kept.stream().filter(values -> !values.context().isStopped()).forEach(values -> values.unpersist(true));
        }
    }

    /**
     * In the files of a shuffle, for a Dataset. Nobody tells a Dataset that it has been used for the last time, but Spark
     * deletes these files by itself once nothing refers to them, and they take no memory meanwhile.
     */
    final class InShuffle implements Cache {
        /** A key has the partition above these bits, and the position within it below. */
        private static final int POSITION_BITS = 40;

        @Override
        public <T> JavaRDD<T> keep(JavaRDD<T> values) {
            return JavaPairRDD.fromJavaRDD(values.mapPartitionsWithIndex(InShuffle::numbered, false))
                    .repartitionAndSortWithinPartitions(
                            new KeyPartitioner(values.getNumPartitions(), key -> (int) ((Long) key >> POSITION_BITS)))
                    .values();
        }

        private static <T> Iterator<Tuple2<Long, T>> numbered(Integer partition, Iterator<T> values) {
            long[] key = {(long) partition << POSITION_BITS};
            return Iterators.map(values, value -> new Tuple2<>(key[0]++, value));
        }
    }
}
