package dev.cliquemill;

import java.util.Locale;

/** The values of the {@code status} column. */
public enum Status {
    /** The answer is proved the best. */
    OPTIMAL,
    /** A pose was searched for to the end, and scored. It is not proved the best. */
    REFINED,
    /** The time limit ended the search. The row has the best answer so far, and a bound. */
    TIMEOUT,
    /** The node limit ended the search, likewise. */
    NODE_LIMIT,
    /** It is proved that nothing reaches the minimum size or the threshold, or a refined score does not. */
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

    /** Whether the row has a full answer that reaches the threshold. */
    public boolean isHit() {
        return this == OPTIMAL || this == REFINED;
    }

    /** Whether the search ran to its end, so that more time could not change the row. */
    public boolean isFinished() {
        return isHit() || this == BELOW_THRESHOLD;
    }

    @Override
    public String toString() {
        return label;
    }
}
