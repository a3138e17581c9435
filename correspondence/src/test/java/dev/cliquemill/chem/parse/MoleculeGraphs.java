package dev.cliquemill.chem.parse;

import dev.cliquemill.chem.mces.McesMatcher;
import dev.cliquemill.chem.mces.McesOptions;
import dev.cliquemill.search.SearchOptions;

/** Compares parsed molecules for the tests. */
final class MoleculeGraphs {
    private MoleculeGraphs() {}

    /** Whether a screen would find every bond in common. */
    static boolean same(Molecule one, Molecule other) {
        return one.atomCount() == other.atomCount()
                && one.bondCount() == other.bondCount()
                && new McesMatcher(McesOptions.defaults())
                                .match(one, other, 0, SearchOptions.defaults())
                                .commonBonds()
                        == one.bondCount();
    }
}
