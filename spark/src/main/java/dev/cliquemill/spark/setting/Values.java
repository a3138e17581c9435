package dev.cliquemill.spark.setting;

import dev.cliquemill.Setting;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.UsageException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The values of one operation's settings. Immutable. Each value has been checked by its setting. */
public final class Values {
    /** The name of the setting that says where an operation writes. */
    public static final String OUTPUT = "output";

    private final String owner;
    private final List<Declaration<?>> declared;
    private final Map<Declaration<?>, Object> given;

    private Values(String owner, List<Declaration<?>> declared, Map<Declaration<?>, Object> given) {
        this.owner = owner;
        this.declared = declared;
        this.given = given;
    }

    /** The defaults. {@code owner} is what messages call the operation. */
    public static Values of(String owner, List<Setting<?, ?>> settings) {
        return new Values(
                owner, settings.stream().<Declaration<?>>map(Declaration::of).toList(), Map.of());
    }

    public String owner() {
        return owner;
    }

    public List<Declaration<?>> declared() {
        return declared;
    }

    public <T> Values with(Setting<?, T> setting, T value) {
        UsageException.require(declared.contains(Declaration.of(setting)), owner + " has no setting " + setting + ".");
        return put(Declaration.of(setting), value);
    }

    /** Letter case, hyphens and underscores in the name do not matter, so each language can spell it its own way. */
    public Values with(String name, @Nullable Object value) {
        return put(named(name), value);
    }

    /** For a setting whose default depends on others. The manifest then has the value that was used. */
    public <T> Values withDefault(Setting<?, T> setting, T value) {
        return has(setting) ? this : with(setting, value);
    }

    /** The setting of this name. */
    public Declaration<?> named(String name) {
        return declared.stream()
                .filter(setting -> bare(setting.name()).equals(bare(name)))
                .findFirst()
                .orElseThrow(() -> unknown(name));
    }

    /** Whether the setting was given, even if with its default. */
    public boolean has(Setting<?, ?> setting) {
        return given.containsKey(Declaration.of(setting));
    }

    /** The given value or else the default, of a setting that must have one or the other. */
    public <T> T get(Setting<?, T> setting) {
        T value = find(setting);
        if (value == null) {
            throw new UsageException(owner + " needs " + setting + ".");
        }
        return value;
    }

    @SuppressWarnings("unchecked") // The setting itself has made the value.
    public <T> @Nullable T find(Setting<?, T> setting) {
        Declaration<T> declaration = Declaration.of(setting);
        return (T) given.getOrDefault(declaration, declaration.defaultValue());
    }

    /** Fails if a setting is on that means something only to a run that writes a folder. */
    public void checkWithoutOutput() {
        for (Declaration<?> setting : declared) {
            boolean on = has(setting) && !Objects.equals(find(setting), false);
            UsageException.require(
                    !on || setting.use() != Declaration.Use.WITH_OUTPUT,
                    setting + " is for a run that writes a folder. Also set `output`.");
        }
    }

    /** The options of a manifest. */
    public Map<String, String> recorded() {
        Map<String, String> options = new TreeMap<>();
        declared.forEach(setting -> record(setting, options));
        return options;
    }

    /** An earlier manifest's options, in which a setting that is left out has its default. */
    public Map<String, String> completed(Map<String, String> earlier) {
        Map<String, String> options = new Values(owner, declared, Map.of()).recorded();
        options.putAll(earlier);
        return options;
    }

    /** Those of a manifest's options that can change a proved answer. */
    public Map<String, String> decisive(Map<String, String> options) {
        Map<String, String> rest = completed(options);
        declared.stream()
                .filter(setting -> setting.effect() != Declaration.Effect.CHANGES_ANSWERS)
                .forEach(setting -> rest.remove(setting.name()));
        return rest;
    }

    /** What a manifest's options say about a setting that has one value and a default. */
    public static <T> T stored(Setting<?, T> setting, Map<String, String> options) {
        Declaration<T> declaration = Declaration.of(setting);
        String text = options.get(setting.name());
        return text == null ? Objects.requireNonNull(declaration.defaultValue()) : declaration.read(text);
    }

    @Override
    public String toString() {
        return declared.stream()
                .filter(this::has)
                .map(setting -> setting.name() + "=" + Secrets.hide(String.valueOf(find(setting))))
                .collect(Collectors.joining(", ", owner + "(", ")"));
    }

    private Values put(Declaration<?> setting, @Nullable Object value) {
        if (value == null) {
            throw new UsageException(setting + " is null. Give a value, or leave it out.");
        }
        Map<Declaration<?>, Object> all = new HashMap<>(given);
        all.put(setting, setting.read(value));
        return new Values(owner, declared, all);
    }

    private <T> void record(Declaration<T> setting, Map<String, String> options) {
        String text = setting.stored(find(setting));
        if (text != null) {
            options.put(setting.name(), text);
        }
    }

    private UsageException unknown(String name) {
        List<String> names = declared.stream().map(Declaration::name).toList();
        return new UsageException(owner + " has no setting " + RecordError.quote(name) + ". "
                + Typos.closest(name, names)
                        .map(meant -> "Did you mean `" + meant + "`?")
                        .orElse("It has " + String.join(", ", names) + "."));
    }

    private static String bare(String name) {
        return StringUtils.replaceChars(name, "-_", "").toLowerCase(Locale.ROOT);
    }
}
