package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.search.Budget;
import dev.cliquemill.search.Outcome;
import dev.cliquemill.search.SearchOptions;

/**
 * Finds the common substructure of two molecules with the most bonds and, among those, the fewest atoms.
 *
 * <p>A matcher reuses its workspace, so each thread needs its own; molecules can be shared. Short of a time limit, the
 * same pair always gives the same mapping.
 */
public final class McesMatcher {
    /** A pair that needs more nodes than this may not finish, so a good mapping is sought before the proof goes on. */
    private static final long EASY_NODES = 1 << 15;

    private static final int PROBES = 32;
    private static final int PROBE_NODES_PER_BOND = 16;

    private final McesOptions options;
    private final Labeling labeling;
    private final PairBounds bounds = new PairBounds();
    private final McesSearch search;

    public McesMatcher(McesOptions options) {
        this.options = options;
        labeling = Labeling.of(options);
        search = new McesSearch(options);
    }

    /** The search can be as deep as the smaller molecule, and each level keeps a few numbers for each atom of both. */
    public static long memoryBytes(Molecule query, Molecule target) {
        return 8L * Math.min(query.bondCount(), target.bondCount()) * (query.bondCount() + target.bondCount());
    }

    /** False only if the pair's similarity is below the threshold. Does not search, allocate or read the clock. */
    public boolean mayReach(Molecule query, Molecule target, double threshold) {
        return bounds.mayReach(query.derived(labeling), target.derived(labeling), threshold);
    }

    /** An upper bound on the pair's similarity, without a search. */
    public double similarityBound(Molecule query, Molecule target) {
        BondGraph q = query.derived(labeling);
        BondGraph t = target.derived(labeling);
        bounds.compute(q, t);
        return PairBounds.similarity(bounds.atoms + bounds.bonds, q, t);
    }

    /**
     * Matches a pair. The outcome is {@link Outcome#OPTIMAL} if both counts are proved and the similarity is at least
     * the threshold, {@link Outcome#BELOW_THRESHOLD} if it is proved lower, and otherwise the limit that was reached.
     *
     * @param threshold from 0 to 1
     * @param limits the time limit, node limit and cancellation signal; the minimum is not used
     */
    public McesResult match(Molecule query, Molecule target, double threshold, SearchOptions limits) {
        if (!(threshold >= 0 && threshold <= 1)) {
            throw new IllegalArgumentException("the threshold " + threshold + " is outside 0..1");
        }
        Budget budget = new Budget(limits);
        BondGraph q = query.derived(labeling);
        BondGraph t = target.derived(labeling);
        bounds.compute(q, t);
        int sizeNeeded = PairBounds.sizeNeeded(threshold, q, t);
        int fewestBonds = Math.max(sizeNeeded - bounds.atoms, (sizeNeeded + 2) / 3);
        BestMapping best = search.incumbent;
        best.clear(Math.min(q.bondCount, t.bondCount));
        int upperBound = bounds.bonds;
        if (upperBound >= fewestBonds) {
            search.load(q, t, sizeNeeded);
            upperBound = descend(fewestBonds, upperBound, budget);
        }
        Outcome outcome = budget.outcome();
        if (outcome == Outcome.OPTIMAL && (best.bonds < upperBound || best.bonds + best.atoms < sizeNeeded)) {
            outcome = Outcome.BELOW_THRESHOLD;
        }
        return new McesResult(options, q, t, best, outcome, upperBound, budget);
    }

    /**
     * Asks for exactly as many bonds as the bound allows, then for one fewer, and so on. Each round costs several times
     * the one before, so little is repeated, no effort goes into the atoms of an inferior answer, and an unfinished
     * pair has a tight bound. Returns that bound.
     */
    private int descend(int fewestBonds, int mostBonds, Budget budget) {
        boolean probed = false;
        int upperBound = mostBonds;
        while (upperBound >= fewestBonds && upperBound > 0) {
            // Rounds of a connected search all cost about the same, so there is only one.
            int floor = options.connected() ? fewestBonds : upperBound;
            long allowance = probed ? Long.MAX_VALUE : Math.max(0, EASY_NODES - budget.nodes());
            if (search.run(floor, upperBound, budget, allowance, 0)) {
                if (search.incumbent.bonds >= floor) {
                    return search.incumbent.bonds;
                }
                upperBound = floor - 1;
            } else if (budget.isExhausted()) {
                break;
            } else {
                probed = true;
                for (int probe = 0; probe < PROBES && !budget.isExhausted(); probe++) {
                    search.run(0, upperBound, budget, (long) PROBE_NODES_PER_BOND * upperBound, probe);
                }
            }
        }
        return upperBound;
    }
}
