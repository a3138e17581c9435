package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.Tasks;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaPairRDD;
import scala.Tuple2;

/** Divides a library into blocks of about equal bytes, each for a range of sizes. A common size is divided by id. */
public final class SizeCuts implements Serializable {
    private static final long serialVersionUID = 1;

    /** A task holds two blocks. Larger ones would make fewer tiles, but need more memory. */
    static final long MOST_BYTES = 16 << 20;

    /** Blocks are smaller as long as there are only a few, so that their ranges are narrow. */
    static final long FEWEST_BYTES = 1 << 20;

    private static final int FEW_BLOCKS = 16;

    private record BytesOfSize(int size, long bytes) {}

    private final int[] sizes;

    /** By position in {@link #sizes}, with one more entry: the bytes of all smaller structures. */
    private final long[] before;

    private final int count;

    private SizeCuts(SortedMap<Integer, Long> bytesBySize) {
        sizes = bytesBySize.keySet().stream().mapToInt(size -> size).toArray();
        before = new long[sizes.length + 1];
        int next = 0;
        for (long bytes : bytesBySize.values()) {
            before[next + 1] = before[next++] + bytes;
        }
        long total = before[sizes.length];
        count = (int)
                Math.max(total / MOST_BYTES + 1, sizes.length > 1 ? Math.min(FEW_BLOCKS, total / FEWEST_BYTES) : 1);
    }

    /** Runs a job over the size and the bytes of each structure. */
    public static SizeCuts of(JavaPairRDD<Integer, Long> bytesBySize) {
        SortedMap<Integer, Long> all = new TreeMap<>();
        Tasks.collectPacked(bytesBySize.mapPartitions(SizeCuts::sums))
                .forEach(part -> part.forEach(sum -> all.merge(sum.size, sum.bytes, Long::sum)));
        return new SizeCuts(all);
    }

    private static Iterator<BytesOfSize> sums(Iterator<Tuple2<Integer, Long>> structures) {
        Map<Integer, Long> sums = new HashMap<>();
        structures.forEachRemaining(each -> sums.merge(each._1(), each._2(), Long::sum));
        return Iterators.map(sums.entrySet().iterator(), sum -> new BytesOfSize(sum.getKey(), sum.getValue()));
    }

    public int count() {
        return count;
    }

    /** The block of a structure that was among those counted. */
    public int blockOf(int size, String id) {
        int at = Arrays.binarySearch(sizes, size);
        double share = (double) (IdSet.hash(id) >>> 11) / (double) (1L << 53);
        double position = (double) before[at] + share * (double) (before[at + 1] - before[at]);
        return Math.min(count - 1, (int) (position * count / (double) before[sizes.length]));
    }
}
