package dev.cliquemill.spark.generate;

import dev.cliquemill.Generate;
import dev.cliquemill.Setting;
import dev.cliquemill.io.folder.OutputFolder;
import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.Request;
import dev.cliquemill.spark.engine.Session;
import dev.cliquemill.spark.operation.Claims;
import dev.cliquemill.spark.operation.Completion;
import dev.cliquemill.spark.operation.LazyRows;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.SettingGroups;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;

/** Runs {@link Generate}. */
public final class GenerateOperation implements Operation {
    @Override
    public Manual manual() {
        return new Manual(
                "generate",
                "Write seeded random graphs, or a Hamming or Johnson graph.",
                List.of(
                        "--vertices 100 --density 0.5 --count 1000 --output graphs",
                        "--vertices 100..300:100 --density 0.5,0.7 --count 5 --output grid",
                        "--hamming 8,4 --johnson 16,2,4 --format dimacs --output codes"));
    }

    @Override
    public List<Setting<?, ?>> settings() {
        return Operation.join(
                List.of(
                        Generate.VERTICES,
                        Generate.DENSITY,
                        Generate.COUNT,
                        Generate.PLANTED,
                        Generate.HAMMING,
                        Generate.JOHNSON,
                        Generate.MAX_WEIGHT,
                        Generate.SEED,
                        Generate.FORMAT),
                SettingGroups.OUTPUT);
    }

    @Override
    public Completion write(Values values, Host host) throws IOException {
        Generator generator = generator(values);
        String output = values.get(Generate.OUTPUT);
        Map<String, Long> totals = Map.of("graphs", generator.size());
        try (Claims claims = new Claims(List.of(), values.get(Generate.OVERWRITE), host.storage())) {
            OutputFolder folder = claims.claim(output, OutputFolder.Content.GRAPHS);
            Session session = claims.start(host);
            Instant started = Instant.now();
            folder.publish(staging -> {
                List<StagedFile> files = values.get(Generate.FORMAT) == Generate.OutputFormat.PARQUET
                        ? generator.writeCollection(session, staging)
                        : generator.writeDimacs(session, staging);
                return new OutputFolder.Written(Request.of(values, List.of()).manifest(started, totals), files);
            });
        }
        return Completion.of(
                String.format(Locale.ROOT, "Graphs written to %s: %,d.", output, generator.size()), totals);
    }

    @Override
    public LazyRows rows(Values values, Host host) {
        Generator generator = generator(values);
        Session session = host.session();
        JavaRDD<Row> rows = generator.rows(session, session.resources().cores());
        return new LazyRows(generator.schema(), () -> rows);
    }

    private static Generator generator(Values values) {
        List<Recipe> recipes = new ArrayList<>(randomGraphs(values));
        try {
            values.get(Generate.HAMMING).stream()
                    .distinct()
                    .map(text -> numbers(text, 2))
                    .forEach(n -> recipes.add(Recipe.hamming(n[0], n[1])));
            values.get(Generate.JOHNSON).stream()
                    .distinct()
                    .map(text -> numbers(text, 3))
                    .forEach(n -> recipes.add(Recipe.johnson(n[0], n[1], n[2])));
        } catch (IllegalArgumentException e) {
            throw new UsageException(e.getMessage() + ".", e);
        }
        UsageException.require(
                !recipes.isEmpty(),
                "there is nothing to generate. Give `vertices` and `density`, `hamming` or `johnson`.");
        long maxWeight = values.get(Generate.MAX_WEIGHT);
        UsageException.require(
                recipes.stream().allMatch(recipe -> maxWeight <= Long.MAX_VALUE / Math.max(1, recipe.vertices())),
                "the weights could overflow 64 bits. Lower `max-weight`.");
        return new Generator(recipes, maxWeight, values.get(Generate.SEED));
    }

    private static List<Recipe> randomGraphs(Values values) {
        UsageException.require(
                values.has(Generate.VERTICES) == values.has(Generate.DENSITY),
                "random graphs need both `vertices` and `density`.");
        if (!values.has(Generate.VERTICES)) {
            UsageException.require(
                    !values.has(Generate.COUNT) && !values.has(Generate.PLANTED),
                    "`count` and `planted` are for random graphs. Add `vertices` and `density`.");
            return List.of();
        }
        List<Recipe> recipes = new ArrayList<>();
        int planted = values.get(Generate.PLANTED);
        long mostEdges = InputLimits.DEFAULTS.edges();
        for (int vertices : values.get(Generate.VERTICES)) {
            UsageException.require(planted <= vertices, "`planted` must be from 0 to the number of vertices.");
            for (double density : values.get(Generate.DENSITY)) {
                Recipe recipe = new Recipe.Random(vertices, density, planted, values.get(Generate.COUNT));
                UsageException.require(
                        recipe.edges() <= mostEdges,
                        "a graph would have more than " + mostEdges + " edges. Lower `vertices` or `density`.");
                recipes.add(recipe);
            }
        }
        return recipes;
    }

    private static int[] numbers(String text, int count) {
        UsageException.require(
                text.matches("\\d{1,4}([,-]\\d{1,4}){" + (count - 1) + "}"),
                "'" + text + "' is not " + count
                        + " numbers with commas between, as in `hamming` 8,4 or `johnson` 16,2,4.");
        return Arrays.stream(text.split("[,-]", -1)).mapToInt(Integer::parseInt).toArray();
    }
}
