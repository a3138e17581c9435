package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.Groups;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.spark.engine.Cache;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** Parsed structures, packed and by id. Those of one id follow each other. */
record ParsedStructures(JavaPairRDD<String, byte[]> byId) {
    /** Of structures that each have an id of their own. */
    static ParsedStructures of(JavaRDD<ParsedStructure> structures) {
        return new ParsedStructures(structures.mapToPair(ParsedStructures::keyed));
    }

    /**
     * Parses on all executors. The shuffle that brings one id's records together also spreads a single large file. A
     * partition's content and order depend on the ids alone.
     */
    static ParsedStructures parse(JavaRDD<StructureRecord> records, StructureParser parser, int partitions) {
        JavaPairRDD<String, byte[]> sorted = records.mapToPair(record -> new Tuple2<>(record.id(), Codec.pack(record)))
                .repartitionAndSortWithinPartitions(new HashPartitioner(partitions));
        return new ParsedStructures(sorted.mapPartitionsToPair(
                all -> Groups.of(all)
                        .map(group -> group.stream()
                                .map(bytes -> Codec.unpack(bytes, StructureRecord.class))
                                .sorted(StructureRecord.INPUT_ORDER)
                                .toList())
                        .flatMap(group -> parser.parseAll(group).stream())
                        .map(ParsedStructures::keyed)
                        .iterator(),
                true));
    }

    ParsedStructures keptIn(Cache cache) {
        return new ParsedStructures(cache.keep(byId));
    }

    JavaRDD<ParsedStructure> all() {
        return byId.values().map(bytes -> Codec.unpack(bytes, ParsedStructure.class));
    }

    /** Runs a job that brings a few usable structures to the driver. */
    Map<String, byte[]> packed(Set<String> ids) {
        return Tasks.collect(byId.filter(entry -> ids.contains(entry._1())).values()).stream()
                .map(bytes -> Codec.unpack(bytes, ParsedStructure.class))
                .filter(structure -> structure.error() == null)
                .collect(Collectors.toMap(ParsedStructure::id, ParsedStructure::packed));
    }

    JavaRDD<ParsedStructure> unusable() {
        return all().filter(structure -> structure.error() != null);
    }

    private static Tuple2<String, byte[]> keyed(ParsedStructure structure) {
        return new Tuple2<>(structure.id(), Codec.pack(structure));
    }
}
