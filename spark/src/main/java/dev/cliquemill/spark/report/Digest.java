package dev.cliquemill.spark.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.cliquemill.Status;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.spark.operation.ReportKind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;

/** All that a report says about a run's rows, in a size that does not grow with their number. */
final class Digest {
    static final int MOST_LISTED = 200;
    static final int MOST_SAMPLED = 2000;

    /** Enough for every pair of the 60 structures that the page's heat map takes. */
    private static final int MOST_HITS = 1800;

    private static final int MOST_DRAWN = 24;
    private static final int MOST_COLUMNS = 10;
    private static final MathContext SIZE_DIGITS = new MathContext(4, RoundingMode.DOWN);

    final ReportKind kind;

    /** Answers by the size of the clique, cluster or core, or by similarity in whole percent. */
    @JsonProperty
    final Map<Integer, Long> distribution = new TreeMap<>();

    @JsonProperty
    final Best<ListedRow> sample = new Best<>(MOST_SAMPLED);

    @JsonProperty
    final Best<ListedRow> slowest = new Best<>(MOST_LISTED);

    /** By the gap between what was found and the bound. */
    @JsonProperty
    final Best<ListedRow> unfinished = new Best<>(MOST_LISTED);

    @JsonProperty
    final Best<ListedRow> hits = new Best<>(MOST_HITS);

    @JsonProperty
    final Causes causes = new Causes();

    @JsonProperty
    final Map<String, Entrant> entrants = new TreeMap<>();

    final Best<Hit> toDraw = new Best<>(MOST_DRAWN);

    /** The user's columns that the hits have. */
    @JsonProperty
    final List<String> columns;

    Digest(ReportKind kind, List<String> columns) {
        this.kind = kind;
        this.columns = columns.stream().limit(MOST_COLUMNS).toList();
    }

    static Digest of(JavaRDD<Row> rows, ReportKind kind, List<String> columns) {
        JavaRDD<byte[]> parts = rows.mapPartitions(partition -> {
            Digest digest = new Digest(kind, columns);
            partition.forEachRemaining(digest::add);
            return List.of(Codec.pack(digest)).iterator();
        });
        byte[] whole = parts.treeAggregate(Codec.pack(new Digest(kind, columns)), Digest::merge, Digest::merge);
        return Codec.unpack(whole, Digest.class);
    }

    void add(Row row) {
        Status status = Status.of(row.getAs("status"));
        String id = row.getAs(kind.idColumn());
        String target = kind.hasPairs() ? row.getAs("target_id") : null;
        if (status == Status.INVALID || status == Status.TOO_LARGE) {
            String name = id != null && target != null ? id + " / " + target : Objects.toString(id, target);
            causes.add(status.toString(), Objects.toString(name, ""), Objects.toString(row.getAs("message"), ""));
            return;
        }
        if (kind == ReportKind.CLUSTER) {
            if (Gallery.isCenter(row)) {
                addAnswer(row);
            }
            return;
        }
        Double millis = row.getAs("solve_millis");
        if (millis == null) {
            return;
        }
        Supplier<ListedRow> item = () -> ListedRow.of(row, kind, List.of());
        // Keeping the highest hashes gives a uniform sample that merges, and is the same in every report of the run.
        sample.offer(new SplittableRandom(Objects.hash(id, target, millis)).nextDouble(), item);
        slowest.offer(millis, item);
        if (!status.isFinished()) {
            Long bound = row.getAs("upper_bound");
            Long found = ListedRow.found(row, kind);
            unfinished.offer((double) (bound == null ? 0 : bound - (found == null ? 0 : found)), item);
        }
        if (kind == ReportKind.COMPARE) {
            entrants.computeIfAbsent(row.getAs("algorithm"), name -> new Entrant())
                    .add(millis, status.isFinished());
        }
        if (status != Status.BELOW_THRESHOLD) {
            addAnswer(row);
        }
    }

    Digest merge(Digest other) {
        other.distribution.forEach((value, count) -> distribution.merge(value, count, Long::sum));
        other.entrants.forEach((name, entrant) -> entrants.merge(name, entrant, Entrant::merge));
        sample.merge(other.sample);
        slowest.merge(other.slowest);
        unfinished.merge(other.unfinished);
        hits.merge(other.hits);
        toDraw.merge(other.toDraw);
        causes.merge(other.causes);
        return this;
    }

    private static byte[] merge(byte[] one, byte[] other) {
        return Codec.pack(Codec.unpack(one, Digest.class).merge(Codec.unpack(other, Digest.class)));
    }

    private void countSize(Number size) {
        distribution.merge(new BigDecimal(size.intValue(), SIZE_DIGITS).intValue(), 1L, Long::sum);
    }

    private void addAnswer(Row row) {
        Number value = row.getAs(kind.answerColumn());
        if (value == null) {
            return;
        }
        if (!kind.hasPairs()) {
            countSize(value);
            return;
        }
        double similarity = value.doubleValue();
        // 100 * 0.58 is just under 58.
        distribution.merge((int) (100 * similarity + 1e-9), 1L, Long::sum);
        Supplier<ListedRow> item = () -> ListedRow.of(row, kind, columns);
        hits.offer(similarity, item);
        if (kind == ReportKind.SCREEN) {
            toDraw.offer(similarity, () -> Hit.of(row, item.get()));
        }
    }
}
