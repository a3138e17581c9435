package dev.cliquemill.spark.report;

import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.spark.cluster.ClusterRow;
import dev.cliquemill.spark.core.CoreRow;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * The largest clusters or groups of a run, of which the first are drawn.
 *
 * @param column the user's column that is shown, if any
 */
record Gallery(long total, List<Series> kept, @Nullable String column) {
    private static final int MOST_DRAWN = 48;

    /** What some rows say about one cluster. */
    private record ClusterPart(String center, Best<Portrait> nearest, Spread spread) {
        ClusterPart and(ClusterPart other) {
            nearest.merge(other.nearest);
            return new ClusterPart(center, nearest, spread.and(other.spread));
        }
    }

    /** Each has its center, and the members that are most like it. */
    static Gallery ofClusters(JavaRDD<Row> rows, @Nullable String column) {
        JavaRDD<Row> members = rows.filter(row -> row.getAs(ClusterRow.CLUSTER_ID) != null);
        Best<String> largest = Best.of(
                members.filter(Gallery::isCenter),
                Digest.MOST_LISTED,
                (row, best) -> best.offer(row.<Integer>getAs(ClusterRow.CLUSTER_SIZE), () -> row.getAs(ClusterRow.ID)));
        Set<String> centers = new HashSet<>(largest.kept());
        Map<String, ClusterPart> parts =
                byCenter(Tasks.collect(members.filter(row -> centers.contains(row.<String>getAs(ClusterRow.CLUSTER_ID)))
                                .mapPartitions(some -> byCenter(Iterators.map(some, row -> part(row, column)))
                                        .values()
                                        .iterator()))
                        .iterator());
        List<Series> clusters = largest.kept().stream()
                .map(center -> Objects.requireNonNull(parts.get(center)))
                .map(part -> new Series(
                        ListedRow.text(part.center),
                        (int) part.nearest.total(),
                        part.spread,
                        part.nearest.kept(),
                        null,
                        null,
                        null,
                        ""))
                .toList();
        return new Gallery(largest.total(), clusters, column);
    }

    /** Each has members with the core, those with the highest values first. */
    static Gallery ofCores(JavaRDD<Row> rows, @Nullable String column) {
        Best<Series> largest = Best.of(
                rows.filter(row -> row.getAs(CoreRow.MEMBERS) != null),
                Digest.MOST_LISTED,
                (row, best) -> best.offer(row.<Integer>getAs(CoreRow.MEMBERS), () -> group(row, column)));
        return new Gallery(largest.total(), largest.kept(), column);
    }

    Gallery drawn(Artist artist) {
        return new Gallery(
                total,
                IntStream.range(0, kept.size())
                        .mapToObj(i -> i < MOST_DRAWN
                                ? kept.get(i).drawn(artist)
                                : kept.get(i).with(List.of()))
                        .toList(),
                column);
    }

    static boolean isCenter(Row row) {
        return row.getAs(ClusterRow.ID).equals(row.getAs(ClusterRow.CLUSTER_ID));
    }

    private static ClusterPart part(Row row, @Nullable String column) {
        Object cell = column == null ? null : row.getAs(column);
        double similarity = row.<Double>getAs(ClusterRow.SIMILARITY);
        Best<Portrait> one = new Best<>(Series.MOST_MEMBERS);
        one.offer(
                isCenter(row) ? 2 : similarity,
                () -> new Portrait(
                        ListedRow.text(row.getAs(ClusterRow.ID)),
                        row.getAs(ClusterRow.SMILES),
                        null,
                        similarity,
                        ListedRow.cell(cell),
                        null));
        return new ClusterPart(row.getAs(ClusterRow.CLUSTER_ID), one, Spread.of(cell));
    }

    private static Map<String, ClusterPart> byCenter(Iterator<ClusterPart> parts) {
        Map<String, ClusterPart> merged = new HashMap<>();
        parts.forEachRemaining(part -> merged.merge(part.center, part, ClusterPart::and));
        return merged;
    }

    private static Series group(Row row, @Nullable String column) {
        CoreRow stored = CoreRow.of(row);
        CoreRow.SharedPart core = Objects.requireNonNull(stored.core());
        List<Row> compounds = row.getList(row.fieldIndex(CoreRow.COMPOUNDS));
        Best<Portrait> shown = new Best<>(Series.MOST_MEMBERS);
        Spread spread = Spread.NONE;
        for (int i = 0; i < compounds.size(); i++) {
            CoreRow.GroupMember member = stored.members().get(i);
            int[] atoms = core.places().get(i);
            Object cell = column == null ? null : compounds.get(i).getAs(column);
            Spread own = Spread.of(cell);
            spread = spread.and(own);
            if (atoms != null || core.bonds() == 0) {
                shown.offer(
                        own.count() == 0 ? Double.NEGATIVE_INFINITY : own.most(),
                        () -> new Portrait(
                                ListedRow.text(member.id()), member.smiles(), atoms, null, ListedRow.cell(cell), null));
            }
        }
        return new Series(
                ListedRow.text(stored.group()),
                compounds.size(),
                spread,
                shown.kept(),
                stored.statistics().status().toString(),
                row.getAs(CoreRow.MATCHED),
                core.bonds(),
                core.smarts());
    }
}
