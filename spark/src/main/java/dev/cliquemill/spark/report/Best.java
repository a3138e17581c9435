package dev.cliquemill.spark.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.cliquemill.io.fs.Tasks;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;

/** The values with the highest scores. The smaller value wins a tie, so the order of arrival does not matter. */
final class Best<T extends Comparable<T>> {

    private record Scored<T extends Comparable<T>>(double score, T value) implements Comparable<Scored<T>> {
        @Override
        public int compareTo(Scored<T> other) {
            int byScore = Double.compare(score, other.score);
            return byScore != 0 ? byScore : other.value.compareTo(value);
        }
    }

    private final int capacity;
    private final PriorityQueue<Scored<T>> worstFirst = new PriorityQueue<>();
    private long total;

    Best(int capacity) {
        this.capacity = capacity;
    }

    /** Offers what a row has to offer. */
    interface RowOffer<T extends Comparable<T>> extends Serializable {
        void make(Row row, Best<T> best);
    }

    /** Runs a job. */
    static <T extends Comparable<T>> Best<T> of(JavaRDD<Row> rows, int capacity, RowOffer<T> offer) {
        Best<T> all = new Best<>(capacity);
        Tasks.collect(rows.mapPartitions(some -> {
                    Best<T> best = new Best<>(capacity);
                    some.forEachRemaining(row -> offer.make(row, best));
                    return List.of(best).iterator();
                }))
                .forEach(all::merge);
        return all;
    }

    /** The value is built only if its score gives it a chance. */
    void offer(double score, Supplier<T> value) {
        total++;
        if (worstFirst.size() < capacity || score >= worstFirst.element().score) {
            keep(new Scored<>(score, value.get()));
        }
    }

    void merge(Best<T> other) {
        total += other.total;
        other.worstFirst.forEach(this::keep);
    }

    /** How many were offered. */
    @JsonProperty
    long total() {
        return total;
    }

    /** Best first. */
    @JsonProperty
    List<T> kept() {
        return worstFirst.stream()
                .sorted(Comparator.reverseOrder())
                .map(Scored::value)
                .toList();
    }

    private void keep(Scored<T> scored) {
        worstFirst.add(scored);
        if (worstFirst.size() > capacity) {
            worstFirst.remove();
        }
    }
}
