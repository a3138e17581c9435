package dev.cliquemill.spark.report;

import dev.cliquemill.chem.depict.Depicter;
import org.jspecify.annotations.Nullable;

/** Draws a report's compounds, if this machine has a font. That is found out when the first is asked for. */
final class Artist {
    /** Anything longer is illegible at the size of a card, slow to lay out, and large as SVG. */
    private static final int LONGEST_SMILES = 400;

    private static final String NO_FONT = "The molecules are not drawn, because Java found no font where this report "
            + "was made. Install fontconfig and a font, such as DejaVu, and run report again.";

    private @Nullable Depicter depicter;
    private boolean asked;

    /** Null for a compound that is not drawn. */
    @Nullable
    String svg(String smiles, String smarts, int[] atoms) {
        if (!asked) {
            asked = true;
            depicter = Depicter.create().orElse(null);
        }
        return depicter == null || smiles.length() > LONGEST_SMILES
                ? null
                : depicter.svg(smiles, smarts, atoms).orElse(null);
    }

    /** Why nothing was drawn, if so. */
    @Nullable
    String notice() {
        return asked && depicter == null ? NO_FONT : null;
    }
}
