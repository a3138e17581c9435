package dev.cliquemill.spark.engine;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.AccumulatorV2;

/**
 * Named counts, each with an example. They are exact under retries and speculation only if added in a job's last stage,
 * where Spark applies each partition's update once.
 */
public final class Counters extends AccumulatorV2<Counters, Map<String, Long>> {
    private static final long serialVersionUID = 1;

    private final TreeMap<String, Long> counts = new TreeMap<>();
    private final TreeMap<String, String> examples = new TreeMap<>();

    private Layouts layouts = new Layouts();

    private Counters() {}

    public static Counters on(JavaSparkContext spark) {
        Counters counters = new Counters();
        spark.sc().register(counters);
        return counters;
    }

    public synchronized void count(String name, long amount) {
        counts.merge(name, amount, Long::sum);
    }

    /** Counts something that the user should hear of. */
    public synchronized void report(String name, long amount, String example) {
        count(name, amount);
        examples.putIfAbsent(name, example);
    }

    /** Records how an input was read, or what was assumed or dropped in it. {@code source} is its file. */
    public synchronized void layout(String source, String layout) {
        layouts.add(source, layout);
    }

    public synchronized Layouts layouts() {
        return new Layouts().addAll(layouts);
    }

    /** Counts the loops that were dropped from one graph, if there were any. */
    public void reportSelfLoops(String source, long loops) {
        if (loops > 0) {
            report("self_loops", loops, source + ": self-loops were dropped.");
        }
    }

    /** A count and its example, as the user hears of them. */
    public static String finding(String name, long count, String example) {
        return String.format(Locale.ROOT, "%s: %,d, for example %s", name, count, example);
    }

    /** A {@link #finding} for each count that has an example. */
    public synchronized List<String> findings() {
        return examples.entrySet().stream()
                .map(example ->
                        finding(example.getKey(), counts.getOrDefault(example.getKey(), 0L), example.getValue()))
                .toList();
    }

    public synchronized Map<String, String> examples() {
        return new TreeMap<>(examples);
    }

    @Override
    public synchronized Map<String, Long> value() {
        return new TreeMap<>(counts);
    }

    @Override
    public synchronized boolean isZero() {
        return counts.isEmpty() && layouts.isEmpty();
    }

    @Override
    public Counters copy() {
        Counters copy = new Counters();
        copy.add(this);
        return copy;
    }

    @Override
    public synchronized void reset() {
        counts.clear();
        examples.clear();
        layouts = new Layouts();
    }

    @Override
    public synchronized void add(Counters other) {
        other.value().forEach(this::count);
        other.examples().forEach(examples::putIfAbsent);
        layouts.addAll(other.layouts());
    }

    @Override
    public void merge(AccumulatorV2<Counters, Map<String, Long>> other) {
        add((Counters) other);
    }
}
