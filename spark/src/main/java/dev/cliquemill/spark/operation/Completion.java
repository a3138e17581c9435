package dev.cliquemill.spark.operation;

import dev.cliquemill.RunSummary;
import dev.cliquemill.Status;
import dev.cliquemill.io.fs.UsageException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a run has ended.
 *
 * @param counts items by status
 * @param refusal why the output, though written, is of no use; or null
 */
public record Completion(
        String text,
        Map<String, Long> counts,
        Map<String, Long> totals,
        @Nullable String refusal) implements RunSummary {
    /** For an operation that searches nothing. */
    public static Completion of(String text, Map<String, Long> totals) {
        return new Completion(text, Map.of(), Map.copyOf(totals), null);
    }

    @Override
    public long count(Status status) {
        return counts.getOrDefault(status.toString(), 0L);
    }

    public Completion checked() {
        if (refusal != null) {
            throw new UsageException(refusal);
        }
        return this;
    }

    @Override
    public String toString() {
        return text;
    }
}
