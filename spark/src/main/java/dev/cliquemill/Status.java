package dev.cliquemill;

import java.util.Locale;

/** The values of the {@code status} column. */
public enum Status {
    /** The answer is proved the best. */
    OPTIMAL,
    /** The time limit ended the search. The row has the best answer so far, and a bound. */
    TIMEOUT,
    /** The node limit ended the search, likewise. */
    NODE_LIMIT,
    /** It is proved that nothing reaches the minimum size or the threshold. */
    BELOW_THRESHOLD,
    /** The record cannot be read. The row's message says why. */
    INVALID,
    /** The record is past a limit, which the row's message names. */
    TOO_LARGE;

    private final String label = name().toLowerCase(Locale.ROOT);

    /** The status that the column spells like this. */
    public static Status of(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }

    /** Whether more time could not change the row. */
    public boolean isProved() {
        return this == OPTIMAL || this == BELOW_THRESHOLD;
    }

    @Override
    public String toString() {
        return label;
    }
}
