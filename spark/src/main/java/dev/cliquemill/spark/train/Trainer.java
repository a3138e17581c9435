package dev.cliquemill.spark.train;

import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.compare.Timing;
import dev.cliquemill.spark.solve.Goal;
import dev.cliquemill.spark.solve.Model;
import dev.cliquemill.spark.solve.Strategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Learns a {@link Model} from half of a comparison's graphs, and judges it on the other half. Solving times are
 * heavy-tailed, so a strategy replaces {@code auto} only where it wins clearly, nearly always, and never fails badly.
 */
final class Trainer {
    private static final String AUTO = Strategy.AUTO.algorithm();
    private static final int FEWEST_GRAPHS = 4;
    private static final double LEAST_SPEEDUP = 1.25;
    private static final double LEAST_SHARE_OF_WINS = 0.75;
    private static final double WORST_SLOWDOWN = 2;

    /** The model, and the total times on the graphs that it was not learned from. */
    record Trained(Model model, int trainedOn, int heldOut, double autoMillis, double modelMillis) {}

    private Trainer() {}

    /** {@code goal} has the settings that the comparison ran with. */
    static Trained train(List<Timing> timings, Goal goal, @Nullable String groupBy) {
        Map<String, Map<String, Timing>> byGraph = new TreeMap<>();
        timings.forEach(timing -> byGraph.computeIfAbsent(timing.graph() + timing.group(), graph -> new HashMap<>())
                .put(timing.algorithm(), timing));
        byGraph.values().removeIf(runs -> !runs.containsKey(AUTO));
        if (byGraph.size() < 2) {
            throw new UsageException(
                    "the comparison has fewer than two graphs solved by auto. Add auto to `algorithms`.");
        }
        // Each kind's graphs, in the order of their hashes, go to the two halves in turn.
        Map<Model.GraphClass, List<Map<String, Timing>>> learning = new LinkedHashMap<>();
        Map<Model.GraphClass, Integer> seen = new HashMap<>();
        List<Map<String, Timing>> heldOut = new ArrayList<>();
        for (Map<String, Timing> runs : byGraph.values()) {
            boolean first = seen.merge(kind(runs), 1, Integer::sum) % 2 == 1;
            (first ? learning.computeIfAbsent(kind(runs), kind -> new ArrayList<>()) : heldOut).add(runs);
        }
        List<Model.Rule> rules = new ArrayList<>();
        learning.forEach(
                (kind, graphs) -> bestRule(kind, graphs, goal.strategy()).ifPresent(rules::add));
        rules.sort(Comparator.comparing(rule -> rule.when().toString()));
        Model model =
                new Model(Model.PRODUCT, Model.FORMAT_VERSION, goal.weighted(), goal.independentSet(), groupBy, rules);
        double auto = total(heldOut, AUTO);
        double chosen = heldOut.stream()
                .mapToDouble(runs -> millis(runs, model.choose(kind(runs)).algorithm()))
                .sum();
        if (chosen > auto) {
            Model empty = new Model(
                    Model.PRODUCT, Model.FORMAT_VERSION, goal.weighted(), goal.independentSet(), groupBy, List.of());
            return new Trained(empty, byGraph.size() - heldOut.size(), heldOut.size(), auto, auto);
        }
        return new Trained(model, byGraph.size() - heldOut.size(), heldOut.size(), auto, chosen);
    }

    private static Optional<Model.Rule> bestRule(
            Model.GraphClass kind, List<Map<String, Timing>> graphs, Strategy settings) {
        double auto = total(graphs, AUTO);
        return graphs.get(0).keySet().stream()
                .sorted()
                .filter(algorithm -> graphs.size() >= FEWEST_GRAPHS && auto >= LEAST_SPEEDUP * total(graphs, algorithm))
                .filter(algorithm -> graphs.stream()
                        .allMatch(runs -> millis(runs, algorithm) <= WORST_SLOWDOWN * millis(runs, AUTO)))
                .filter(algorithm -> graphs.stream()
                                .filter(runs -> millis(runs, algorithm) < millis(runs, AUTO))
                                .count()
                        >= LEAST_SHARE_OF_WINS * graphs.size())
                .min(Comparator.comparingDouble(algorithm -> total(graphs, algorithm)))
                .map(algorithm -> new Model.Rule(
                        kind,
                        new Strategy(algorithm, settings.coloring(), settings.tLimit()),
                        graphs.size(),
                        (double) Math.round(100 * auto / total(graphs, algorithm)) / 100));
    }

    private static Model.GraphClass kind(Map<String, Timing> runs) {
        Timing auto = Objects.requireNonNull(runs.get(AUTO));
        return Model.GraphClass.of(auto.group(), auto.vertices(), auto.density(), auto.degreeSpread());
    }

    private static double total(List<Map<String, Timing>> graphs, String algorithm) {
        return graphs.stream().mapToDouble(runs -> millis(runs, algorithm)).sum();
    }

    /** A run that proved nothing has no time that could speak for it. */
    private static double millis(Map<String, Timing> runs, String algorithm) {
        Timing run = runs.get(algorithm);
        return run == null || (!run.proved() && !algorithm.equals(AUTO)) ? Double.POSITIVE_INFINITY : run.millis();
    }
}
