package dev.cliquemill.spark.solve;

import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.io.graph.GraphRecord;
import dev.cliquemill.io.graph.GraphSource;
import dev.cliquemill.io.graph.Origin;
import dev.cliquemill.spark.engine.Counters;
import dev.cliquemill.spark.engine.Plan;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.row.Result;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Solves every graph of a source. */
public record SolvePlan(
        GraphSource source,
        Goal goal,
        @Nullable Model model,
        @Nullable Reuse reuse) implements Plan {
    @Override
    public String items() {
        return "graphs";
    }

    @Override
    public long size() {
        return source.size();
    }

    @Override
    public JavaRDD<WorkItem> work() {
        Goal wanted = goal;
        Model chooser = model;
        int column = groupColumn();
        JavaRDD<Reuse.Item> items = source.records().map(record -> {
            if (chooser != null && record instanceof GraphRecord.Parsed parsed) {
                Object group = column < 0 ? null : record.origin().cells().values()[column];
                return GraphItem.of(record, wanted.with(chooser.choose(parsed.graph(), group)));
            }
            return GraphItem.of(record, wanted);
        });
        return reuse == null
                ? items.map(item -> item)
                : reuse.apply(items, row -> GraphResult.of(row, wanted.cliques() > 0));
    }

    @Override
    public StructType schema() {
        return GraphResult.schema(source.passThrough(), goal.cliques() > 0);
    }

    @Override
    public boolean isDivisible() {
        return true;
    }

    /** Rows of one id go to one file, where a repeat is noticed. */
    @Override
    public JavaRDD<Result> arrange(JavaRDD<Result> results, Counters counters) {
        int files = results.getNumPartitions();
        JavaRDD<Result> byId = files == 1
                ? results
                : results.mapToPair(result ->
                                new Tuple2<>(((GraphResult) result).origin().id(), Codec.pack(result)))
                        .partitionBy(new HashPartitioner(files))
                        .map(keyed -> Codec.unpack(keyed._2(), Result.class));
        return byId.mapPartitions(rows -> inspected(rows, counters));
    }

    /** For a graph that was read. The rows of a Dataset have no layout unless something was assumed. */
    public static void reportLayout(Origin origin, Counters counters) {
        if (!origin.layout().isEmpty()) {
            counters.layout(origin.file(), origin.layout());
        }
    }

    private int groupColumn() {
        String name = model == null ? null : model.groupBy();
        if (name == null) {
            return -1;
        }
        int column = Math.max(
                source.passThrough().indexOf(name), source.passThrough().indexOf(name.replaceFirst("^input_", "")));
        if (column < 0) {
            throw new UsageException(
                    "the model needs the column '" + name + "', which the input lacks. Train one without `group-by`.");
        }
        return column;
    }

    private static Iterator<Result> inspected(Iterator<Result> rows, Counters counters) {
        Set<String> ids = new HashSet<>();
        return Iterators.map(rows, result -> {
            GraphResult row = (GraphResult) result;
            String source = row.origin().source();
            if (!ids.add(row.origin().id())) {
                counters.report(
                        "duplicate_ids",
                        1,
                        source + ": another graph also has the id '"
                                + row.origin().id() + "'.");
            }
            GraphResult.Answer answer = row.answer();
            if (answer != null) {
                counters.reportSelfLoops(source, answer.selfLoops());
                reportLayout(row.origin(), counters);
            }
            return row;
        });
    }
}
