package dev.cliquemill.spark.pairs;

import dev.cliquemill.Status;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.GroupPartitioner;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.input.CellColumns;
import dev.cliquemill.spark.input.TableInput;
import dev.cliquemill.spark.row.CarryingRow;
import dev.cliquemill.spark.row.Result;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Columns of an input, which results get by their ids. They are joined last, so that the search and an earlier run's rows
 * know nothing of them.
 *
 * @param key which of a result's keys is the id
 * @param prefix goes before each name
 */
public record RecordColumns(TableInput<StructureRecord> input, CellColumns columns, int key, String prefix) {
    /** One record's values, and its place in the input. */
    private record RecordValues(String file, long line, List<@Nullable Object> values) {}

    private static final Comparator<RecordValues> INPUT_ORDER =
            Comparator.comparing(RecordValues::file).thenComparingLong(RecordValues::line);

    public StructType appendTo(StructType schema) {
        return columns.appendTo(schema, prefix);
    }

    /** Of several records with one id, the first that could be read gives the values. An invalid row gets none. */
    public JavaRDD<Result> join(JavaRDD<Result> results, RunContext context) {
        if (columns.isEmpty()) {
            return results;
        }
        int place = key;
        CellColumns wanted = columns;
        JavaPairRDD<String, byte[]> rows =
                context.cache().keep(results.mapToPair(row -> new Tuple2<>(id(row, place), Codec.pack(row))));
        IdSet ids = IdSet.gather(rows.keys()
                .mapPartitions(some -> Iterators.map(
                        Iterators.batches(some, 1 << 16, id -> 1),
                        batch ->
                                batch.stream().mapToLong(IdSet::hash).distinct().toArray())));
        // A record has nothing behind its id, so it is sorted just before the rows with that id.
        return input.read(context)
                .filter(record -> record.error() == null && (ids == null || ids.contains(record.id())))
                .mapToPair(record -> new Tuple2<>(
                        GroupPartitioner.key(record.id(), ""),
                        Codec.pack(new RecordValues(record.file(), record.line(), wanted.values(record.otherCells())))))
                .union(rows.mapToPair(row -> new Tuple2<>(GroupPartitioner.key(row._1(), "row"), row._2())))
                .repartitionAndSortWithinPartitions(new GroupPartitioner(Math.max(1, results.getNumPartitions())))
                .mapPartitions(sorted -> merge(sorted, wanted.values(List.of())));
    }

    /** No record has an empty id. */
    private static String id(Result row, int place) {
        return row.statistics().status() == Status.INVALID
                ? ""
                : Objects.requireNonNullElse(row.keys().get(place), "");
    }

    private static Iterator<Result> merge(Iterator<Tuple2<String, byte[]>> sorted, List<@Nullable Object> none) {
        Map<String, RecordValues> latest = new HashMap<>();
        return Iterators.flatMap(sorted, entry -> {
            String id = GroupPartitioner.group(entry._1());
            latest.keySet().retainAll(Set.of(id));
            Object value = Codec.unpack(entry._2(), Object.class);
            if (value instanceof RecordValues record) {
                latest.merge(id, record, BinaryOperator.minBy(INPUT_ORDER));
                return Collections.emptyIterator();
            }
            RecordValues found = latest.get(id);
            return List.<Result>of(new CarryingRow((Result) value, found == null ? none : found.values))
                    .iterator();
        });
    }
}
