package dev.cliquemill.chem.mces;

/**
 * A dual solution of the assignment of one molecule's unpaired atoms to the other's. It gives every possible star a
 * potential, such that the potentials of any two atoms cover what pairing them gains. Their sum therefore stays a bound
 * while atoms are paired and stars shrink, and no assignment has to be solved for that.
 */
final class Potentials {
    /** Pairing two atoms gains the ends that their stars share, less this many, and never less than nothing. */
    final int discount;

    private final long[] columns = new long[Assignment.MOST_COLUMNS];

    /** With the discount added. */
    private final int[] prices = new int[Assignment.MOST_COLUMNS];

    private int count;
    private int rowSide;

    Potentials(int discount) {
        this.discount = discount;
    }

    void clear(int sideOfRows) {
        rowSide = sideOfRows;
        count = 0;
    }

    /** Copies of one star must follow each other. */
    void addColumn(long star, int price) {
        if (count > 0 && columns[count - 1] == star) {
            prices[count - 1] = Math.min(prices[count - 1], price + discount);
        } else if (price + discount < Long.bitCount(star)) {
            columns[count] = star;
            prices[count++] = price + discount;
        }
    }

    /** What pairing two atoms gains, given the AND of their stars. */
    int gain(long common) {
        return Math.max(0, Long.bitCount(common) - discount);
    }

    /** Whatever the prices, a star's best profit as a row, and the rest of its worth as a column, are valid. */
    int of(Side side, long star) {
        int profit = 0;
        for (int i = 0; i < count; i++) {
            profit = Math.max(profit, Long.bitCount(star & columns[i]) - prices[i]);
        }
        return side.index == rowSide ? profit : gain(star) - profit;
    }

    int ofPair(long queryStar, long targetStar) {
        int queryProfit = 0;
        int targetProfit = 0;
        for (int i = 0; i < count; i++) {
            queryProfit = Math.max(queryProfit, Long.bitCount(queryStar & columns[i]) - prices[i]);
            targetProfit = Math.max(targetProfit, Long.bitCount(targetStar & columns[i]) - prices[i]);
        }
        return rowSide == 0
                ? queryProfit + gain(targetStar) - targetProfit
                : targetProfit + gain(queryStar) - queryProfit;
    }

    /** How much less a star is worth without one of its ends. */
    int drop(Side side, long star, long end) {
        int before = 0;
        int after = 0;
        long rest = star ^ end;
        for (int i = 0; i < count; i++) {
            before = Math.max(before, Long.bitCount(star & columns[i]) - prices[i]);
            after = Math.max(after, Long.bitCount(rest & columns[i]) - prices[i]);
        }
        return side.index == rowSide ? before - after : gain(star) - gain(rest) - (before - after);
    }
}
