package dev.cliquemill.spark.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One algorithm's runs in a comparison. */
final class Entrant {
    private static final double STEPS_PER_DECADE = 40;
    private static final double SHORTEST_MILLIS = 0.001;

    /** {@code solved} graphs took at most {@code millis} each. */
    record Step(double millis, long solved) {}

    private final TreeMap<Integer, Long> solvedByStep = new TreeMap<>();

    @JsonProperty
    private long runs;

    @JsonProperty
    private double millis;

    void add(double took, boolean proved) {
        runs++;
        millis += took;
        if (proved) {
            int step = (int) Math.ceil(STEPS_PER_DECADE * Math.log10(Math.max(took, SHORTEST_MILLIS)));
            solvedByStep.merge(step, 1L, Long::sum);
        }
    }

    Entrant merge(Entrant other) {
        runs += other.runs;
        millis += other.millis;
        other.solvedByStep.forEach((step, count) -> solvedByStep.merge(step, count, Long::sum));
        return this;
    }

    @JsonProperty
    List<Step> curve() {
        List<Step> curve = new ArrayList<>();
        long solved = 0;
        for (Map.Entry<Integer, Long> step : solvedByStep.entrySet()) {
            solved += step.getValue();
            curve.add(new Step(Math.pow(10, step.getKey() / STEPS_PER_DECADE), solved));
        }
        return curve;
    }
}
