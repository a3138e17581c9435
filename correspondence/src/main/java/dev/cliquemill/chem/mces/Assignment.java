package dev.cliquemill.chem.mces;

/**
 * Assigns the unpaired atoms of the two molecules to each other so that they gain the most, by the Hungarian method.
 * Only the dual is kept.
 */
final class Assignment {
    /** A set of columns is one {@code long}. */
    static final int MOST_COLUMNS = Long.SIZE;

    private final long[] rows = new long[MOST_COLUMNS + 1];
    private final long[] columns = new long[MOST_COLUMNS + 1];
    private int columnCount;
    private int discount;

    private final int[] profit = new int[MOST_COLUMNS];
    private final int[] price = new int[MOST_COLUMNS];

    /** By row: the columns that give it its profit. */
    private final long[] tight = new long[MOST_COLUMNS];

    private final int[] owner = new int[MOST_COLUMNS];
    private final int[] owned = new int[MOST_COLUMNS];
    private final int[] reachedFrom = new int[MOST_COLUMNS];
    private final int[] tree = new int[MOST_COLUMNS];
    private int treeRows;
    private long treeColumns;
    private long freeColumns;

    /**
     * Sets the potentials and returns their sum, which is the most that the unpaired atoms can gain. Once that is known to
     * be below {@code needed}, it returns a bound below that, and the potentials are of no use.
     */
    int solve(Leftovers left, Potentials potentials, int needed) {
        discount = potentials.discount;
        int side = left.count[0] <= left.count[1] ? 0 : 1;
        int sum = left.ends[side] - discount * left.atoms[side];
        if (left.count[1 - side] > MOST_COLUMNS) {
            potentials.clear(side);
            potentials.addPartner(-1L, 0);
            return sum;
        }
        int rowCount = gainful(left, side, rows);
        for (columnCount = gainful(left, 1 - side, columns); columnCount < rowCount; columnCount++) {
            columns[columnCount] = 0;
        }
        for (int row = 0; row < rowCount; row++) {
            int best = discount;
            for (int column = 0; column < columnCount; column++) {
                best = Math.max(best, Long.bitCount(rows[row] & columns[column]));
            }
            profit[row] = best - discount;
            sum -= Long.bitCount(rows[row]) - best;
        }
        for (int column = 0; column < columnCount; column++) {
            price[column] = 0;
        }
        freeColumns = -1L;
        for (int row = 0; row < rowCount && sum >= needed; row++) {
            // A row without profit loses nothing by staying unassigned.
            if (profit[row] > 0) {
                tight[row] = tightColumns(row);
                for (; sum >= needed && !augment(row); sum--) {
                    shiftPrices(row);
                }
            }
        }
        potentials.clear(1 - side);
        for (int row = 0; row < rowCount && sum >= needed; row++) {
            potentials.addPartner(rows[row], profit[row]);
        }
        return sum;
    }

    /** Copies the stars that can gain anything. */
    private int gainful(Leftovers left, int side, long[] into) {
        int size = 0;
        for (int i = 0; i < left.count[side]; i++) {
            into[size] = left.stars[side][i];
            size += (discount - Long.bitCount(into[size])) >>> 31;
        }
        return size;
    }

    /** A row that has run out of profit is content with any column that costs nothing. */
    private long tightColumns(int row) {
        long star = rows[row];
        int least = profit[row] == 0 ? discount : 0;
        long found = 0;
        for (int column = columnCount - 1; column >= 0; column--) {
            int slack = profit[row] + discount + price[column] - Math.max(least, Long.bitCount(star & columns[column]));
            found = found << 1 | (slack - 1) >>> 31;
        }
        return found;
    }

    /** Assigns the row along a path of tight columns. If there is none, the tree is all that such paths reach. */
    private boolean augment(int start) {
        tree[0] = start;
        treeRows = 1;
        treeColumns = 0;
        for (int next = 0; next < treeRows; next++) {
            int row = tree[next];
            if ((tight[row] & freeColumns) != 0) {
                int column = Long.numberOfTrailingZeros(tight[row] & freeColumns);
                freeColumns ^= 1L << column;
                for (; row != start; row = reachedFrom[column]) {
                    int vacated = owned[row];
                    owner[column] = row;
                    owned[row] = column;
                    column = vacated;
                }
                owner[column] = start;
                owned[start] = column;
                return true;
            }
            for (long left = tight[row] & ~treeColumns; left != 0; left &= left - 1) {
                int column = Long.numberOfTrailingZeros(left);
                reachedFrom[column] = row;
                tree[treeRows++] = owner[column];
            }
            treeColumns |= tight[row];
        }
        return false;
    }

    /** Moves one unit from the tree's rows to its columns, which are one fewer. */
    private void shiftPrices(int lastRow) {
        for (long left = treeColumns; left != 0; left &= left - 1) {
            price[Long.numberOfTrailingZeros(left)]++;
        }
        for (int row = 0; row < lastRow; row++) {
            tight[row] &= ~treeColumns;
        }
        for (int i = 0; i < treeRows; i++) {
            int row = tree[i];
            profit[row]--;
            tight[row] = tightColumns(row);
        }
    }
}
