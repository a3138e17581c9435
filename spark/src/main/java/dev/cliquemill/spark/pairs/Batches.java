package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.spark.engine.Cache;
import dev.cliquemill.spark.engine.RunContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** Parsed structures, kept in batches by the tasks that have made them. */
final class Batches {
    private static final long BATCH_BYTES = 2 << 20;

    private record Batch(Block usable, List<ParsedStructure> unusable) {
        long[] idHashes() {
            return Stream.concat(Arrays.stream(usable.ids()), unusable.stream().map(ParsedStructure::id))
                    .mapToLong(IdHashes::of)
                    .toArray();
        }

        Batch without(long[] idHashes) {
            return new Batch(
                    Block.of(usable.entries(position -> !has(idHashes, usable.ids()[position]))),
                    unusable.stream()
                            .filter(structure -> !has(idHashes, structure.id()))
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
        long mostHashes = withIdHashes ? IdHashes.MOST / Math.max(1, batches.getNumPartitions()) : -1;
        this.partitions = Tasks.collect(
                batches.mapPartitions(some -> List.of(census(some, mostHashes)).iterator()));
    }

    /** Brings the records of each id together, by a shuffle, and parses them then. */
    static Library parseById(JavaRDD<StructureRecord> records, Pairing pairing, RunContext context) {
        return of(byId(records, pairing, context), pairing.matcher().filter(), context.cache());
    }

    /**
     * Parses each record where it is read. Only if ids are repeated are the records read again, so they must be the same
     * each time.
     */
    static Library parseInPlace(JavaRDD<StructureRecord> records, Pairing pairing, RunContext context) {
        StructureParser parser = pairing.parser();
        PairFilter filter = pairing.matcher().filter();
        JavaRDD<ParsedStructure> each = records.flatMap(
                record -> ParsedStructures.parse(List.of(record), parser).iterator());
        Batches all = new Batches(keep(each, filter, context.cache()), true);
        long[] repeated = all.repeatedIds();
        if (repeated == null) {
            return parseById(records, pairing, context);
        }
        if (repeated.length == 0) {
            return all.library();
        }
        Broadcast<long[]> suspects = context.session().spark().broadcast(repeated);
        JavaRDD<ParsedStructure> again =
                byId(records.filter(record -> has(suspects.value(), record.id())), pairing, context);
        JavaRDD<Batch> others = all.batches.map(batch -> batch.without(suspects.value()));
        return new Batches(others.union(keep(again, filter, context.cache())), false).library();
    }

    static Library of(JavaRDD<ParsedStructure> structures, PairFilter filter, Cache cache) {
        return new Batches(keep(structures, filter, cache), false).library();
    }

    private static JavaRDD<ParsedStructure> byId(
            JavaRDD<StructureRecord> records, Pairing pairing, RunContext context) {
        int partitions = Math.max(2 * context.cores(), records.getNumPartitions() / 4);
        return ParsedStructures.parse(records, pairing.parser(), partitions).all();
    }

    private static JavaRDD<Batch> keep(JavaRDD<ParsedStructure> structures, PairFilter filter, Cache cache) {
        JavaRDD<byte[]> packed = structures.mapPartitions(some -> new Iterator<byte[]>() {
            @Override
            public boolean hasNext() {
                return some.hasNext();
            }

            @Override
            public byte[] next() {
                return Codec.pack(nextBatch(some, filter));
            }
        });
        return cache.keep(packed).map(bytes -> Codec.unpack(bytes, Batch.class));
    }

    private static Batch nextBatch(Iterator<ParsedStructure> structures, PairFilter filter) {
        List<BlockEntry> usable = new ArrayList<>();
        List<ParsedStructure> unusable = new ArrayList<>();
        for (long bytes = 0; bytes < BATCH_BYTES && structures.hasNext(); ) {
            ParsedStructure structure = structures.next();
            bytes += BlockEntry.bytes(structure.packed());
            if (structure.error() == null) {
                usable.add(filter.describe(structure));
            } else {
                unusable.add(structure);
            }
        }
        return new Batch(Block.of(usable), unusable);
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

    private long @Nullable [] repeatedIds() {
        List<long[]> all = new ArrayList<>();
        for (Census census : partitions) {
            if (census.idHashes == null) {
                long count = partitions.stream()
                        .mapToLong(each -> each.usable.count() + each.unusable)
                        .sum();
                return IdHashes.repeated(batches.map(Batch::idHashes), count);
            }
            all.addAll(census.idHashes);
        }
        return IdHashes.repeated(all);
    }

    private static boolean has(long[] sortedHashes, String id) {
        return Arrays.binarySearch(sortedHashes, IdHashes.of(id)) >= 0;
    }

    private Library library() {
        JavaRDD<Block> blocks = batches.map(Batch::usable);
        return new Library(
                new Blocks(blocks, partitions.stream().map(Census::usable).toList(), false),
                blocks.flatMap(block -> Arrays.asList(block.hashes()).iterator()),
                Tasks.only(batches, partition -> partitions.get(partition).unusable > 0)
                        .flatMap(batch -> batch.unusable.iterator()),
                partitions.stream().mapToLong(Census::unusable).sum());
    }
}
