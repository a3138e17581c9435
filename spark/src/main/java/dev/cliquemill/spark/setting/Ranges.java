package dev.cliquemill.spark.setting;

import dev.cliquemill.io.fs.UsageException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Lists of numbers as people write them: {@code 100}, {@code 100,200} or {@code 100..500:100}. */
public final class Ranges {
    private static final int MOST_VALUES = 10_000;

    private Ranges() {}

    /** A list of distinct numbers of the given type. */
    public static <T extends Number> ValueType<List<T>> of(ValueType<T> number) {
        Function<BigDecimal, T> typed = value -> number.reader().apply(value.toPlainString());
        return new ValueType<>(
                number.label(),
                ValueType.Arity.ONE,
                List.of(),
                value -> parse(text(value)).stream().map(typed).toList(),
                values -> values.stream()
                        .map(value -> new BigDecimal(value.toString())
                                .stripTrailingZeros()
                                .toPlainString())
                        .collect(Collectors.joining(",")));
    }

    private static String text(Object value) {
        List<?> elements = ValueType.elements(value);
        return elements == null ? value.toString() : StringUtils.join(elements, ',');
    }

    private static List<BigDecimal> parse(String text) {
        List<BigDecimal> values = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            String[] parts = item.strip().split("\\.\\.|:", -1);
            try {
                BigDecimal last = new BigDecimal(parts[parts.length == 1 ? 0 : 1]);
                BigDecimal step =
                        parts.length == 1 ? BigDecimal.ONE : new BigDecimal(parts.length == 3 ? parts[2] : "");
                BigDecimal value = new BigDecimal(parts[0]);
                if (step.signum() <= 0 || value.compareTo(last) > 0) {
                    throw new UsageException("the range '" + item + "' does not go up");
                }
                for (; value.compareTo(last) <= 0 && values.size() <= MOST_VALUES; value = value.add(step)) {
                    values.add(value.stripTrailingZeros());
                }
            } catch (NumberFormatException e) {
                throw new UsageException("'" + item + "' is neither a number nor a range FROM..TO:STEP", e);
            }
        }
        if (values.size() > MOST_VALUES) {
            throw new UsageException("'" + text + "' has more than " + MOST_VALUES + " values");
        }
        return values.stream().distinct().toList();
    }
}
