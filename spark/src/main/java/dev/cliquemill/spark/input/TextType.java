package dev.cliquemill.spark.input;

import java.util.regex.Pattern;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;

/** What a value without a declared type looks like. */
enum TextType {
    NO_VALUE,
    WHOLE_NUMBER,
    NUMBER,
    TEXT;

    // A number that starts with a zero, is very long, or looks like the well 2E10 is more likely a name.
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,14}");
    private static final Pattern FRACTION =
            Pattern.compile("-?(0|[1-9]\\d{0,14})?\\.\\d+([eE][-+]?\\d{1,2})?|-?[1-9][eE][-+]\\d{1,2}");

    /** Among numbers, these stand for no value. */
    private static final Pattern MISSING = Pattern.compile("(?i)|na|nan|n/a|null");

    static TextType of(String text) {
        if (MISSING.matcher(text).matches()) {
            return NO_VALUE;
        }
        return WHOLE.matcher(text).matches()
                ? WHOLE_NUMBER
                : FRACTION.matcher(text).matches() ? NUMBER : TEXT;
    }

    DataType sparkType() {
        return switch (this) {
            case NO_VALUE -> DataTypes.NullType;
            case WHOLE_NUMBER -> DataTypes.LongType;
            case NUMBER -> DataTypes.DoubleType;
            case TEXT -> DataTypes.StringType;
        };
    }
}
