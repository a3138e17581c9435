package dev.cliquemill;

import dev.cliquemill.spark.setting.Values;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Immutable settings by their names, which are the command line's flags. They are checked when an operation takes them.
 * {@link Action} has the same settings with types.
 */
public final class Options {
    private static final Options DEFAULTS = new Options(Map.of());

    /** Flags that every command takes, and that mean nothing to a method. */
    private static final Set<String> IGNORED = Set.of("verbose", "help");

    private final Map<String, Object> values;

    private Options(Map<String, Object> values) {
        this.values = values;
    }

    /** Every setting at its default. */
    public static Options defaults() {
        return DEFAULTS;
    }

    /** Turns a setting on, as in {@code with("weighted")}. */
    public Options with(String flag) {
        return with(flag, true);
    }

    /**
     * Sets a setting, in place of any earlier value, as in {@code with("threshold", 0.8)}. The value has the setting's
     * type, such as a {@link Duration} or a list, or is the text that the command line takes.
     */
    public Options with(String flag, Object value) {
        String name = flag.replaceFirst("^--", "");
        Map<String, Object> all = new LinkedHashMap<>(values);
        all.remove(name);
        all.put(name, value instanceof Collection<?> several ? new ArrayList<>(several) : value);
        return new Options(all);
    }

    /** Sets the solver time of each graph or pair. The default is a minute. */
    public Options withTimeLimit(Duration limit) {
        BigDecimal seconds = BigDecimal.valueOf(limit.getSeconds()).add(BigDecimal.valueOf(limit.getNano(), 9));
        return with(RunSettings.TIME_LIMIT.name(), seconds.toPlainString());
    }

    Values applyTo(Values others) {
        Values all = others;
        for (Map.Entry<String, Object> option : values.entrySet()) {
            all = IGNORED.contains(option.getKey()) ? all : all.with(option.getKey(), option.getValue());
        }
        return all;
    }

    @Override
    public String toString() {
        return values.entrySet().stream().map(option -> "--" + option).collect(Collectors.joining(" "));
    }
}
