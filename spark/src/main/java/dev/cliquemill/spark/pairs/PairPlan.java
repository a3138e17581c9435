package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.chem.PairRow;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.folder.Staging;
import dev.cliquemill.io.fs.GroupPartitioner;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.spark.engine.Plan;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.SettledRow;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.input.CellColumns;
import dev.cliquemill.spark.row.CarryingRow;
import dev.cliquemill.spark.row.Result;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** What the plans of a pairs table and of a library share. */
public abstract sealed class PairPlan implements Plan permits TablePlan, LibraryPlan {
    /** Enough tasks for one slow task not to hold up the end. */
    static final int TASKS_PER_CORE = 8;

    final PairMatcher<?> matcher;
    final double threshold;
    final int cores;
    private final PairColumns columns;
    private final RunContext context;

    PairPlan(Pairing pairing, PairColumns columns, RunContext context) {
        this.columns = columns;
        this.context = context;
        this.matcher = pairing.matcher();
        this.threshold = pairing.threshold();
        this.cores = context.cores();
    }

    /** The work of comparing two structures, usable or not. They get a row even if they miss the threshold. */
    public static WorkItem single(
            PairMatcher<?> matcher, ParsedStructure query, ParsedStructure target, double threshold) {
        return item(
                new Lookup.ResolvedPair(PairRow.ofIds(query.id(), target.id()), null, query, target),
                matcher,
                threshold,
                true,
                CellColumns.NONE);
    }

    /** Of all structures, usable or not. */
    abstract JavaRDD<String> ids();

    /** Those of the ids that no structure has, in any letter case. */
    Set<String> unmatched(Set<String> ids) {
        TreeSet<String> rest = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        rest.addAll(ids);
        if (!rest.isEmpty()) {
            Tasks.collect(ids().filter(rest::contains)).forEach(rest::remove);
        }
        return rest;
    }

    abstract Lookup lookup();

    /** The requests that stand for these results, with their structures. */
    abstract JavaRDD<Lookup.ResolvedPair> find(JavaRDD<PairResult> results);

    @Override
    public String items() {
        return "pairs";
    }

    @Override
    public StructType schema() {
        return columns.appendTo(matcher.schema());
    }

    @Override
    public JavaRDD<Result> select(JavaRDD<Result> results) {
        return columns.join(results, context);
    }

    @Override
    public List<StagedFile> addFiles(JavaRDD<Result> selected, Staging staging) throws IOException {
        return matcher instanceof Illustrator<?> illustrator
                ? ShownHits.write(illustrator, selected, lookup(), staging)
                : List.of();
    }

    /** Work for looked-up pairs. Neither how the joins went nor where a pair stands in its table decides its task. */
    JavaRDD<Reuse.Item> items(JavaRDD<Lookup.ResolvedPair> found, boolean alwaysWritten, int partitions) {
        PairMatcher<?> how = matcher;
        double least = threshold;
        CellColumns passing = columns.passing();
        return found.mapToPair(request -> new Tuple2<>(
                        GroupPartitioner.key(
                                request.row().content(), request.row().source()),
                        Codec.pack(request)))
                .repartitionAndSortWithinPartitions(new GroupPartitioner(partitions))
                .map(sorted ->
                        item(Codec.unpack(sorted._2(), Lookup.ResolvedPair.class), how, least, alwaysWritten, passing));
    }

    private static Reuse.Item item(
            Lookup.ResolvedPair request,
            PairMatcher<?> matcher,
            double threshold,
            boolean alwaysWritten,
            CellColumns passing) {
        List<@Nullable Object> carried = passing.values(request.row().otherCells());
        ParsedStructure query = Objects.requireNonNull(request.query());
        ParsedStructure target = Objects.requireNonNull(request.target());
        for (RecordError error : Arrays.asList(request.row().error(), query.error(), target.error())) {
            if (error != null) {
                Result row = PairResult.unusable(
                        query.id().isEmpty() ? null : query.id(),
                        target.id().isEmpty() ? null : target.id(),
                        error,
                        matcher);
                return new SettledRow(carried.isEmpty() ? row : new CarryingRow(row, carried));
            }
        }
        PairProblem pair = new PairProblem(matcher, query, target, threshold, alwaysWritten, null);
        return carried.isEmpty() ? pair : new CarryingProblem(pair, pair.contentHash(), carried);
    }
}
