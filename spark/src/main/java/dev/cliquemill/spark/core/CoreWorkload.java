package dev.cliquemill.spark.core;

import dev.cliquemill.Core;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.spark.engine.Plan;
import dev.cliquemill.spark.engine.Request;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.input.CellColumns;
import dev.cliquemill.spark.input.RunInput;
import dev.cliquemill.spark.input.TableInput;
import dev.cliquemill.spark.operation.Workload;
import dev.cliquemill.spark.screen.CompoundParser;
import dev.cliquemill.spark.screen.ScreenOperation;
import dev.cliquemill.spark.setting.Values;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The library whose groups are to be solved. */
final class CoreWorkload implements Workload {
    private static final int TASKS_PER_CORE = 4;

    private final TableInput<StructureRecord> input;
    private final Values values;
    private @Nullable CellColumns allColumns;

    private record CorePlan(JavaRDD<WorkItem> work, long size, StructType schema) implements Plan {
        /** A record that cannot be used is an item too. */
        @Override
        public String items() {
            return "groups";
        }

        @Override
        public boolean isComplete(long finished) {
            return finished == size;
        }
    }

    CoreWorkload(TableInput<StructureRecord> input, Values values) {
        this.input = input;
        this.values = values;
    }

    @Override
    public Request request() {
        return Request.of(values, input.names());
    }

    @Override
    public List<RunInput> inputs() {
        return List.of(input);
    }

    @Override
    public StructType schema(RunContext context) {
        return CoreRow.schema(columns(context));
    }

    @Override
    public Plan plan(RunContext context, @Nullable Reuse earlier) {
        String groupBy = values.find(Core.GROUP_BY);
        if (groupBy != null) {
            CellColumns.require(Core.GROUP_BY, List.of(groupBy), allColumns(context));
        }
        CoreRules rules = new CoreRules(
                ScreenOperation.matching(values),
                values.get(Core.MIN_SHARE),
                context.resources().heap().size());
        Grouping grouping = new Grouping(groupBy, new CompoundParser(values.get(Core.KEEP)), columns(context), rules);
        context.session().spark().setJobDescription("Read, group and parse the input");
        JavaRDD<StructureRecord> records = input.read(context);
        JavaRDD<byte[]> packed = context.cache()
                .keep(grouping.items(records, Math.max(TASKS_PER_CORE * context.cores(), records.getNumPartitions()))
                        .map(Codec::pack));
        long size = packed.count();
        context.sayLayoutsUnlessStored();
        JavaRDD<Reuse.Item> items = packed.map(bytes -> Codec.unpack(bytes, Reuse.Item.class));
        return new CorePlan(
                earlier == null ? items.map(item -> item) : earlier.apply(items, CoreRow::of), size, schema(context));
    }

    private CellColumns columns(RunContext context) {
        return input.columns(Core.COLUMNS, () -> allColumns(context));
    }

    /** Finding them may take a pass over the library. */
    private synchronized CellColumns allColumns(RunContext context) {
        if (allColumns == null) {
            allColumns = input.columns(context, StructureRecord::usableCells);
        }
        return allColumns;
    }
}
