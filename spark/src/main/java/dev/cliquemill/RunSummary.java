package dev.cliquemill;

import java.util.Map;

/** What a finished run has found. Do not implement this. */
public interface RunSummary {
    /** How many graphs or pairs have this status, whether or not they got a row. */
    long count(Status status);

    /** Further figures of the run by their names, such as {@code rows} and {@code reused}. */
    Map<String, Long> totals();

    /** The sentence that the command ends with. */
    String text();
}
