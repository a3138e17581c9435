package dev.cliquemill.chem.mces;

import java.util.Arrays;

/** For each choice that a search can make, a bound on the value of the common parts that make it: their bonds, less a cost for each atom. */
final class Marginals {
    /** By query bond, and by the target arc of its even arc. */
    private final int[][] ifMatched;

    /** By query bond. */
    private final int[] ifLost;

    private final int total;
    private final int atomCost;

    /** By target atom: what leaving it unpaired takes from the total. */
    private final int[] prices;

    /** Values are in parts of a {@link ForestMatch#BOND}. */
    Marginals(int queryBonds, int targetArcs, int total, int[] prices, int atomCost) {
        this.atomCost = atomCost;
        this.total = total;
        this.prices = prices;
        ifMatched = new int[queryBonds][targetArcs];
        ifLost = new int[queryBonds];
        Arrays.fill(ifLost, total);
        Arrays.stream(ifMatched).forEach(byArc -> Arrays.fill(byArc, total));
    }

    /** Takes the values of one query arc, by target arc. */
    void lower(int queryArc, int[] matched, int unmatched) {
        int[] byArc = ifMatched[queryArc >> 1];
        Arrays.setAll(byArc, arc -> Math.min(byArc[arc], matched[arc ^ (queryArc & 1)]));
        ifLost[queryArc >> 1] = Math.min(ifLost[queryArc >> 1], unmatched);
    }

    /** If atoms cost nothing. */
    int mostBonds() {
        return total / ForestMatch.BOND;
    }

    /** The least value of a common part with so many bonds, and at most so many atoms. */
    int value(int bonds, int atoms) {
        return bonds * ForestMatch.BOND - atoms * atomCost;
    }

    int ifMatched(int queryArc, int targetArc) {
        return ifMatched[queryArc >> 1][targetArc ^ (queryArc & 1)];
    }

    /** Whether a common part of this value can do without a bond that has just ceased to be live. */
    boolean mayLose(Side side, int bond, int needed) {
        int spare = total - needed;
        return side.index == 0
                ? total - ifLost[bond] <= spare
                : priceIfStranded(side, side.graph.tail[2 * bond]) + priceIfStranded(side, side.graph.head(2 * bond))
                        <= spare;
    }

    private int priceIfStranded(Side target, int atom) {
        return target.image[atom] < 0 && target.stars[atom] == 0 ? prices[atom] : 0;
    }
}
