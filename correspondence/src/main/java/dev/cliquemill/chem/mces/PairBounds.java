package dev.cliquemill.chem.mces;

import static dev.cliquemill.chem.mces.Composition.ELEMENT_BUCKETS;
import static dev.cliquemill.chem.mces.Composition.LEVELS;

import dev.cliquemill.chem.Metric;
import java.util.Arrays;

/** Upper bounds on a pair's common bonds and atoms that need no search. Allocates nothing. */
final class PairBounds {
    private final int[] ends = new int[ELEMENT_BUCKETS];

    int bonds;
    int atoms;

    /** Tries the bounds from the cheapest to the tightest. */
    boolean mayReach(BondGraph query, BondGraph target, Metric metric, double threshold) {
        int mostAtoms = Math.min(query.atomCount, target.atomCount);
        if (Similarity.of(metric, mostAtoms, Math.min(query.bondCount, target.bondCount), query, target) < threshold) {
            return false;
        }
        compute(query, target);
        return Similarity.of(metric, atoms, bonds, query, target) >= threshold;
    }

    /** Sets {@link #bonds} and {@link #atoms} from the degree sequences within each label. */
    void compute(BondGraph query, BondGraph target) {
        Arrays.fill(ends, 0);
        bonds = 0;
        int[] queryLabels = query.groupLabel;
        int[] targetLabels = target.groupLabel;
        for (int q = 0, t = 0; q < queryLabels.length && t < targetLabels.length; ) {
            int difference = queryLabels[q] - targetLabels[t];
            if (difference == 0) {
                addGroup(queryLabels[q], query.composition, 2 * LEVELS * q, target.composition, 2 * LEVELS * t);
            }
            q += difference <= 0 ? 1 : 0;
            t += difference >= 0 ? 1 : 0;
        }
        atoms = 0;
        for (int element = 0; element < ELEMENT_BUCKETS; element++) {
            int present = Math.min(query.composition.atoms[element], target.composition.atoms[element]);
            atoms += Math.min(present, ends[element]);
        }
        atoms = Math.min(atoms, 2 * bonds);
    }

    private void addGroup(int label, Composition query, int q, Composition target, int t) {
        int lighter = overlap(query.degrees, q, target.degrees, t);
        ends[Composition.elementBucket(Labeling.lighterElement(label))] +=
                Math.min(query.degrees[q], target.degrees[t]);
        if (Labeling.isReversible(label)) {
            bonds += lighter / 2;
        } else {
            bonds += Math.min(lighter, overlap(query.degrees, q + LEVELS, target.degrees, t + LEVELS));
            ends[Composition.elementBucket(Labeling.heavierElement(label))] +=
                    Math.min(query.degrees[q + LEVELS], target.degrees[t + LEVELS]);
        }
    }

    /** The most bond ends that any pairing of the two sets of atoms has in common. */
    private static int overlap(int[] query, int q, int[] target, int t) {
        int common = 0;
        for (int level = 0; level < LEVELS; level++) {
            common += Math.min(query[q + level], target[t + level]);
        }
        return common;
    }
}
