package dev.cliquemill.spark.operation;

import dev.cliquemill.Setting;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command, as a function of its settings. The command line, {@link dev.cliquemill.Action} and the data source only
 * call these, and find them through {@link Operations}.
 */
public interface Operation {
    /**
     * What the help says.
     *
     * @param examples what follows {@code cliquemill NAME} on some typical command lines
     */
    record Manual(String name, String description, List<String> examples) {}

    Manual manual();

    /** In the order of the help. One is named {@link Values#OUTPUT}. */
    List<Setting<?, ?>> settings();

    /** Runs the operation to its output. */
    Completion write(Values values, Host host) throws IOException;

    /** The rows that the output would hold, or null if it is no table. This checks the settings, but computes no row. */
    default @Nullable LazyRows rows(Values values, Host host) throws IOException {
        return null;
    }

    default Values defaults() {
        return Values.of(manual().name(), settings());
    }

    /** Some groups of settings, one after the other. */
    @SafeVarargs
    static List<Setting<?, ?>> join(List<Setting<?, ?>>... groups) {
        List<Setting<?, ?>> all = new ArrayList<>();
        for (List<Setting<?, ?>> group : groups) {
            all.addAll(group);
        }
        return all;
    }
}
