package dev.cliquemill.chem.refine;

import java.util.Arrays;

/**
 * A target laid on a query.
 *
 * @param partners by atom of the target: the atom of the query that it pairs with, or -1
 */
@SuppressWarnings("ArrayRecordComponent")
public record ScoredFit(Motion motion, Score score, int[] partners) {
    ScoredFit in(Motion queryFrame, Motion targetFrame) {
        return new ScoredFit(queryFrame.after(motion).after(targetFrame.inverse()), score, partners);
    }

    ScoredFit reversed(int queryAtoms) {
        int[] back = new int[queryAtoms];
        Arrays.fill(back, -1);
        for (int atom = 0; atom < partners.length; atom++) {
            if (partners[atom] >= 0) {
                back[partners[atom]] = atom;
            }
        }
        return new ScoredFit(motion.inverse(), score.reversed(), back);
    }
}
