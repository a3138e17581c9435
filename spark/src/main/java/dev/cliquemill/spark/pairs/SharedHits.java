package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.codec.Codec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * The hits that the {@link Scout}s have found, as every tile gets them. Those of a query stay packed until it is met.
 *
 * @param queryIds sorted
 */
@SuppressWarnings("ArrayRecordComponent")
record SharedHits(String[] queryIds, byte[][] packed) {
    static final SharedHits NONE = new SharedHits(new String[0], new byte[0][]);

    /** Runs the job that gives each query's id and a packed array of its hits, perhaps several times. */
    static SharedHits gather(JavaRDD<Tuple2<String, byte[]>> found, int top) {
        List<Tuple2<String, byte[]>> all = new ArrayList<>(JavaPairRDD.fromJavaRDD(found)
                .reduceByKey((some, others) -> merge(some, others, top))
                .collect());
        all.sort(Comparator.comparing(Tuple2::_1));
        return new SharedHits(
                all.stream().map(Tuple2::_1).toArray(String[]::new),
                all.stream().map(Tuple2::_2).toArray(byte[][]::new));
    }

    List<BestHits.KnownHit> of(String queryId) {
        int at = Arrays.binarySearch(queryIds, queryId);
        return at < 0 ? List.of() : unpack(packed[at]);
    }

    private static byte[] merge(byte[] some, byte[] others, int top) {
        BestHits best = new BestHits(top);
        unpack(some).forEach(best::add);
        unpack(others).forEach(best::add);
        return Codec.pack(best.all());
    }

    private static List<BestHits.KnownHit> unpack(byte[] hits) {
        return List.of(Codec.unpack(hits, BestHits.KnownHit[].class));
    }
}
