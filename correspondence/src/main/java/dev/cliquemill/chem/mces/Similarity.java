package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.Metric;
import dev.cliquemill.chem.parse.Molecule;

/**
 * The one place where a {@link Metric} is computed, so that bounds and answers round alike. A metric counts the
 * <em>size</em> of each molecule and of their common part, and rises with the last.
 */
public final class Similarity {
    private Similarity() {}

    public static int size(Metric metric, Molecule molecule) {
        return size(metric, molecule.atomCount(), molecule.bondCount());
    }

    /** An upper bound for any molecules of these sizes. */
    public static double bound(Metric metric, int querySize, int targetSize) {
        return of(metric, Math.min(querySize, targetSize), querySize, targetSize);
    }

    static boolean countsAtoms(Metric metric) {
        return metric == Metric.JOHNSON;
    }

    static int size(Metric metric, int atoms, int bonds) {
        return countsAtoms(metric) ? atoms + bonds : bonds;
    }

    static double of(Metric metric, int common, int querySize, int targetSize) {
        if (common <= 0) {
            return 0;
        }
        return switch (metric) {
            case JOHNSON -> (double) common * common / ((double) querySize * targetSize);
            case TANIMOTO -> (double) common / (querySize + targetSize - common);
            case QUERY_COVERAGE -> (double) common / querySize;
        };
    }

    static double of(Metric metric, int commonAtoms, int commonBonds, BondGraph query, BondGraph target) {
        return of(
                metric,
                size(metric, commonAtoms, commonBonds),
                size(metric, query.molecule),
                size(metric, target.molecule));
    }

    /** The least common size that reaches the threshold, or more than the smaller molecule has if none does. */
    static int sizeNeeded(Metric metric, double threshold, int querySize, int targetSize) {
        double about = switch (metric) {
            case JOHNSON -> Math.sqrt(threshold * querySize * targetSize);
            case TANIMOTO -> threshold * (querySize + targetSize) / (1 + threshold);
            case QUERY_COVERAGE -> threshold * querySize;
        };
        int size = Math.max(0, (int) about - 1);
        while (size <= Math.min(querySize, targetSize) && of(metric, size, querySize, targetSize) < threshold) {
            size++;
        }
        return size;
    }
}
