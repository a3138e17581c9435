package dev.cliquemill.spark.solve;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.folder.Json;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.UsageException;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * What {@code train} has learned: the kinds of graph on which another strategy clearly beats {@code auto}.
 *
 * @param groupBy the user's column that kinds also depend on, if any
 */
public record Model(
        String product,
        int formatVersion,
        boolean weighted,
        boolean independentSet,
        @Nullable String groupBy,
        List<Rule> rules)
        implements Serializable {
    public static final String PRODUCT = "cliquemill-model";
    public static final int FORMAT_VERSION = 1;

    /**
     * Graphs that are alike by cheap measures.
     *
     * @param verticesFrom a power of two; the kind ends below the next
     * @param densityFrom a tenth; the kind ends below the next
     * @param unevenDegrees whether the degrees' standard deviation is at least a fifth of their mean
     */
    public record GraphClass(@Nullable String group, int verticesFrom, double densityFrom, boolean unevenDegrees)
            implements Serializable {
        public static GraphClass of(@Nullable Object group, int vertices, double density, double degreeSpread) {
            return new GraphClass(
                    Objects.toString(group, null),
                    Integer.highestOneBit(vertices),
                    Math.min(9, (int) (10 * density)) / 10.0,
                    degreeSpread >= 0.2);
        }
    }

    /** {@code speedup} is over {@code auto}, in total time on the {@code graphs} that the rule was learned from. */
    public record Rule(GraphClass when, Strategy use, int graphs, double speedup) implements Serializable {}

    public static Model read(Path file, Storage storage) throws IOException {
        String name = Storage.display(file);
        JsonNode json = Json.read(storage.fileSystem(file), file);
        if (!PRODUCT.equals(json.path("product").asText())) {
            throw new UsageException(name + " is missing or not a model. Give a file that train wrote.");
        }
        if (json.path("format_version").asInt() > FORMAT_VERSION) {
            throw new UsageException(name + " is a model of a later release. Upgrade cliquemill.");
        }
        try {
            Model model = Json.convert(json, Model.class);
            model.rules.forEach(rule ->
                    Objects.requireNonNull(rule.when == null ? null : rule.use).checked(model.weighted));
            return model;
        } catch (IOException | NullPointerException e) {
            throw new UsageException(name + " is damaged. Run train again.", e);
        }
    }

    public Strategy choose(GraphClass kind) {
        return rules.stream()
                .filter(rule -> rule.when.equals(kind))
                .map(Rule::use)
                .findFirst()
                .orElse(Strategy.AUTO);
    }

    /** The goal with each strategy that the model can choose. */
    public List<Goal> choices(Goal goal) {
        return Stream.concat(Stream.of(Strategy.AUTO), rules.stream().map(Rule::use))
                .distinct()
                .map(goal::with)
                .toList();
    }

    Strategy choose(Graph graph, @Nullable Object group) {
        Strategy chosen =
                choose(GraphClass.of(group, graph.vertexCount(), graph.density(), GraphResult.degreeSpread(graph)));
        return graph.vertexCount() <= chosen.mostVertices() ? chosen : Strategy.AUTO;
    }
}
