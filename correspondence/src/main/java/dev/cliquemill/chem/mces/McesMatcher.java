package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.Metric;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.search.Budget;
import dev.cliquemill.search.Outcome;
import dev.cliquemill.search.SearchOptions;
import java.util.Arrays;

/**
 * Finds the common substructure of two molecules with the most bonds and, among those, the fewest atoms.
 *
 * <p>A matcher reuses its workspace, so each thread needs its own; molecules can be shared. Short of a time limit, the
 * same pair always gives the same mapping.
 */
public final class McesMatcher {
    private final McesOptions options;
    private final long easyNodes;
    private final Labeling labeling;
    private final PairBounds bounds = new PairBounds();
    private final McesSearch narrow;
    private final GeneralSearch general;

    public McesMatcher(McesOptions options) {
        this(options, Campaign.EASY_NODES);
    }

    /** With few {@code easyNodes}, small pairs take the steps of hard ones. */
    McesMatcher(McesOptions options, long easyNodes) {
        this.easyNodes = easyNodes;
        this.options = options;
        labeling = Labeling.of(options);
        narrow = new NarrowSearch(options);
        general = new GeneralSearch(options);
    }

    /** The search can be as deep as the smaller molecule, and each level can keep a list of the other's bonds. */
    public static long memoryBytes(Molecule query, Molecule target) {
        return 8L * Math.min(query.bondCount(), target.bondCount()) * (query.bondCount() + target.bondCount());
    }

    /** False only if the pair's similarity is below the threshold. Does not search, allocate or read the clock. */
    public boolean mayReach(Molecule query, Molecule target, double threshold) {
        return bounds.mayReach(query.derived(labeling), target.derived(labeling), options.metric(), threshold);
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
        Metric metric = options.metric();
        int needed = Similarity.sizeNeeded(
                metric, threshold, Similarity.size(metric, query), Similarity.size(metric, target));
        boolean countsAtoms = Similarity.countsAtoms(metric);
        int fewestBonds = countsAtoms ? Math.max(needed - bounds.atoms, (needed + 2) / 3) : needed;
        int upperBound = bounds.bonds;
        McesSearch search = NarrowSearch.suits(options, q, t) ? narrow : general;
        search.incumbent.clear(0);
        if (upperBound >= fewestBonds) {
            search.load(q, t, countsAtoms ? needed : 0);
            Campaign campaign = new Campaign(search, general, fewestBonds, upperBound, budget, easyNodes);
            campaign.run();
            search = campaign.search;
            upperBound = campaign.upperBound;
        }
        BestMapping best = search.incumbent;
        Outcome outcome = budget.outcome();
        if (outcome == Outcome.OPTIMAL
                && (best.bonds < upperBound || Similarity.size(metric, best.atoms, best.bonds) < needed)) {
            outcome = Outcome.BELOW_THRESHOLD;
        }
        return new McesResult(
                options,
                new Occurrence(q, Arrays.copyOf(best.queryArcs, best.bonds)),
                new Occurrence(t, Arrays.copyOf(best.targetArcs, best.bonds)),
                best,
                outcome,
                upperBound,
                budget);
    }
}
