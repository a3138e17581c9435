package dev.cliquemill;

import dev.cliquemill.spark.operation.Mistakes;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.Operations;
import dev.cliquemill.spark.operation.UserSession;
import dev.cliquemill.spark.setting.Values;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * An operation with its settings, ready to run. Immutable. Start from the operation's class:
 *
 * <pre>{@code
 * Dataset<Row> hits = Screen.defaults()
 *         .with(Screen.LIBRARY, Input.of("s3a://vendor/*.sdf.gz"))
 *         .with(Screen.THRESHOLD, 0.8)
 *         .rows(spark);
 * }</pre>
 *
 * A mistake in the settings or the input is an {@link IllegalArgumentException} that names it.
 *
 * @param <O> the operation
 */
public final class Action<O> {
    private final Operation operation;
    private final Values values;

    private Action(Operation operation, Values values) {
        this.operation = operation;
        this.values = values;
    }

    /** The operation that the command of this name runs, with every setting at its default. */
    public static <O> Action<O> of(String command) {
        Operation operation = Mistakes.asIllegalArguments(() -> Operations.named(command));
        return new Action<>(operation, operation.defaults());
    }

    /** Sets a setting, in place of any earlier value. */
    public <T> Action<O> with(Setting<? super O, T> setting, T value) {
        return new Action<>(operation, Mistakes.asIllegalArguments(() -> values.with(setting, value)));
    }

    /** Sets some settings by their names. */
    public Action<O> with(Options options) {
        return new Action<>(operation, Mistakes.asIllegalArguments(() -> options.applyTo(values)));
    }

    /**
     * The operation's rows, computed whenever they are used. Nothing stays in Spark's cache. Files are listed now, and
     * graph files are looked at for their columns.
     *
     * <p>Each graph or pair is solved by the task that read it, so a hard one can delay its partition. If the setting
     * {@code output} is given, the first use instead does what {@link #writeTo} does, and the rows are that folder's.
     */
    public Dataset<Row> rows(SparkSession spark) {
        return spark.baseRelationToDataFrame(new UserSession(spark).relation(operation, values));
    }

    /**
     * Runs the operation as its command does, and returns once the output is whole. Hard graphs are shared out among the
     * executors, and a run that has failed can be resumed.
     *
     * @param output a folder or, for {@link Train} and {@link Report}, a file
     */
    public RunSummary writeTo(SparkSession spark, String output) {
        return new UserSession(spark)
                .write(operation, Mistakes.asIllegalArguments(() -> values.with(Values.OUTPUT, output)));
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
