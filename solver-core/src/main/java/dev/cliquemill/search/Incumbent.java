package dev.cliquemill.search;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/** The best clique found so far, in the input's numbering. */
final class Incumbent {
    int[] vertices = {};
    int size;
    long weight;
    long foundNanos;

    /** What a clique must exceed to matter: the greater of {@link #weight} and what the caller already has. */
    long bar;

    private final Optional<CliqueCollector> collector;

    Incumbent() {
        collector = Optional.empty();
    }

    /** One that passes on each clique heavier than {@link #weight} and keeps none, so that its bar stays where it is. */
    Incumbent(CliqueCollector collector) {
        this.collector = Optional.of(collector);
    }

    void reset(int capacity, long initialBar) {
        vertices = Bits.atLeast(vertices, capacity);
        size = 0;
        weight = 0;
        foundNanos = 0;
        bar = initialBar;
    }

    /** Keeps the clique if it is heavier than the one held. */
    void offer(int[] clique, int length, long cliqueWeight, Budget budget) {
        if (cliqueWeight > weight && collector.isPresent()) {
            // Once the collector is full, the bar rises so that the search ends.
            bar = collector.orElseThrow().add(clique, length) ? bar : cliqueWeight;
        } else if (cliqueWeight > weight) {
            System.arraycopy(clique, 0, vertices, 0, length);
            size = length;
            weight = cliqueWeight;
            bar = Math.max(bar, weight);
            foundNanos = budget.elapsedNanos();
        }
    }

    /** Adds a vertex that is adjacent to all those held. */
    void add(int vertex, long vertexWeight) {
        vertices[size++] = vertex;
        weight += vertexWeight;
        bar = Math.max(bar, weight);
    }

    /** Adds a clique that is joined to all vertices held. */
    void addAll(int[] clique, int length, long cliqueWeight) {
        System.arraycopy(clique, 0, vertices, size, length);
        size += length;
        weight += cliqueWeight;
        bar = Math.max(bar, weight);
    }

    void addAll(Incumbent other) {
        addAll(other.vertices, other.size, other.weight);
        foundNanos = Math.max(foundNanos, other.foundNanos);
    }

    int[] copy() {
        return Arrays.copyOf(vertices, size);
    }

    Solution conclude(long bound, String algorithm, Budget budget) {
        return new Solution(copy(), weight, Duration.ofNanos(foundNanos), bound, algorithm, budget);
    }
}
