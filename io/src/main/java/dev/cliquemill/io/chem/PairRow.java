package dev.cliquemill.io.chem;

import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.table.OtherCell;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of a pairs table.
 *
 * @param querySmiles empty if the query is to be looked up by its id, and likewise for the target
 */
public record PairRow(
        String queryId,
        String targetId,
        String querySmiles,
        String targetSmiles,
        String source,
        @Nullable RecordError error,
        List<OtherCell> otherCells) {
    /** What the row says, without where it stands. */
    public String content() {
        return String.join("\0", queryId, targetId, querySmiles, targetSmiles, error == null ? "" : "unreadable")
                + OtherCell.content(otherCells);
    }

    public static PairRow ofIds(String queryId, String targetId) {
        return new PairRow(queryId, targetId, "", "", "", null, List.of());
    }
}
