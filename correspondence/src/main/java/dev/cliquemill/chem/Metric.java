package dev.cliquemill.chem;

import java.util.Locale;

/** How the similarity of two compounds follows from their common substructure. Each runs from 0 to 1. */
public enum Metric {
    /** (Common atoms + common bonds)² divided by the product of each compound's atoms + bonds. */
    JOHNSON,
    /** The common bonds divided by the bonds that are in either compound. */
    TANIMOTO,
    /** The common bonds divided by the query's bonds. At 1, the query is a substructure of the target. */
    QUERY_COVERAGE;

    /** As a setting spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
