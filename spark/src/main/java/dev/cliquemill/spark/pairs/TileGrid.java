package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.Tasks;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Which partitions of the queries meet which of the targets. A tile is dropped unseen if its sizes rule out a hit, or if
 * an earlier run has compared both of its sides. The product itself is never stored.
 */
final class TileGrid {
    /** With a filter, a pair costs far less than loading a structure, so a slice needs this many on each side. */
    private static final int FEWEST_IN_FILTERED_SLICE = 32;

    /** Unless the slices load no more structures than this in all. At a low threshold even a small tile is much work. */
    private static final int CHEAP_LOADS = 100_000;

    /**
     * One side of the grid.
     *
     * @param known how many of the first partitions an earlier run has compared with those of the other side
     */
    record GridSide(BlockSet blocks, int known) {}

    /** A task's share of a tile: every {@code count}th structure of one side, from {@code first} on. */
    record Slice(boolean diagonal, boolean ofQueries, int first, int count) implements Serializable {
        Block queries(Block all) {
            return ofQueries ? all.slice(first, count) : all;
        }

        Block targets(Block all) {
            return ofQueries ? all : all.slice(first, count);
        }

        /** On the diagonal the two sides are one block, and a query meets only the structures behind it. */
        int firstTarget(int query) {
            return diagonal ? Math.floorDiv(query - first, count) + 1 : 0;
        }
    }

    /** What a task does with its two blocks. */
    interface TileTask<T> extends Serializable {
        Iterator<T> run(Block queries, Block targets, Slice slice);
    }

    /** {@code index} is its partition in the product. */
    private record GridTile(int index, Extent queries, Extent targets, boolean diagonal) {
        long pairs() {
            return diagonal ? queries.count() * (queries.count() - 1) / 2 : queries.count() * targets.count();
        }
    }

    private final Tiling tiling;
    private final JavaPairRDD<Block, Block> product;
    private final List<GridTile> live = new ArrayList<>();
    private long dropped;
    private long settled;

    TileGrid(Tiling tiling, GridSide queries, GridSide targets) {
        this.tiling = tiling;
        product = queries.blocks.rdd().cartesian(targets.blocks.rdd());
        List<Extent> rows = queries.blocks.extents();
        List<Extent> columns = targets.blocks.extents();
        for (int i = 0; i < rows.size(); i++) {
            for (int j = tiling.symmetric() ? i : 0; j < columns.size(); j++) {
                GridTile tile =
                        new GridTile(i * columns.size() + j, rows.get(i), columns.get(j), tiling.symmetric() && i == j);
                if (tile.pairs() == 0 || (i < queries.known && j < targets.known)) {
                    settled += tile.pairs();
                } else if (sizeBound(tile) < tiling.threshold()) {
                    dropped += tile.pairs();
                } else {
                    live.add(tile);
                }
            }
        }
    }

    /** The pairs of the tiles that sizes rule out. */
    long dropped() {
        return dropped;
    }

    /** The pairs of the tiles that have nothing new. */
    long settled() {
        return settled;
    }

    /** A partition for each slice of each tile that is left. Large tiles are sliced, so that there are about so many. */
    <T> JavaRDD<T> run(int tasks, boolean prefersQuerySlices, TileTask<T> task) {
        double pairsPerTask = (double) live.stream().mapToLong(GridTile::pairs).sum() / tasks;
        // The nth slices of all tiles are one selection of the product's partitions.
        TreeMap<Integer, Map<Integer, Slice>> layers = new TreeMap<>();
        for (GridTile tile : live) {
            int count = sliceCount(tile, pairsPerTask);
            boolean ofQueries =
                    !tile.diagonal && tile.queries.count() >= (prefersQuerySlices ? count : tile.targets.count());
            for (int first = 0; first < count; first++) {
                layers.computeIfAbsent(first, any -> new TreeMap<>())
                        .put(tile.index, new Slice(tile.diagonal, ofQueries, first, count));
            }
        }
        return union(layers.values().stream().map(slices -> run(slices, task)).toList());
    }

    /** A partition for each tile that is left, or on a symmetric run for each of the diagonal. */
    <T> JavaRDD<T> runNearest(TileTask<T> task) {
        Map<Integer, Slice> wholes = new TreeMap<>();
        live.stream()
                .filter(tile -> tile.diagonal || !tiling.symmetric())
                .forEach(tile -> wholes.put(tile.index, new Slice(false, true, 0, 1)));
        return run(wholes, task);
    }

    /** The slices are by their tiles' indexes, in order. */
    private <T> JavaRDD<T> run(Map<Integer, Slice> slices, TileTask<T> task) {
        Broadcast<byte[]> shares = spark().broadcast(Codec.pack(slices.values().toArray(Slice[]::new)));
        return Tasks.only(product.rdd().toJavaRDD(), slices::containsKey)
                .mapPartitionsWithIndex(
                        (partition, blocks) -> {
                            Slice slice = Codec.unpack(shares.value(), Slice[].class)[partition];
                            return Iterators.flatMap(
                                    blocks, two -> task.run(slice.queries(two._1()), slice.targets(two._2()), slice));
                        },
                        false);
    }

    @SuppressWarnings("unchecked") // An array cannot be generic.
    private <T> JavaRDD<T> union(List<JavaRDD<T>> parts) {
        return parts.isEmpty() ? spark().emptyRDD() : spark().union(parts.<JavaRDD<T>>toArray(JavaRDD[]::new));
    }

    private JavaSparkContext spark() {
        return JavaSparkContext.fromSparkContext(product.context());
    }

    private int sliceCount(GridTile tile, double pairsPerTask) {
        long queries = tile.queries.count();
        long targets = tile.targets.count();
        long most = Math.max(queries, targets);
        if (tiling.matcher().filter() != PairFilter.NONE) {
            most = Math.min(
                    most,
                    Math.max(Math.min(queries, targets) / FEWEST_IN_FILTERED_SLICE, CHEAP_LOADS / (queries + targets)));
        }
        return (int) Math.max(1, Math.min(most, Math.round((double) tile.pairs() / pairsPerTask)));
    }

    private double sizeBound(GridTile tile) {
        return tile.queries.bound(tile.targets, tiling.matcher().filter());
    }
}
