package dev.cliquemill.spark.engine;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes users' text safe to show. */
public final class Printable {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069]");

    private Printable() {}

    /** The text with control characters spelled out. */
    public static String of(String text) {
        return CONTROL.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        String.format("\\u%04x", (int) match.group().charAt(0))));
    }
}
