package dev.cliquemill.spark.pairs;

import dev.cliquemill.Status;
import dev.cliquemill.io.chem.PairRow;
import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.folder.Staging;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.SettledRow;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.row.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/** Compares queries with a library, or a library with itself. Only hits, unfinished pairs and faults get rows. */
public final class LibraryPlan extends PairPlan {
    /** For no more queries than this, sorting a library by size costs more than it saves. */
    private static final int FEW_QUERIES = 1000;

    private final @Nullable Library queries;
    private final Library library;
    private final boolean symmetric;
    private final int top;
    private final Pairing pairing;
    private final @Nullable Reuse reuse;
    private final RunContext context;

    /** Without {@code queries}, the library is compared with itself: in both directions, if they differ. */
    public LibraryPlan(
            @Nullable Library queries,
            Library library,
            Pairing pairing,
            PairColumns columns,
            @Nullable Reuse reuse,
            RunContext context) {
        super(pairing, columns, context);
        this.queries = queries;
        this.library = library;
        this.symmetric = queries == null && matcher.isSymmetric();
        this.top = pairing.top();
        this.pairing = pairing;
        this.reuse = reuse;
        this.context = context;
    }

    @Override
    public long size() {
        long targets = library.usableCount();
        return errors() + (symmetric ? targets * (targets - 1) / 2 : first().usableCount() * targets);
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
        Tiling tiling = new Tiling(matcher, threshold, top, queries == null);
        EarlierScreen earlier = reuse == null ? null : EarlierScreen.of(reuse, pairing, queries, library, context);
        boolean staysInPlace =
                queries != null && queries.usableCount() <= FEW_QUERIES && matcher.filter() != PairFilter.NONE;
        TileGrid.GridSide targets = side(library, false, !staysInPlace, earlier);
        JavaRDD<WorkItem> work =
                tiling.work(queries == null ? targets : side(queries, true, true, earlier), targets, context);
        if (earlier == null) {
            return withErrors(work);
        }
        JavaRDD<PairResult> unfinished = earlier.unfinished();
        if (unfinished != null) {
            work = work.union(
                    items(find(unfinished), false, TASKS_PER_CORE * cores).map(item -> item));
        }
        return withErrors(work.union(earlier.hits()));
    }

    private TileGrid.GridSide side(Library side, boolean asQueries, boolean bySize, @Nullable EarlierScreen earlier) {
        return earlier != null
                ? earlier.knownFirst(side.blocks(), asQueries, bySize, context.cache())
                : new TileGrid.GridSide(bySize ? side.blocks().sortedBySize(context.cache()) : side.blocks(), 0);
    }

    @Override
    public JavaRDD<Result> select(JavaRDD<Result> results) {
        return super.select(top == 0 ? results : TopHits.select(results, top, symmetric));
    }

    /** With {@code --top}, all against all, each pair is counted twice: it can be a hit for either of its structures. */
    @Override
    public Map<Status, Long> counts(Map<Status, Long> rows) {
        long items = symmetric && top > 0 ? 2 * size() - errors() : size();
        // Where both directions are compared, the tiles pass over each structure with itself.
        items -= queries == null && !symmetric ? library.usableCount() : 0;
        Map<Status, Long> counts = new EnumMap<>(rows);
        counts.put(
                Status.BELOW_THRESHOLD,
                items - rows.values().stream().mapToLong(Long::longValue).sum());
        return counts;
    }

    @Override
    public List<StagedFile> addFiles(JavaRDD<Result> selected, Staging staging) throws IOException {
        List<StagedFile> files = new ArrayList<>(Roster.write(queries, library, staging));
        files.addAll(super.addFiles(selected, staging));
        return files;
    }

    @Override
    Lookup lookup() {
        return new Lookup(first().usable(), library.usable());
    }

    @Override
    JavaRDD<Lookup.ResolvedPair> find(JavaRDD<PairResult> results) {
        return lookup().find(results.map(result -> Lookup.ResolvedPair.of(
                PairRow.ofIds(Objects.requireNonNull(result.queryId()), Objects.requireNonNull(result.targetId())),
                result)));
    }

    @Override
    JavaRDD<String> ids() {
        return queries == null ? library.ids() : queries.ids().union(library.ids());
    }

    /** The side whose structures are the queries. */
    private Library first() {
        return Objects.requireNonNullElse(queries, library);
    }

    private long errors() {
        return library.unusableCount() + (queries == null ? 0 : queries.unusableCount());
    }

    private JavaRDD<WorkItem> withErrors(JavaRDD<WorkItem> work) {
        PairMatcher<?> how = matcher;
        JavaRDD<WorkItem> all = work.union(first().unusable()
                .map(bad ->
                        new SettledRow(PairResult.unusable(bad.id(), null, Objects.requireNonNull(bad.error()), how))));
        return queries == null
                ? all
                : all.union(library.unusable()
                        .map(bad -> new SettledRow(
                                PairResult.unusable(null, bad.id(), Objects.requireNonNull(bad.error()), how))));
    }
}
