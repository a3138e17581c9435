package dev.cliquemill.spark.setting;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cliquemill.Input;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.UsageException;
import java.lang.reflect.Array;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * The values that a setting takes.
 *
 * @param label stands for a value in the help
 * @param choices all that are allowed, if they can be listed
 * @param reader takes a value of the type itself or its text, and throws {@link UsageException} for anything else
 * @param writer gives the spelling in manifests, which stored results rely on
 */
public record ValueType<T>(
        String label, Arity arity, List<String> choices, Function<Object, T> reader, Function<T, String> writer) {
    /** How many values are given, and how. */
    public enum Arity {
        SWITCH,
        ONE,
        /** Several, with commas between. */
        COMMAS,
        /** Several that may hold commas, so a flag is repeated for each. */
        REPEATED,
        /** Several, as the words behind one flag. */
        WORDS
    }

    public static final ValueType<Boolean> SWITCH =
            new ValueType<>("", Arity.SWITCH, List.of(), ValueType::truth, String::valueOf);

    /** The longest time that a search can count. */
    private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);

    public static ValueType<String> text(String label) {
        return one(label, List.of(), text -> text);
    }

    /** Text that must pass a check, which throws an {@link IllegalArgumentException} with the cause. */
    public static ValueType<String> checkedText(String label, Consumer<String> check) {
        return one(label, List.of(), text -> {
            try {
                check.accept(text);
                return text;
            } catch (IllegalArgumentException e) {
                throw new UsageException(String.valueOf(e.getMessage()), e);
            }
        });
    }

    public static ValueType<Integer> integer(String label) {
        return one(label, List.of(), text -> number(text, Integer::valueOf, "a whole number below 2147483648"));
    }

    public static ValueType<Long> longInteger(String label) {
        return one(label, List.of(), text -> number(text, Long::valueOf, "a whole number"));
    }

    public static ValueType<Double> real(String label) {
        return one(label, List.of(), text -> number(text, Double::valueOf, "a number"));
    }

    public static ValueType<Duration> duration() {
        return new ValueType<>(
                "TIME",
                Arity.ONE,
                List.of(),
                value -> Durations.positive(
                        value instanceof Duration time
                                ? ObjectUtils.min(time, LONGEST)
                                : Durations.parse(single(value))),
                Durations::format);
    }

    /** One of some names. */
    public static ValueType<String> name(List<String> names) {
        return one("NAME", names, text -> {
            if (!names.contains(text)) {
                throw notAmong(text, names);
            }
            return text;
        });
    }

    /** A constant by its name or its text, in any letter case. */
    public static <E extends Enum<E>> ValueType<E> constant(String label, Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> names = constants.stream()
                .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                .toList();
        return one(
                label,
                names,
                text -> constants.stream()
                        .filter(constant -> StringUtils.equalsAnyIgnoreCase(text, constant.name(), constant.toString()))
                        .findFirst()
                        .orElseThrow(() -> notAmong(text, names)));
    }

    /** A Dataset, or places. As text, several places are a JSON array, since a glob or a URL may hold commas. */
    public static ValueType<Input> input(String label) {
        return new ValueType<>(label, Arity.WORDS, List.of(), ValueType::toInput, Input::toString);
    }

    /** A list of such values: a collection, an array, or text with commas. */
    public ValueType<List<T>> withCommas() {
        return list(Arity.COMMAS, text -> Arrays.asList(text.split(",", 0)));
    }

    /** A list of such values: a collection, an array, or the text of one or of a JSON array. */
    public ValueType<List<T>> repeated() {
        return list(Arity.REPEATED, ValueType::oneOrJsonArray);
    }

    /** The elements of a collection or an array, or null if the value is neither. */
    static @Nullable List<?> elements(Object value) {
        if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList();
        }
        return value instanceof Collection<?> several ? new ArrayList<>(several) : null;
    }

    private ValueType<List<T>> list(Arity several, Function<String, List<String>> split) {
        return new ValueType<>(
                label,
                several,
                choices,
                value ->
                        Objects.<List<?>>requireNonNullElseGet(elements(value), () -> split.apply(single(value)))
                                .stream()
                                .map(reader)
                                .toList(),
                values -> values.stream().map(writer).toList().toString());
    }

    private static <T> ValueType<T> one(String label, List<String> choices, Function<String, T> parser) {
        return new ValueType<>(label, Arity.ONE, choices, value -> parser.apply(single(value)), String::valueOf);
    }

    /** The text of a value that must not be a list, whose text would be taken for one value. */
    private static String single(@Nullable Object value) {
        if (value == null || elements(value) != null) {
            throw new UsageException((value == null ? "null" : "a list") + " is given where one value is needed");
        }
        return value.toString();
    }

    private static Boolean truth(Object value) {
        String text = single(value);
        if (!StringUtils.equalsAnyIgnoreCase(text, "true", "false")) {
            throw new UsageException(RecordError.quote(text) + " is neither true nor false");
        }
        return Boolean.valueOf(text);
    }

    private static <T> T number(String text, Function<String, T> parser, String expected) {
        try {
            return parser.apply(text);
        } catch (NumberFormatException e) {
            throw new UsageException(RecordError.quote(text) + " is not " + expected, e);
        }
    }

    private static Input toInput(Object value) {
        if (value instanceof Input input) {
            return input;
        }
        if (value instanceof Dataset<?> dataset) {
            return Input.of(dataset);
        }
        return Input.of(text("").repeated().reader.apply(value).toArray(String[]::new));
    }

    private static List<String> oneOrJsonArray(String text) {
        try {
            return text.matches("(?s)\\[\\s*\".*")
                    ? List.of(new ObjectMapper().readValue(text, String[].class))
                    : List.of(text);
        } catch (JsonProcessingException e) {
            throw new UsageException(RecordError.quote(text) + " is not a JSON array of strings", e);
        }
    }

    private static UsageException notAmong(String text, List<String> names) {
        return new UsageException(RecordError.quote(text) + " is not one of " + String.join(", ", names));
    }
}
