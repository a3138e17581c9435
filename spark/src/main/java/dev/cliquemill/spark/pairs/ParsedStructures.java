package dev.cliquemill.spark.pairs;

import dev.cliquemill.chem.parse.LargeStack;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.Groups;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.MemoryPool;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.spark.engine.Cache;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** Parsed structures, packed and by id. A partition's content and order depend on the ids alone. */
record ParsedStructures(JavaPairRDD<String, byte[]> byId) {
    /** How many can be compared and what they take in memory, and how many cannot. */
    record Census(long usable, long memory, long unusable) {}

    /**
     * Parses on all executors and keeps the outcome. The shuffle that brings one id's records together also spreads a
     * single large file.
     */
    static ParsedStructures parse(
            JavaRDD<StructureRecord> records, StructureParser parser, int partitions, Cache cache) {
        JavaPairRDD<String, byte[]> sorted = records.mapToPair(record -> new Tuple2<>(record.id(), Codec.pack(record)))
                .repartitionAndSortWithinPartitions(new HashPartitioner(partitions));
        return new ParsedStructures(cache.keep(sorted.mapPartitionsToPair(
                all -> Groups.of(all)
                        .flatMap(group -> parse(group, parser).stream())
                        .map(structure -> new Tuple2<>(structure.id(), Codec.pack(structure)))
                        .iterator(),
                true)));
    }

    JavaRDD<ParsedStructure> all() {
        return byId.values().map(bytes -> Codec.unpack(bytes, ParsedStructure.class));
    }

    JavaRDD<ParsedStructure> usable() {
        return all().filter(structure -> structure.error() == null);
    }

    JavaRDD<ParsedStructure> unusable() {
        return all().filter(structure -> structure.error() != null);
    }

    ParsedStructures withoutErrors() {
        return new ParsedStructures(byId.filter(
                record -> Codec.unpack(record._2(), ParsedStructure.class).error() == null));
    }

    Census census() {
        long[] sums = all().map(structure ->
                        structure.error() == null ? new long[] {1, structure.memory(), 0} : new long[] {0, 0, 1})
                .fold(new long[3], (a, b) -> new long[] {a[0] + b[0], a[1] + b[1], a[2] + b[2]});
        return new Census(sums[0], sums[1], sums[2]);
    }

    /** The usable structures in blocks, one a partition, each sorted by id. */
    JavaRDD<byte[]> blocks(int count, Cache cache) {
        return cache.keep(byId.repartitionAndSortWithinPartitions(new HashPartitioner(count))
                .values()
                .glom()
                .map(block -> Codec.pack(new Tile.Block(block.stream()
                        .map(bytes -> Codec.unpack(bytes, ParsedStructure.class))
                        .filter(structure -> structure.error() == null)
                        .toList()))));
    }

    private static List<ParsedStructure> parse(List<byte[]> packed, StructureParser parser) {
        List<StructureRecord> records = packed.stream()
                .map(bytes -> Codec.unpack(bytes, StructureRecord.class))
                .sorted(StructureRecord.INPUT_ORDER)
                .toList();
        List<ParsedStructure> structures = new ArrayList<>();
        for (StructureRecord record : records) {
            RecordError error = record.error();
            if (error != null) {
                structures.add(ParsedStructure.unusable(record.id(), error));
            }
        }
        List<StructureRecord> readable =
                records.stream().filter(record -> record.error() == null).toList();
        // A structure that lacks some of its points must not pass for the whole.
        if (!readable.isEmpty()
                && (structures.isEmpty() || readable.get(0).format() != StructureRecord.TextFormat.POINT)) {
            InputLimits.takeForText(readable.stream()
                    .mapToLong(record -> record.text().length())
                    .max()
                    .orElse(0));
            structures.addAll(LargeStack.call(() -> parser.parse(readable)));
            MemoryPool.release();
        }
        return structures;
    }
}
