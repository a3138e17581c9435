package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.spark.engine.Cache;
import dev.cliquemill.spark.engine.RunContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Parsed structures, kept in batches by the tasks that have made them. */
final class Batches {
    private static final long BATCH_BYTES = 2 << 20;

    private record Batch(Block usable, List<ParsedStructure> unusable) {
        static Batch of(List<ParsedStructure> structures, PairFilter filter) {
            return new Batch(
                    Block.of(structures.stream()
                            .filter(each -> each.error() == null)
                            .map(filter::describe)
                            .toList()),
                    structures.stream().filter(each -> each.error() != null).toList());
        }

        long[] idHashes() {
            return Stream.concat(Arrays.stream(usable.ids()), unusable.stream().map(ParsedStructure::id))
                    .mapToLong(IdSet::hash)
                    .toArray();
        }

        Batch without(IdSet ids) {
            return new Batch(
                    usable.only(position -> !ids.contains(usable.ids()[position])),
                    unusable.stream()
                            .filter(structure -> !ids.contains(structure.id()))
                            .toList());
        }
    }

    /** What one partition holds. It lists its ids' hashes unless there are too many. */
    private record Census(
            Extent usable, long unusable, @Nullable List<long[]> idHashes) {}

    private final JavaRDD<Batch> batches;
    private final List<Census> partitions;

    private Batches(JavaRDD<Batch> batches, boolean withIdHashes) {
        this.batches = batches;
        long mostHashes = withIdHashes ? RepeatedIds.MOST_SORTED / Math.max(1, batches.getNumPartitions()) : -1;
        this.partitions = Tasks.collect(
                batches.mapPartitions(some -> List.of(census(some, mostHashes)).iterator()));
    }

    /** Brings the records of each id together, by a shuffle, and parses them then. */
    static Library parseById(JavaRDD<StructureRecord> records, Pairing pairing, RunContext context) {
        return new Batches(
                        keep(byId(records, pairing, context), pairing.matcher().filter(), context.cache()), false)
                .library();
    }

    /**
     * Parses each record where it is read. Only if ids are repeated are the records read again, so they must be the same
     * each time.
     */
    static Library parseInPlace(JavaRDD<StructureRecord> records, Pairing pairing, RunContext context) {
        StructureParser parser = pairing.parser();
        PairFilter filter = pairing.matcher().filter();
        JavaRDD<ParsedStructure> each =
                records.flatMap(record -> parser.parseAll(List.of(record)).iterator());
        Batches all = new Batches(keep(each, filter, context.cache()), true);
        IdSet repeated = all.repeatedIds(context.session().spark());
        if (repeated == null) {
            return parseById(records, pairing, context);
        }
        if (repeated.isEmpty()) {
            return all.library();
        }
        JavaRDD<ParsedStructure> again =
                byId(records.filter(record -> repeated.contains(record.id())), pairing, context);
        JavaRDD<Batch> others = all.batches.map(batch -> batch.without(repeated));
        return new Batches(others.union(keep(again, filter, context.cache())), false).library();
    }

    private static JavaRDD<ParsedStructure> byId(
            JavaRDD<StructureRecord> records, Pairing pairing, RunContext context) {
        int partitions = Math.max(2 * context.cores(), records.getNumPartitions() / 4);
        return ParsedStructures.parse(records, pairing.parser(), partitions).all();
    }

    private static JavaRDD<Batch> keep(JavaRDD<ParsedStructure> structures, PairFilter filter, Cache cache) {
        JavaRDD<byte[]> packed = structures.mapPartitions(all -> Iterators.map(
                Iterators.batches(all, BATCH_BYTES, structure -> BlockEntry.bytes(structure.packed())),
                some -> Codec.pack(Batch.of(some, filter))));
        return cache.keep(packed).map(bytes -> Codec.unpack(bytes, Batch.class));
    }

    private static Census census(Iterator<Batch> batches, long mostHashes) {
        Extent usable = Extent.EMPTY;
        long unusable = 0;
        List<long[]> hashes = new ArrayList<>();
        while (batches.hasNext()) {
            Batch batch = batches.next();
            usable = usable.and(Extent.of(batch.usable));
            unusable += batch.unusable.size();
            if (usable.count() + unusable <= mostHashes) {
                hashes.add(batch.idHashes());
            }
        }
        return new Census(usable, unusable, usable.count() + unusable <= mostHashes ? hashes : null);
    }

    /** Null if there are too many. */
    private @Nullable IdSet repeatedIds(JavaSparkContext spark) {
        List<long[]> all = new ArrayList<>();
        for (Census census : partitions) {
            if (census.idHashes == null) {
                long count = partitions.stream()
                        .mapToLong(each -> each.usable.count() + each.unusable)
                        .sum();
                return IdSet.gather(
                        RepeatedIds.among(batches.map(Batch::idHashes), (int) (count / RepeatedIds.MOST_SORTED + 1)));
            }
            all.addAll(census.idHashes);
        }
        return new IdSet(Arrays.stream(RepeatedIds.among(all)), spark);
    }

    private Library library() {
        JavaRDD<Block> blocks = batches.map(Batch::usable);
        return new Library(
                new BlockSet(blocks, partitions.stream().map(Census::usable).toList(), false),
                blocks.flatMap(block -> Arrays.asList(block.hashes()).iterator()),
                Tasks.only(batches, partition -> partitions.get(partition).unusable > 0)
                        .flatMap(batch -> batch.unusable.iterator()),
                partitions.stream().mapToLong(Census::unusable).sum());
    }
}
