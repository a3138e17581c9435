package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.spark.engine.Cache;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/**
 * Usable structures in blocks.
 *
 * @param extents by partition
 * @param bySize whether each partition has one block, for a range of sizes of its own
 */
public record BlockSet(JavaRDD<Block> rdd, List<Extent> extents, boolean bySize) {
    Extent whole() {
        return extents.stream().reduce(Extent.EMPTY, Extent::and);
    }

    public JavaRDD<ParsedStructure> structures() {
        return rdd.flatMap(block ->
                IntStream.range(0, block.count()).mapToObj(block::structure).iterator());
    }

    /** The same structures, in an order that depends on them alone. Those that fit go through the driver. */
    BlockSet sortedBySize(Cache cache) {
        return bySize ? this : resorted(cache);
    }

    /** The same, with as few blocks as these structures need. */
    BlockSet resorted(Cache cache) {
        return whole().bytes() <= SizeCuts.FEWEST_BYTES ? broadcast() : shuffled(cache);
    }

    private BlockSet broadcast() {
        JavaSparkContext spark = JavaSparkContext.fromSparkContext(rdd.context());
        Block all = Block.merge(Tasks.collect(rdd));
        Broadcast<byte[]> shared = spark.broadcast(Codec.pack(all));
        return new BlockSet(
                spark.parallelize(List.of(0), 1).map(one -> Codec.unpack(shared.value(), Block.class)),
                List.of(Extent.of(all)),
                true);
    }

    private BlockSet shuffled(Cache cache) {
        SizeCuts cuts = SizeCuts.of(rdd.flatMapToPair(block -> IntStream.range(0, block.count())
                .mapToObj(i -> new Tuple2<>(block.sizes()[i], BlockEntry.bytes(block.packed()[i])))
                .iterator()));
        JavaRDD<byte[]> merged = rdd.flatMapToPair(block -> pieces(block, cuts))
                .partitionBy(new HashPartitioner(cuts.count()))
                .values()
                .glom()
                .map(pieces -> Codec.pack(Block.merge(pieces.stream()
                        .map(piece -> Codec.unpack(piece, Block.class))
                        .toList())));
        return counted(cache.keep(merged).map(bytes -> Codec.unpack(bytes, Block.class)), true);
    }

    private static Iterator<Tuple2<Integer, byte[]>> pieces(Block block, SizeCuts cuts) {
        return Buckets.split(
                block.entries(position -> true).stream(),
                entry -> cuts.blockOf(entry.size(), entry.structure().id()),
                piece -> Codec.pack(Block.of(piece)));
    }

    /** Those whose ids are in the set, or those whose ids are not. */
    BlockSet having(IdSet ids, boolean within) {
        JavaRDD<Block> kept = rdd.map(block -> block.only(position -> ids.contains(block.ids()[position]) == within));
        return counted(kept, bySize);
    }

    /** Runs a job to find the extents. */
    public static BlockSet counted(JavaRDD<Block> blocks, boolean bySize) {
        JavaRDD<Extent> extents = blocks.mapPartitions(some -> {
            Extent sum = Extent.EMPTY;
            while (some.hasNext()) {
                sum = sum.and(Extent.of(some.next()));
            }
            return List.of(sum).iterator();
        });
        return new BlockSet(blocks, Tasks.collect(extents), bySize);
    }

    /** The partitions of both, these first. */
    BlockSet and(BlockSet others) {
        return new BlockSet(
                rdd.union(others.rdd),
                Stream.concat(extents.stream(), others.extents.stream()).toList(),
                false);
    }
}
