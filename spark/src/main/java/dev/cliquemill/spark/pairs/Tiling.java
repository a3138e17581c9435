package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.spark.engine.Cache;
import dev.cliquemill.spark.engine.WorkItem;
import java.io.Serializable;
import java.util.Iterator;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.rdd.PartitionPruningRDD;
import scala.Function1;
import scala.Tuple2;

/** Cuts the cross product into tiles of two blocks each, a task a tile. The product itself is never stored. */
record Tiling(PairMatcher<?> matcher, double threshold, int top, boolean symmetric) implements Serializable {
    private static final long BLOCK_MEMORY = 48 << 20;

    JavaRDD<WorkItem> work(
            Lookup sides, ParsedStructures.Census queries, ParsedStructures.Census targets, int cores, Cache cache) {
        int tasks = PairPlan.TASKS_PER_CORE * cores;
        if (symmetric) {
            // The lower triangle of n blocks has about n * n / 2 tiles.
            int count = blocks(targets, (int) Math.ceil(Math.sqrt(2.0 * tasks)));
            JavaRDD<byte[]> blocks = sides.targets().blocks(count, cache);
            return lowerTriangle(blocks.cartesian(blocks), count)
                    .mapPartitionsWithIndex((index, tile) -> rows(tile.next(), isDiagonal(index)), false);
        }
        int queryBlocks = blocks(queries, 1);
        int targetBlocks = blocks(targets, 1);
        // With --top, a query's threshold rises as it finds hits, but only within one tile. So the queries are cut up
        // rather than the library, if there are enough of them to fill the tasks.
        if (queries.usable() > targets.usable() || (top > 0 && queries.usable() >= tasks)) {
            queryBlocks = blocks(queries, tasks / targetBlocks);
        } else {
            targetBlocks = blocks(targets, tasks / queryBlocks);
        }
        JavaRDD<byte[]> library = sides.targets().blocks(targetBlocks, cache);
        if (queryBlocks > 1) {
            return sides.queries().blocks(queryBlocks, cache).cartesian(library).flatMap(tile -> rows(tile, false));
        }
        Broadcast<byte[]> few = JavaSparkContext.fromSparkContext(library.context())
                .broadcast(sides.queries().blocks(1, cache).first());
        return library.flatMap(block -> rows(new Tuple2<>(few.value(), block), false));
    }

    private static int blocks(ParsedStructures.Census census, int wanted) {
        return (int) Math.max(1, Math.min(census.usable(), Math.max(wanted, census.memory() / BLOCK_MEMORY + 1)));
    }

    private Iterator<WorkItem> rows(Tuple2<byte[], byte[]> blocks, boolean diagonal) {
        Tile.Block queries = Codec.unpack(blocks._1(), Tile.Block.class);
        Tile.Block targets = diagonal ? queries : Codec.unpack(blocks._2(), Tile.Block.class);
        return new Tile<>(matcher, this, queries, targets, diagonal).rows();
    }

    /** Keeps tile (i, j) if j <= i. In the result, row i then starts at the triangular number of i. */
    private static JavaRDD<Tuple2<byte[], byte[]>> lowerTriangle(JavaPairRDD<byte[], byte[]> square, int count) {
        Function1<Object, Object> kept =
                (Function1<Object, Object> & Serializable) index -> (Integer) index % count <= (Integer) index / count;
        return PartitionPruningRDD.create(square.rdd(), kept).toJavaRDD();
    }

    private static boolean isDiagonal(int index) {
        // A diagonal tile is the last of its row, so the count of tiles up to and including it is a triangular number.
        long row = (long) Math.sqrt(2.0 * (index + 1));
        return row * (row + 1) / 2 == index + 1;
    }
}
