package dev.cliquemill.chem.mces;

/**
 * A dual solution of the assignment of one molecule's unpaired atoms to the other's. It gives every possible star a
 * potential, such that the potentials of any two atoms cover what pairing them gains. Their sum therefore stays a bound
 * while atoms are paired and stars shrink, and no assignment has to be solved for that.
 *
 * <p>On one side, a star's potential is its best profit from a few partners that each have a price. On the other, it is
 * the rest of what the star could gain. That is valid whatever the partners and the prices.
 */
final class Potentials {
    /** Pairing two atoms gains the ends that their stars share, less this many, and never less than nothing. */
    final int discount;

    private final long[] partners = new long[Assignment.MOST_COLUMNS];

    /** With the discount added. */
    private final int[] prices = new int[Assignment.MOST_COLUMNS];

    private int count;
    private int sideWithProfits;

    Potentials(int discount) {
        this.discount = discount;
    }

    void clear(int side) {
        sideWithProfits = side;
        count = 0;
    }

    /** One that nothing can profit from is left out, and so is a repeat. */
    void addPartner(long star, int price) {
        boolean useful = price + discount < Long.bitCount(star);
        for (int i = 0; i < count; i++) {
            useful &= partners[i] != star || prices[i] > price + discount;
        }
        partners[count] = star;
        prices[count] = price + discount;
        count += useful ? 1 : 0;
    }

    int of(Side side, long star) {
        int profit = 0;
        for (int i = 0; i < count; i++) {
            profit = Math.max(profit, Long.bitCount(star & partners[i]) - prices[i]);
        }
        return side.index == sideWithProfits ? profit : gain(star) - profit;
    }

    int ofPair(long queryStar, long targetStar) {
        return sideWithProfits == 0
                ? gain(targetStar) + profitOver(queryStar, targetStar)
                : gain(queryStar) + profitOver(targetStar, queryStar);
    }

    /** How much less a star is worth without one of its ends. */
    int drop(Side side, long star, long end) {
        int profit = profitOver(star, star ^ end);
        return side.index == sideWithProfits ? profit : gain(star) - gain(star ^ end) - profit;
    }

    private int profitOver(long star, long other) {
        int own = 0;
        int others = 0;
        for (int i = 0; i < count; i++) {
            own = Math.max(own, Long.bitCount(star & partners[i]) - prices[i]);
            others = Math.max(others, Long.bitCount(other & partners[i]) - prices[i]);
        }
        return own - others;
    }

    private int gain(long star) {
        return Math.max(0, Long.bitCount(star) - discount);
    }
}
