package dev.cliquemill.spark.pairs;

import java.io.Serializable;

/** Rules pairs out by a size and a few bits of each structure, without unpacking either. */
public interface PairFilter extends Serializable {
    /** For structures that have no such summary. */
    PairFilter NONE = Open.INSTANCE;

    /** The structure with its size and bits. */
    BlockEntry describe(ParsedStructure structure);

    /** Bounds the similarity by sizes alone. It must not rise as they move apart. */
    double bound(int querySize, int targetSize);

    /** Bounds the similarity of a query and one structure of a block. */
    double bound(long[] query, int querySize, Block targets, int target);

    /**
     * Lists the structures of a block that may reach the threshold, from {@code from} up to {@code to}, which are all of
     * one size. They are put behind the first {@code count} of {@code found}. Returns how many it then holds.
     */
    int select(long[] query, int querySize, Block targets, int from, int to, double threshold, int[] found, int count);

    /** Lets every pair through. */
    enum Open implements PairFilter {
        INSTANCE;

        @Override
        public BlockEntry describe(ParsedStructure structure) {
            return new BlockEntry(structure, 0, new long[0]);
        }

        @Override
        public double bound(int querySize, int targetSize) {
            return 1;
        }

        @Override
        public double bound(long[] query, int querySize, Block targets, int target) {
            return 1;
        }

        @Override
        public int select(
                long[] query,
                int querySize,
                Block targets,
                int from,
                int to,
                double threshold,
                int[] found,
                int count) {
            for (int target = from; target < to; target++) {
                found[count + target - from] = target;
            }
            return count + to - from;
        }
    }
}
