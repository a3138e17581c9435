package dev.cliquemill.spark.pairs;

/**
 * What the driver knows about one partition's blocks.
 *
 * @param smallest no structure has a lower size, and none a higher one than {@code largest}
 * @param bytes as {@link BlockEntry#bytes}
 */
public record Extent(long count, int smallest, int largest, long bytes) {
    public static final Extent EMPTY = new Extent(0, Integer.MAX_VALUE, 0, 0);

    static Extent of(Block block) {
        long bytes = 0;
        for (byte[] packed : block.packed()) {
            bytes += BlockEntry.bytes(packed);
        }
        int count = block.count();
        return count == 0 ? EMPTY : new Extent(count, block.sizes()[0], block.sizes()[count - 1], bytes);
    }

    public Extent and(Extent other) {
        return new Extent(
                count + other.count,
                Math.min(smallest, other.smallest),
                Math.max(largest, other.largest),
                bytes + other.bytes);
    }

    /** For one structure. */
    static Extent ofSize(int size) {
        return new Extent(1, size, size, 0);
    }

    /** No query here is more similar than this to one of those targets. */
    double bound(Extent targets, PairFilter filter) {
        if (largest < targets.smallest) {
            return filter.bound(largest, targets.smallest);
        }
        return targets.largest < smallest ? filter.bound(smallest, targets.largest) : 1;
    }
}
