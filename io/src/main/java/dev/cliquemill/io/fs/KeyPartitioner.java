package dev.cliquemill.io.fs;

import java.io.Serializable;
import org.apache.spark.Partitioner;

/** For keys that say which partition they belong in, and are sorted within it. */
public final class KeyPartitioner extends Partitioner {
    private static final long serialVersionUID = 1;

    private final int partitions;
    private final PartitionOfKey rule;

    /** Reads the partition from a key. */
    public interface PartitionOfKey extends Serializable {
        int of(Object key);
    }

    public KeyPartitioner(int partitions, PartitionOfKey rule) {
        this.partitions = partitions;
        this.rule = rule;
    }

    @Override
    public int numPartitions() {
        return partitions;
    }

    @Override
    public int getPartition(Object key) {
        return rule.of(key);
    }
}
