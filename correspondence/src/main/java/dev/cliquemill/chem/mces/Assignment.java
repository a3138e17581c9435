package dev.cliquemill.chem.mces;

/**
 * Assigns the unpaired atoms of the two molecules to each other so that they gain the most, by the Hungarian method.
 * Only the dual is kept. Equal stars pair off in some optimal assignment, so only the few left over are assigned.
 */
final class Assignment {
    /** A set of columns is one {@code long}. */
    static final int MOST_COLUMNS = Long.SIZE;

    // An open-addressing table of the distinct stars, with how many more query atoms than target atoms have each.
    private long[] stars = {};
    private int[] surplus = {};
    private int[] usedSlots = {};
    private int usedCount;

    /** By side: the bond ends of its unpaired atoms, and those atoms that have any. */
    private final int[] ends = new int[2];

    private final int[] atoms = new int[2];

    private final long[][] leftover = new long[2][MOST_COLUMNS + 1];
    private final int[] leftoverCount = new int[2];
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

    /** Takes the stars as they are now. */
    void collect(Side query, Side target) {
        int most = query.graph.atomCount + target.graph.atomCount;
        if (usedSlots.length < most) {
            stars = new long[4 * Integer.highestOneBit(most)];
            surplus = new int[stars.length];
            usedSlots = new int[most];
            usedCount = 0;
        }
        for (; usedCount > 0; usedCount--) {
            stars[usedSlots[usedCount - 1]] = 0;
        }
        collect(query, 1);
        collect(target, -1);
    }

    /** No paired atom may have a live bond. */
    private void collect(Side side, int sign) {
        int sum = 0;
        int count = 0;
        for (int atom = 0; atom < side.graph.atomCount; atom++) {
            long star = side.stars[atom];
            if (star != 0) {
                surplus[slot(star)] += sign;
                sum += Long.bitCount(star);
                count++;
            }
        }
        ends[side.index] = sum;
        atoms[side.index] = count;
    }

    private int slot(long star) {
        int mask = stars.length - 1;
        int slot = (int) ((star * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
        for (; stars[slot] != star; slot = (slot + 1) & mask) {
            if (stars[slot] == 0) {
                stars[slot] = star;
                surplus[slot] = 0;
                usedSlots[usedCount++] = slot;
                break;
            }
        }
        return slot;
    }

    /**
     * Sets the potentials and returns their sum, which is the most that the collected atoms can gain. Once that is known
     * to be below {@code needed}, it returns a bound below that, and the potentials are of no use.
     */
    int solve(Potentials potentials, int needed) {
        listLeftovers(potentials);
        int side = leftoverCount[0] <= leftoverCount[1] ? 0 : 1;
        long[] rows = leftover[side];
        long[] columns = leftover[1 - side];
        int rowCount = leftoverCount[side];
        int columnCount = leftoverCount[1 - side];
        int sum = ends[side] - potentials.discount * atoms[side];
        potentials.clear(side);
        if (columnCount > MOST_COLUMNS) {
            potentials.addColumn(-1L, 0);
            return sum;
        }
        for (int row = 0; row < rowCount; row++) {
            int best = 0;
            for (int column = 0; column < columnCount; column++) {
                best = Math.max(best, Long.bitCount(rows[row] & columns[column]) - potentials.discount);
            }
            profit[row] = best;
            sum -= potentials.gain(rows[row]) - best;
        }
        for (int column = 0; column < columnCount; column++) {
            price[column] = 0;
        }
        freeColumns = -1L;
        for (int row = 0; row < rowCount && sum >= needed; row++) {
            // A row without profit loses nothing by staying unassigned.
            if (profit[row] > 0) {
                tight[row] = tightColumns(rows[row], profit[row], columns, columnCount, potentials);
                for (; sum >= needed && !augment(row); sum--) {
                    shiftPrices(row, rows, columns, columnCount, potentials);
                }
            }
        }
        for (int column = 0; column < columnCount && sum >= needed; column++) {
            potentials.addColumn(columns[column], price[column]);
        }
        return sum;
    }

    private void listLeftovers(Potentials potentials) {
        leftoverCount[0] = 0;
        leftoverCount[1] = 0;
        for (int i = 0; i < usedCount; i++) {
            int slot = usedSlots[i];
            int side = surplus[slot] >>> 31;
            int copies = potentials.gain(stars[slot]) == 0 ? 0 : Math.abs(surplus[slot]);
            // Past the end the last place is overwritten, and the count tells.
            leftover[side][Math.min(leftoverCount[side], MOST_COLUMNS)] = stars[slot];
            for (int copy = 1; copy < copies; copy++) {
                leftover[side][Math.min(leftoverCount[side] + copy, MOST_COLUMNS)] = stars[slot];
            }
            leftoverCount[side] += copies;
        }
    }

    private long tightColumns(long star, int rowProfit, long[] columns, int columnCount, Potentials potentials) {
        long found = 0;
        for (int column = 0; column < columnCount; column++) {
            int slack = rowProfit + price[column] - potentials.gain(star & columns[column]);
            found |= (long) ((slack - 1) >>> 31) << column;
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
    private void shiftPrices(int lastRow, long[] rows, long[] columns, int columnCount, Potentials potentials) {
        for (long left = treeColumns; left != 0; left &= left - 1) {
            price[Long.numberOfTrailingZeros(left)]++;
        }
        for (int row = 0; row < lastRow; row++) {
            tight[row] &= ~treeColumns;
        }
        for (int i = 0; i < treeRows; i++) {
            int row = tree[i];
            tight[row] = tightColumns(rows[row], --profit[row], columns, columnCount, potentials);
        }
    }
}
