package dev.cliquemill;

import dev.cliquemill.spark.setting.Declaration;
import dev.cliquemill.spark.setting.ValueType;
import dev.cliquemill.spark.solve.Strategy;

/** Finds the maximum clique of each graph. */
public final class Solve implements GraphSettings, GoalSettings, RunSettings {
    public static final Setting<Solve, String> ALGORITHM = Declaration.of(
                    "algorithm", ValueType.name(Strategy.names()), "The search.")
            .byDefault(Strategy.AUTO.algorithm())
            .changingAnswers();

    public static final Setting<Solve, String> MODEL = Declaration.of(
                    "model", ValueType.text("FILE"), "Choose each graph's algorithm as train has learned.")
            .recorded();

    private Solve() {}

    /** The operation with every setting at its default. */
    public static Action<Solve> defaults() {
        return Action.of("solve");
    }
}
