package dev.cliquemill.spark.screen;

import dev.cliquemill.chem.Keep;
import dev.cliquemill.io.chem.IndexRecords;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.Groups;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.KeyPartitioner;
import dev.cliquemill.io.fs.MemoryPool;
import dev.cliquemill.spark.pairs.ParsedStructure;
import dev.cliquemill.spark.pairs.SizeCuts;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import scala.Tuple2;

/** Makes the rows of an index from a library's records, parsing only those that an earlier index does not have. */
final class IndexRows {
    /** What an earlier index has made of a text. */
    @SuppressWarnings("ArrayRecordComponent")
    private record EarlierMolecule(String text, byte[] whole) {}

    private IndexRows() {}

    /** The rows, packed. {@code earlier} has those of an index with current molecules, and may be empty. */
    static JavaRDD<byte[]> parse(JavaRDD<StructureRecord> records, JavaRDD<Row> earlier, int partitions) {
        JavaPairRDD<String, byte[]> known = earlier.filter(row -> row.getAs(IndexRow.MOLECULE) != null)
                .mapToPair(row -> {
                    byte[] whole = Objects.requireNonNullElse(
                            row.getAs(IndexRow.ALL_COMPONENTS), row.getAs(IndexRow.MOLECULE));
                    StructureRecord record = IndexRecords.record(row, false);
                    return new Tuple2<>(record.id(), Codec.pack(new EarlierMolecule(record.text(), whole)));
                });
        return records.mapToPair(record -> new Tuple2<>(record.id(), Codec.pack(record)))
                .union(known)
                .repartitionAndSortWithinPartitions(new HashPartitioner(partitions))
                .mapPartitions(sorted -> Iterators.flatMap(
                        Groups.of(sorted).iterator(),
                        group -> Iterators.map(rows(group).iterator(), Codec::pack)));
    }

    /** A partition for each file of the index, in order of size and then of id. */
    static JavaRDD<IndexRow> sortBySize(JavaRDD<byte[]> packed) {
        JavaRDD<IndexRow> rows = packed.map(bytes -> Codec.unpack(bytes, IndexRow.class));
        SizeCuts cuts = SizeCuts.of(rows.mapToPair(row -> new Tuple2<>(row.size(), row.bytes())));

        // A key starts with its partition, in eight hexadecimal digits.
        return packed.mapToPair(bytes -> {
                    IndexRow row = Codec.unpack(bytes, IndexRow.class);
                    String id = row.record().id();
                    HexFormat hex = HexFormat.of();
                    return new Tuple2<>(
                            hex.toHexDigits(cuts.blockOf(row.size(), id)) + hex.toHexDigits(row.size()) + id, bytes);
                })
                .repartitionAndSortWithinPartitions(
                        new KeyPartitioner(cuts.count(), key -> HexFormat.fromHexDigits((String) key, 0, 8)))
                .map(sorted -> Codec.unpack(sorted._2(), IndexRow.class));
    }

    /** Of one id. As in a screen, the first record that could be read is used, and each later one is a fault. */
    private static List<IndexRow> rows(List<byte[]> group) {
        List<StructureRecord> records = new ArrayList<>(1);
        EarlierMolecule earlier = null;
        for (byte[] bytes : group) {
            Object value = Codec.unpack(bytes, Object.class);
            if (value instanceof StructureRecord record) {
                records.add(record);
            } else {
                earlier = (EarlierMolecule) value;
            }
        }
        records.sort(StructureRecord.INPUT_ORDER);
        List<IndexRow> rows = new ArrayList<>(1);
        StructureRecord first = null;
        for (StructureRecord record : records) {
            if (record.error() != null) {
                rows.add(IndexRow.unusable(record, record.error()));
            } else if (first != null) {
                rows.add(IndexRow.unusable(
                        record, ParsedStructure.duplicate(record, first).error()));
            } else {
                first = record;
                rows.add(
                        earlier != null && earlier.text.equals(record.text())
                                ? IndexRow.of(record, earlier.whole, true)
                                : parse(record));
            }
        }
        return rows;
    }

    private static IndexRow parse(StructureRecord record) {
        InputLimits.takeForText(record.text().length());
        ParsedStructure parsed = new CompoundParser(Keep.ALL).parseOne(record);
        MemoryPool.release();
        return parsed.error() == null
                ? IndexRow.of(record, parsed.packed(), false)
                : IndexRow.unusable(record, parsed.error());
    }
}
