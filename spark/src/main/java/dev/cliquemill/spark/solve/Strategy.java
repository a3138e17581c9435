package dev.cliquemill.spark.solve;

import dev.cliquemill.classic.Algorithm;
import dev.cliquemill.classic.Coloring;
import dev.cliquemill.classic.PublishedSolver;
import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.search.MaxClique;
import dev.cliquemill.search.SearchOptions;
import dev.cliquemill.search.Solution;
import dev.cliquemill.search.Variant;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An algorithm by its name, with the settings that some of them take. */
public record Strategy(String algorithm, String coloring, double tLimit) implements Serializable {
    public static final Strategy AUTO = new Strategy("auto", "greedy", 0.025);

    private static final Map<String, Variant> VARIANTS = new LinkedHashMap<>();
    private static final Map<String, Algorithm> PUBLISHED = new LinkedHashMap<>();
    private static final Map<String, Coloring> COLORINGS =
            Arrays.stream(Coloring.values()).collect(Collectors.toMap(Coloring::label, coloring -> coloring));

    static {
        for (Variant variant : Variant.values()) {
            VARIANTS.put(
                    variant == Variant.AUTO ? "auto" : "auto-" + variant.name().toLowerCase(Locale.ROOT), variant);
        }
        Arrays.stream(Algorithm.values()).forEach(published -> PUBLISHED.put(published.label(), published));
    }

    public static List<String> names() {
        return Stream.concat(VARIANTS.keySet().stream(), PUBLISHED.keySet().stream())
                .toList();
    }

    public static List<String> colorings() {
        return Arrays.stream(Coloring.values()).map(Coloring::label).toList();
    }

    /** Returns this, if it names an algorithm that can do the job. */
    public Strategy checked(boolean weighted) {
        Algorithm published = PUBLISHED.get(algorithm);
        if (published == null && !VARIANTS.containsKey(algorithm)) {
            throw new UsageException(
                    "there is no algorithm '" + algorithm + "'. Choose from " + String.join(", ", names()) + ".");
        }
        if (weighted && published != null && !published.supportsWeights()) {
            throw new UsageException(
                    algorithm + " has no weighted form. Use auto, carraghan-pardalos, ostergard or vcolor-bt.");
        }
        if (!COLORINGS.containsKey(coloring)) {
            throw new UsageException(
                    "there is no coloring '" + coloring + "'. Choose from " + String.join(", ", colorings()) + ".");
        }
        if (!(tLimit >= 0 && tLimit <= 1)) {
            throw new UsageException("`t-limit` must be from 0 to 1.");
        }
        return this;
    }

    /** A published algorithm runs in one piece: it cannot resume, and its node count is to be the paper's. */
    boolean isPublished() {
        return PUBLISHED.containsKey(algorithm);
    }

    int mostVertices() {
        return isPublished() ? PublishedSolver.VERTEX_LIMIT : Integer.MAX_VALUE;
    }

    SearchOptions applyTo(SearchOptions options) {
        return options.withVariant(VARIANTS.getOrDefault(algorithm, Variant.AUTO));
    }

    Solution solve(Graph graph, boolean independentSet, SearchOptions options) {
        Algorithm published = PUBLISHED.get(algorithm);
        if (published == null) {
            return independentSet
                    ? MaxClique.independentSet(graph, applyTo(options))
                    : MaxClique.solve(graph, applyTo(options));
        }
        PublishedSolver solver = PublishedSolver.of(published)
                .withColoring(COLORINGS.getOrDefault(coloring, Coloring.GREEDY))
                .withTLimit(tLimit);
        return independentSet ? solver.independentSet(graph, options) : solver.solve(graph, options);
    }
}
