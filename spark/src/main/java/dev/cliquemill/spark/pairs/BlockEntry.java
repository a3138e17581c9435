package dev.cliquemill.spark.pairs;

/** A usable structure, with what a {@link PairFilter} knows it by. */
@SuppressWarnings("ArrayRecordComponent")
public record BlockEntry(ParsedStructure structure, int size, long[] bits) {
    /** An id, a hash and the bits. */
    private static final int OVERHEAD_BYTES = 100;

    /** About what a structure takes in a stored block. */
    public static long bytes(byte[] packed) {
        return OVERHEAD_BYTES + (long) packed.length;
    }
}
