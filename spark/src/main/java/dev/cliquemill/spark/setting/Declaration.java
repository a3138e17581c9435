package dev.cliquemill.spark.setting;

import dev.cliquemill.Setting;
import dev.cliquemill.io.fs.UsageException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All there is to know about a setting. Flags, options by name, the manifest and the reference page are made from it.
 * It is built by a chain of calls whose last says what the setting's {@link Effect} is, and is fixed from then on.
 *
 * <p>The help, like any message of the library, names a setting in backticks. The command line spells that as a flag.
 */
public final class Declaration<T> implements Setting<Object, T> {
    /** What a setting does to a run's results. */
    public enum Effect {
        /** Rows that were found with another value cannot be reused. */
        CHANGES_ANSWERS,
        /** It cannot change a proved answer. The manifest has it, and a resumed run must keep it. */
        RECORDED,
        /** It names an input or an output, or changes only how the run goes. */
        NOT_RECORDED
    }

    /** When a setting has to be given, or may be. */
    public enum Use {
        OPTIONAL,
        REQUIRED,
        /** Required, and on the command line a word without a flag. */
        POSITIONAL,
        /** Optional, and only for a run that writes a folder. */
        WITH_OUTPUT
    }

    private final String name;
    private final ValueType<T> type;
    private final String help;
    private @Nullable T defaultValue;
    private String defaultText = "";
    private Predicate<T> allowed = value -> true;
    private String rule = "";
    private Use use = Use.OPTIONAL;
    private Effect effect = Effect.CHANGES_ANSWERS;

    private Declaration(String name, ValueType<T> type, String help) {
        this.name = name;
        this.type = type;
        this.help = help;
    }

    public static <T> Declaration<T> of(String name, ValueType<T> type, String help) {
        return new Declaration<>(name, type, help);
    }

    /** A setting that is off unless it is given. */
    public static Declaration<Boolean> ofSwitch(String name, String help) {
        Declaration<Boolean> declaration = of(name, ValueType.SWITCH, help);
        declaration.defaultValue = false;
        return declaration;
    }

    @SuppressWarnings("unchecked") // The operation is only a marker.
    public static <T> Declaration<T> of(Setting<?, T> setting) {
        return (Declaration<T>) setting;
    }

    public Declaration<T> byDefault(T value) {
        defaultValue = value;
        defaultText = value.equals(List.of()) ? "" : type.writer().apply(value).toLowerCase(Locale.ROOT);
        return this;
    }

    /** For a setting without a fixed default: what happens if it is not given, for the help. */
    public Declaration<T> whenAbsent(String text) {
        defaultText = text;
        return this;
    }

    /** {@code rule} follows the words "must be". */
    public Declaration<T> allowing(Predicate<T> allowed, String rule) {
        this.allowed = allowed;
        this.rule = rule;
        return this;
    }

    /** For a number, or a list of numbers. */
    public Declaration<T> between(long least, long most) {
        return allowing(value -> isBetween(value, least, most), "from " + least + " to " + most);
    }

    public Declaration<T> atLeast(long least) {
        return allowing(value -> isBetween(value, least, Long.MAX_VALUE), "at least " + least);
    }

    public Declaration<T> used(Use when) {
        use = when;
        return this;
    }

    public <O> Setting<O, T> changingAnswers() {
        return having(Effect.CHANGES_ANSWERS);
    }

    public <O> Setting<O, T> recorded() {
        return having(Effect.RECORDED);
    }

    public <O> Setting<O, T> notRecorded() {
        return having(Effect.NOT_RECORDED);
    }

    @Override
    public String name() {
        return name;
    }

    /** The help, with the choices and the default. */
    @Override
    public String help() {
        String among = type.arity() == ValueType.Arity.ONE ? " One of " : " Any of ";
        return help
                + (type.choices().isEmpty() ? "" : among + String.join(", ", type.choices()) + ".")
                + (defaultText.isEmpty() ? "" : " Default: " + defaultText + ".");
    }

    public ValueType<T> type() {
        return type;
    }

    public Use use() {
        return use;
    }

    public Effect effect() {
        return effect;
    }

    public @Nullable T defaultValue() {
        return defaultValue;
    }

    /** The value as the setting's type, if it is one that the setting takes. */
    public T read(Object given) {
        T value;
        try {
            value = type.reader().apply(given);
        } catch (UsageException e) {
            throw new UsageException(this + ": " + e.getMessage() + ".", e);
        }
        UsageException.require(allowed.test(value), this + " must be " + rule + ".");
        return value;
    }

    /** What a manifest says about a value, or null if it says nothing. */
    @Nullable
    String stored(@Nullable T value) {
        return value == null || value.equals(false) || effect == Effect.NOT_RECORDED
                ? null
                : Secrets.hide(type.writer().apply(value));
    }

    /** The setting as a message names it. */
    @Override
    public String toString() {
        return "`" + name + "`";
    }

    @SuppressWarnings("unchecked") // The operation is only a marker.
    private <O> Setting<O, T> having(Effect declared) {
        effect = declared;
        return (Setting<O, T>) this;
    }

    private static boolean isBetween(Object value, long least, long most) {
        if (value instanceof List<?> numbers) {
            return numbers.stream().allMatch(number -> isBetween(number, least, most));
        }
        double number = ((Number) value).doubleValue();
        return number >= (double) least && number <= (double) most;
    }
}
