package dev.cliquemill.spark.report;

import dev.cliquemill.spark.screen.ScreenRow;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** A row of {@code screen} with what it takes to draw it. */
@SuppressWarnings("ArrayRecordComponent")
record Hit(ListedRow item, String smarts, String querySmiles, int[] queryAtoms, String targetSmiles, int[] targetAtoms)
        implements Comparable<Hit> {

    /** The two drawings are SVG, or null for a compound that was not drawn. */
    record Drawn(
            ListedRow item,
            @Nullable String query,
            @Nullable String target) {}

    static Hit of(Row row, ListedRow item) {
        ScreenRow common = ScreenRow.of(row);
        return new Hit(
                item,
                common.smarts(),
                common.querySmiles(),
                common.querySmilesAtoms(),
                common.targetSmiles(),
                common.targetSmilesAtoms());
    }

    /** The same for a pair and its reverse, which a run with {@code --top} both has. */
    Set<List<String>> compounds() {
        return Set.copyOf(
                List.of(List.of(item.id(), querySmiles), List.of(String.valueOf(item.target()), targetSmiles)));
    }

    Drawn draw(Artist artist) {
        return new Drawn(
                item, artist.svg(querySmiles, smarts, queryAtoms), artist.svg(targetSmiles, smarts, targetAtoms));
    }

    @Override
    public int compareTo(Hit other) {
        return item.compareTo(other.item);
    }
}
