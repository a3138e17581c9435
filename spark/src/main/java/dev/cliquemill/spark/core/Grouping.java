package dev.cliquemill.spark.core;

import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.Groups;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.table.OtherCell;
import dev.cliquemill.io.table.TableCursor;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.SettledRow;
import dev.cliquemill.spark.input.CellColumns;
import dev.cliquemill.spark.pairs.ParsedStructure;
import dev.cliquemill.spark.screen.CompoundParser;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Makes work of a library's records: a problem for each group, and a row for each record that is in none. A compound may
 * be listed in several groups, but only once in each.
 *
 * @param column names the groups; null if all is one group
 */
record Grouping(@Nullable String column, CompoundParser parser, CellColumns columns, CoreRules rules)
        implements Serializable {
    private static final String WHOLE_LIBRARY = "all";

    /** The items' partitions and order depend on the records alone. */
    JavaRDD<Reuse.Item> items(JavaRDD<StructureRecord> records, int partitions) {
        // Records without a group are kept apart from each other, since they may be most of the library.
        return records.mapToPair(record -> {
                    String group = group(record);
                    return new Tuple2<>(group.isEmpty() ? "-" + record.id() : "+" + group, Codec.pack(record));
                })
                .repartitionAndSortWithinPartitions(new HashPartitioner(partitions))
                .mapPartitions(sorted -> Iterators.flatMap(
                        Groups.of(sorted).iterator(), group -> items(group).iterator()));
    }

    private List<Reuse.Item> items(List<byte[]> packed) {
        List<StructureRecord> records = packed.stream()
                .map(bytes -> Codec.unpack(bytes, StructureRecord.class))
                .sorted(StructureRecord.INPUT_ORDER)
                .toList();
        String group = group(records.get(0));
        if (group.isEmpty()) {
            return records.stream().map(this::withoutGroup).toList();
        }
        List<Reuse.Item> items = new ArrayList<>();
        List<ParsedStructure> compounds = new ArrayList<>();
        List<CoreRow.GroupMember> members = new ArrayList<>();
        for (List<StructureRecord> ofId : records.stream()
                .collect(Collectors.groupingBy(StructureRecord::id, TreeMap::new, Collectors.toList()))
                .values()) {
            for (ParsedStructure parsed : parser.parseAll(ofId)) {
                RecordError error = parsed.error();
                if (error != null) {
                    items.add(new SettledRow(CoreRow.unusable(group, error)));
                } else {
                    StructureRecord used = ofId.stream()
                            .filter(record -> record.error() == null)
                            .findFirst()
                            .orElseThrow();
                    compounds.add(parsed);
                    members.add(new CoreRow.GroupMember(
                            parsed.id(),
                            Molecule.fromBytes(parsed.packed()).smiles(),
                            columns.values(used.otherCells())));
                }
            }
        }
        if (!compounds.isEmpty()) {
            items.add(new CoreProblem(group, compounds, members, rules));
        }
        return items;
    }

    private Reuse.Item withoutGroup(StructureRecord record) {
        return new SettledRow(CoreRow.unusable(
                null,
                Objects.requireNonNullElse(
                        record.error(),
                        RecordError.invalid(
                                record.source(),
                                RecordError.quote(record.id())
                                        + " has no value in the column that `group-by` names."))));
    }

    /** Empty if it has none. */
    private String group(StructureRecord record) {
        if (column == null) {
            return WHOLE_LIBRARY;
        }
        String key = TableCursor.normalize(column);
        return record.otherCells().stream()
                .filter(cell -> cell.key().equals(key))
                .map(OtherCell::text)
                .findFirst()
                .orElse("");
    }
}
