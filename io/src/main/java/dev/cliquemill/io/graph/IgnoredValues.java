package dev.cliquemill.io.graph;

import java.util.regex.Pattern;

/** The values that a file gives its edges. They play no part, but a zero may have been meant as no edge. */
final class IgnoredValues {
    static final String ZEROS = "edges with the value zero kept";

    private static final Pattern NAME = Pattern.compile("(?i)(edge.)?(w|weight|value|score|distance|cost|freq|count)");
    private static final Pattern ZERO = Pattern.compile("(?i)[-+]?(0++([.,]0*+)?|\\.0++)(e[-+]?\\d++)?|false");

    private boolean any;
    private boolean zero;

    /** Whether a column or an attribute of this name holds such values. */
    static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    static boolean isZero(String value) {
        return !value.isEmpty()
                && "0+-.fF".indexOf(value.charAt(0)) >= 0
                && ZERO.matcher(value).matches();
    }

    void add(String value) {
        any = true;
        zero = zero || isZero(value.strip());
    }

    Origin noteIn(Origin origin) {
        return origin.notingIf(any, "edge values ignored").notingIf(zero, ZEROS);
    }
}
