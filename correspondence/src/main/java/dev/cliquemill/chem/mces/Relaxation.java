package dev.cliquemill.chem.mces;

import dev.cliquemill.search.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A Lagrangian bound for hard pairs. It follows whole chains where stars see one bond, so it tells the repeated units of
 * peptides and sugars apart, and is often exact. Subgradient steps seek the prices at which a {@link ForestMatch} is worth
 * the least. Any prices give a true bound, which is worked out in integers.
 */
final class Relaxation {
    private static final int STEPS = 300;

    /** Of the two molecules' atoms plus bonds. The tables take about six bytes for each unit. */
    private static final long MOST_SIZE_PRODUCT = 1 << 20;

    /** The share of the last direction in the next. */
    private static final double MOMENTUM = 0.8;

    /** After so many steps without a better bound, steps are shortened by the factor. */
    private static final int PATIENCE = 10;

    private static final double SHORTENING = 0.7;

    /** Keeps sums of prices far from overflow. */
    private static final double HIGHEST_PRICE = 4.0 * ForestMatch.BOND;

    /** Low enough that giving up a bond seldom pays in atoms. */
    private static final int ATOM_COST = ForestMatch.BOND / 4;

    private final ForestMatch match;
    private final int[] uses;
    private final long stepCost;

    // The first row is for the prices of atoms, and the others for the transfers of each query bond.
    private final int[][] rounded;
    private final double[][] exact;
    private final double[][] direction;

    private Relaxation(BondGraph query, BondGraph target) {
        match = new ForestMatch(query, target);
        uses = new int[target.atomCount];
        stepCost = 16L * query.atomCount * target.atomCount;
        rounded = new int[1 + query.bondCount][];
        Arrays.setAll(rounded, row -> row == 0 ? match.prices : match.transfers[row - 1]);
        exact = Arrays.stream(rounded)
                .map(row -> Arrays.stream(row).asDoubleStream().toArray())
                .toArray(double[][]::new);
        direction = Arrays.stream(rounded).map(row -> new double[row.length]).toArray(double[][]::new);
    }

    /** Null for a pair that is too large for it. */
    static @Nullable Relaxation of(BondGraph query, BondGraph target) {
        boolean fits = Math.max(query.composition.mostBonds, target.composition.mostBonds) <= ForestMatch.MOST_DEGREE
                && (long) query.size() * target.size() <= MOST_SIZE_PRODUCT;
        return fits ? new Relaxation(query, target) : null;
    }

    /** Bounds the bonds, of which there is no need to rule out {@code known}. */
    Marginals boundBonds(int known, Budget budget) {
        return descend(known * ForestMatch.BOND, ForestMatch.BOND, budget);
    }

    /** Bounds the atoms of the common parts with as many bonds as the best one. It goes on from any earlier prices. */
    Marginals boundAtoms(BestMapping best, Budget budget) {
        match.atomCost = ATOM_COST;
        for (int atom = 0; atom < uses.length; atom++) {
            exact[0][atom] = match.prices[atom] - ATOM_COST / 2.0;
        }
        move(0);
        return descend(best.bonds * ForestMatch.BOND - best.atoms * ATOM_COST, ATOM_COST, budget);
    }

    /** It stops once the bound is well within one {@code unit} of the value that is known. */
    private Marginals descend(int known, int unit, Budget budget) {
        int[][] best = rounded;
        int least = Integer.MAX_VALUE;
        double length = 1 - MOMENTUM;
        for (int step = 0, idle = 0; step < STEPS && budget.work(stepCost); step++) {
            int value = match.solve();
            if (value < least) {
                least = value;
                best = Arrays.stream(rounded).map(int[]::clone).toArray(int[][]::new);
                idle = 0;
            } else if (++idle > PATIENCE) {
                length *= SHORTENING;
                idle = 0;
            }
            int excess = value - known;
            if (excess < unit * 7 / 8) {
                break;
            }
            move(length * excess / Math.max(turn(), 1e-3));
        }
        for (int row = 0; row < rounded.length; row++) {
            System.arraycopy(best[row], 0, rounded[row], 0, rounded[row].length);
        }
        return match.marginals(match.solve());
    }

    /** Turns the direction toward what the best mapping violates, and returns the square of its length. */
    private double turn() {
        int[] matches = match.trace(uses);
        for (double[] row : direction) {
            for (int i = 0; i < row.length; i++) {
                row[i] *= MOMENTUM;
            }
        }
        for (int atom = 0; atom < uses.length; atom++) {
            double pull = direction[0][atom] + (1 - MOMENTUM) * (uses[atom] - 1);
            direction[0][atom] = exact[0][atom] > 0 ? pull : Math.max(0, pull);
        }
        for (int arc = 0; arc < matches.length; arc++) {
            double[] row = direction[1 + (arc >> 1)];
            if (row.length > 0 && matches[arc] >= 0) {
                row[matches[arc] ^ (arc & 1)] += (arc & 1) == 0 ? MOMENTUM - 1 : 1 - MOMENTUM;
            }
        }
        double square = 0;
        for (double[] row : direction) {
            for (double component : row) {
                square += component * component;
            }
        }
        return square;
    }

    private void move(double length) {
        for (int row = 0; row < exact.length; row++) {
            double lowest = row == 0 ? 0 : -HIGHEST_PRICE;
            for (int i = 0; i < exact[row].length; i++) {
                exact[row][i] = Math.max(lowest, Math.min(HIGHEST_PRICE, exact[row][i] + length * direction[row][i]));
                rounded[row][i] = (int) exact[row][i];
            }
        }
    }
}
