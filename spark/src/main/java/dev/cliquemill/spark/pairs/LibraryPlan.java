package dev.cliquemill.spark.pairs;

import dev.cliquemill.Status;
import dev.cliquemill.io.chem.PairRow;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.folder.Staging;
import dev.cliquemill.spark.engine.Cache;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.row.Result;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/** Compares queries with a library, or a library with itself. Only hits, unfinished pairs and faults get rows. */
final class LibraryPlan extends PairPlan {
    private final Lookup sides;
    private final boolean symmetric;
    private final int top;
    private final ParsedStructures.Census queries;
    private final ParsedStructures.Census targets;
    private final @Nullable Reuse reuse;
    private final Cache cache;

    /** Without {@code queries}, the library is compared with itself. */
    LibraryPlan(
            @Nullable JavaRDD<StructureRecord> queries,
            JavaRDD<StructureRecord> library,
            Pairing pairing,
            @Nullable Reuse reuse,
            RunContext context) {
        super(pairing, context);
        this.cache = context.cache();
        ParsedStructures parsed = ParsedStructures.parse(library, pairing.parser(), 2 * cores, cache);
        this.sides = new Lookup(
                queries == null ? parsed : ParsedStructures.parse(queries, pairing.parser(), cores, cache), parsed);
        this.symmetric = queries == null;
        this.top = pairing.top();
        this.targets = parsed.census();
        this.queries = symmetric ? targets : sides.queries().census();
        this.reuse = reuse;
    }

    @Override
    public long size() {
        return errors()
                + (symmetric ? targets.usable() * (targets.usable() - 1) / 2 : queries.usable() * targets.usable());
    }

    /** A pair that an earlier run left unfinished counts as reused, and again when it is compared. */
    @Override
    public boolean isComplete(long finished) {
        return reuse == null ? finished == size() : finished >= size();
    }

    @Override
    public boolean keepsEveryRow() {
        return top == 0;
    }

    @Override
    public JavaRDD<WorkItem> work() {
        Tiling tiling = new Tiling(matcher, threshold, top, symmetric);
        if (reuse == null) {
            return withErrors(tiling.work(sides, queries, targets, cores, cache));
        }
        EarlierScreen earlier = new EarlierScreen(reuse, matcher, sides, symmetric, top > 0, 2 * cores);
        JavaRDD<WorkItem> again =
                items(find(earlier.unfinished()), false, TASKS_PER_CORE * cores).map(item -> item);
        return withErrors(tiling.work(earlier.sides(), queries, targets, cores, cache)
                .union(earlier.hits())
                .union(again));
    }

    @Override
    public JavaRDD<Result> select(JavaRDD<Result> results) {
        return top == 0 ? results : TopHits.select(results, top, symmetric);
    }

    /** With {@code --top}, all against all, each pair is counted twice: it can be a hit for either of its structures. */
    @Override
    public Map<Status, Long> counts(Map<Status, Long> rows) {
        long items = symmetric && top > 0 ? 2 * size() - errors() : size();
        Map<Status, Long> counts = new EnumMap<>(rows);
        counts.put(
                Status.BELOW_THRESHOLD,
                items - rows.values().stream().mapToLong(Long::longValue).sum());
        return counts;
    }

    @Override
    public List<StagedFile> addFiles(Staging staging) throws IOException {
        return List.of(EarlierScreen.writeRoster(sides, symmetric, staging));
    }

    @Override
    JavaRDD<Lookup.ResolvedPair> find(JavaRDD<PairResult> results) {
        return new Lookup(sides.queries().withoutErrors(), sides.targets().withoutErrors())
                .find(results.map(result -> Lookup.ResolvedPair.of(
                        PairRow.ofIds(
                                Objects.requireNonNull(result.queryId()), Objects.requireNonNull(result.targetId())),
                        result)));
    }

    @Override
    Lookup structures() {
        return sides;
    }

    private long errors() {
        return queries.unusable() + (symmetric ? 0 : targets.unusable());
    }

    private JavaRDD<WorkItem> withErrors(JavaRDD<WorkItem> work) {
        PairMatcher<?> how = matcher;
        JavaRDD<WorkItem> all = work;
        if (queries.unusable() > 0) {
            all = all.union(sides.queries()
                    .unusable()
                    .map(bad -> InvalidPairRow.of(bad.id(), null, Objects.requireNonNull(bad.error()), how)));
        }
        if (targets.unusable() > 0 && !symmetric) {
            all = all.union(sides.targets()
                    .unusable()
                    .map(bad -> InvalidPairRow.of(null, bad.id(), Objects.requireNonNull(bad.error()), how)));
        }
        return all;
    }
}
