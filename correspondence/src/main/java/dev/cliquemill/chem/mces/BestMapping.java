package dev.cliquemill.chem.mces;

import dev.cliquemill.search.Budget;
import java.time.Duration;

/** The best valid common part so far: the most bonds, and then the fewest atoms. */
final class BestMapping {
    private final Mapping mapping;
    private final int minFragmentBonds;

    int bonds;
    int atoms;
    int[] queryArcs = {};
    int[] targetArcs = {};
    Duration foundAt = Duration.ZERO;

    BestMapping(Mapping mapping, int minFragmentBonds) {
        this.mapping = mapping;
        this.minFragmentBonds = minFragmentBonds;
    }

    void clear(int mostBonds) {
        bonds = 0;
        atoms = 0;
        foundAt = Duration.ZERO;
        if (queryArcs.length < mostBonds) {
            queryArcs = new int[mostBonds];
            targetArcs = new int[mostBonds];
        }
    }

    /** Takes over another search's best mapping of the same pair. */
    void copy(BestMapping other) {
        bonds = other.bonds;
        atoms = other.atoms;
        foundAt = other.foundAt;
        System.arraycopy(other.queryArcs, 0, queryArcs, 0, bonds);
        System.arraycopy(other.targetArcs, 0, targetArcs, 0, bonds);
    }

    boolean isBeatenBy(int otherBonds, int otherAtoms) {
        return otherBonds > bonds || (otherBonds == bonds && otherAtoms < atoms);
    }

    /** Takes the mapping's bonds that are marked as matched, if they are better and no fragment is too small. */
    void offer(Budget budget) {
        int total = 0;
        int end = mapping.bonds;
        for (int fragment = mapping.fragments - 1; fragment >= 0; fragment--) {
            int size = 0;
            for (; end > mapping.fragmentStart[fragment]; end--) {
                size += isMarked(end - 1) ? 1 : 0;
            }
            if (size < minFragmentBonds) {
                return;
            }
            total += size;
        }
        if (!isBeatenBy(total, mapping.atoms)) {
            return;
        }
        atoms = mapping.atoms;
        bonds = 0;
        for (int i = 0; i < mapping.bonds; i++) {
            if (isMarked(i)) {
                queryArcs[bonds] = mapping.query.arcs[i];
                targetArcs[bonds++] = mapping.target.arcs[i];
            }
        }
        foundAt = budget.elapsed();
    }

    private boolean isMarked(int index) {
        return mapping.query.matched[mapping.query.arcs[index] >> 1];
    }
}
