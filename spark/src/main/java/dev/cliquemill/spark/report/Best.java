package dev.cliquemill.spark.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Supplier;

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
