package dev.cliquemill.io.fs;

import dev.cliquemill.io.codec.PackedList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.PartitionPruningRDD;
import scala.Function1;

/** Passes values to Spark tasks and back, compressed, whichever serializer the session has. */
public final class Tasks {
    private Tasks() {}

    /** The values, in order, as an RDD of {@code partitions} even parts. */
    public static <T> JavaRDD<T> of(JavaSparkContext spark, List<T> values, int partitions) {
        List<PackedList<T>> parts = new ArrayList<>();
        for (long i = 0; i < partitions; i++) {
            int from = (int) (i * values.size() / partitions);
            int to = (int) ((i + 1) * values.size() / partitions);
            parts.add(PackedList.of(values.subList(from, to).iterator()));
        }
        return of(spark, parts);
    }

    /** An RDD with a partition for each list. */
    public static <T> JavaRDD<T> of(JavaSparkContext spark, List<PackedList<T>> parts) {
        return spark.parallelize(parts.stream().map(PackedList::bytes).toList(), Math.max(1, parts.size()))
                .flatMap(bytes -> new PackedList<T>(bytes).iterator());
    }

    /** Some partitions of an RDD, in their order. The others are never computed. */
    public static <T> JavaRDD<T> only(JavaRDD<T> values, IntPredicate partitions) {
        BitSet kept = new BitSet();
        IntStream.range(0, values.getNumPartitions()).filter(partitions).forEach(kept::set);
        Function1<Object, Object> isKept =
                (Function1<Object, Object> & Serializable) index -> kept.get((Integer) index);
        return PartitionPruningRDD.create(values.rdd(), isKept).toJavaRDD();
    }

    public static <T> List<T> collect(JavaRDD<T> values) {
        List<T> all = new ArrayList<>();
        collectPacked(values).forEach(part -> part.forEach(all::add));
        return all;
    }

    /** The values of each partition, for a caller that need not hold them all at once. */
    public static <T> List<PackedList<T>> collectPacked(JavaRDD<T> values) {
        return values.mapPartitions(part -> List.of(PackedList.of(part).bytes()).iterator()).collect().stream()
                .map(PackedList<T>::new)
                .toList();
    }
}
