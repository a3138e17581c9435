package dev.cliquemill.spark.report;

import dev.cliquemill.chem.depict.Depicter;
import dev.cliquemill.spark.operation.ReportKind;
import dev.cliquemill.spark.screen.ScreenRow;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** A row of {@code screen} with what it takes to draw it. */
@SuppressWarnings("ArrayRecordComponent")
record Hit(ListedRow item, String smarts, String querySmiles, int[] queryAtoms, String targetSmiles, int[] targetAtoms)
        implements Comparable<Hit> {

    /** Anything longer is illegible at the size of a card, slow to lay out, and large as SVG. */
    private static final int LONGEST_SMILES = 400;

    /** The two drawings are SVG, or null for a compound that was not drawn. */
    record Drawn(
            ListedRow item,
            @Nullable String query,
            @Nullable String target) {}

    static Hit of(Row row) {
        ScreenRow common = ScreenRow.of(row);
        return new Hit(
                ListedRow.of(row, ReportKind.SCREEN),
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

    Drawn draw(Depicter depicter) {
        return new Drawn(item, svg(depicter, querySmiles, queryAtoms), svg(depicter, targetSmiles, targetAtoms));
    }

    @Override
    public int compareTo(Hit other) {
        return item.compareTo(other.item);
    }

    private @Nullable String svg(Depicter depicter, String smiles, int[] atoms) {
        return smiles.length() > LONGEST_SMILES
                ? null
                : depicter.svg(smiles, smarts, atoms).orElse(null);
    }
}
