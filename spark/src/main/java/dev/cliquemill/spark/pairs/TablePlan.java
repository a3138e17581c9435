package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.chem.PairRow;
import dev.cliquemill.io.chem.Smiles;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.WorkItem;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Compares the pairs that a table lists. Each of its rows gets a result. */
final class TablePlan extends PairPlan {
    private static final long MOST_PAIRS_PER_TASK = 200_000;

    private final JavaRDD<PairRow> rows;
    private final Lookup lookup;
    private final @Nullable Reuse reuse;
    private final long size;

    /** {@code library} has what the rows refer to by id, and may be empty. */
    TablePlan(
            JavaRDD<PairRow> table,
            JavaRDD<StructureRecord> library,
            Pairing pairing,
            PairColumns columns,
            @Nullable Reuse reuse,
            RunContext context) {
        super(pairing, columns, context);
        this.rows = context.cache().keep(table.map(Codec::pack)).map(bytes -> Codec.unpack(bytes, PairRow.class));
        this.reuse = reuse;
        this.size = rows.count();
        InputLimits limits = pairing.limits();
        JavaRDD<StructureRecord> given = rows.flatMap(
                        row -> Stream.of(row.querySmiles(), row.targetSmiles()).iterator())
                .filter(smiles -> !smiles.isEmpty())
                .distinct()
                .map(smiles -> record(smiles, limits));
        ParsedStructures structures = ParsedStructures.parse(given.union(library), pairing.parser(), partitions(2))
                .keptIn(context.cache());
        this.lookup = new Lookup(structures, structures);
    }

    /** The library's unusable records get no rows of their own, so the user is told of them in words. */
    Optional<String> libraryErrors() {
        JavaRDD<String> errors = lookup.targets()
                .unusable()
                .filter(structure -> !Lookup.isGivenSmiles(structure.id()))
                .map(structure -> Objects.requireNonNull(structure.error()).message());
        long count = errors.count();
        return count == 0
                ? Optional.empty()
                : Optional.of("Unusable records in `library`: " + count + ", for example " + errors.first());
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public boolean isComplete(long finished) {
        return finished == size;
    }

    @Override
    public JavaRDD<WorkItem> work() {
        JavaRDD<Reuse.Item> items = items(
                lookup.find(rows.map(row -> Lookup.ResolvedPair.of(row, null))), true, partitions(TASKS_PER_CORE));
        PairMatcher<?> how = matcher;
        return reuse == null ? items.map(item -> item) : reuse.apply(items, row -> PairResult.of(row, how));
    }

    @Override
    JavaRDD<Lookup.ResolvedPair> find(JavaRDD<PairResult> results) {
        return lookup.find(rows.mapToPair(row -> new Tuple2<>(row.queryId() + '\0' + row.targetId(), Codec.pack(row)))
                .reduceByKey((first, repeat) -> Arrays.compare(first, repeat) <= 0 ? first : repeat)
                .join(results.mapToPair(
                                result -> new Tuple2<>(result.queryId() + '\0' + result.targetId(), Codec.pack(result)))
                        .reduceByKey((first, repeat) -> first))
                .values()
                .map(both -> Lookup.ResolvedPair.of(
                        Codec.unpack(both._1(), PairRow.class), Codec.unpack(both._2(), PairResult.class))));
    }

    @Override
    Lookup lookup() {
        return lookup;
    }

    @Override
    JavaRDD<String> ids() {
        return lookup.targets().byId().keys();
    }

    private int partitions(int perCore) {
        return (int) Math.max(Math.max(1, Math.min(size, (long) perCore * cores)), size / MOST_PAIRS_PER_TASK);
    }

    private static StructureRecord record(String smiles, InputLimits limits) {
        String key = Lookup.key("", smiles);
        try {
            Smiles.checkSize(smiles, limits, 0);
            return new StructureRecord(key, "", 0, StructureRecord.TextFormat.SMILES, smiles, null);
        } catch (BadRecordException e) {
            return StructureRecord.unreadable(key, "", 0, RecordError.of("", e));
        }
    }
}
