package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.mces.McesSearch.Aim;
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
    private static final long HARD_NODES = 1 << 15;

    private static final long EASY_NODES = 1 << 12;

    private static final long RELAXED_NODES = 1 << 16;

    private static final int PROBES = 32;
    private static final int PROBE_NODES_PER_BOND = 16;

    private final McesOptions options;
    private final Labeling labeling;
    private final PairBounds bounds = new PairBounds();
    private final McesSearch narrow;
    private final McesSearch general;

    /** The one that has the current pair. */
    private McesSearch search;

    public McesMatcher(McesOptions options) {
        this.options = options;
        labeling = Labeling.of(options);
        narrow = new NarrowSearch(options);
        general = new GeneralSearch(options);
        search = narrow;
    }

    /** The search can be as deep as the smaller molecule, and each level can keep a list of the other's bonds. */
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
        int sizeNeeded = PairBounds.sizeNeeded(threshold, q.size(), t.size());
        int fewestBonds = Math.max(sizeNeeded - bounds.atoms, (sizeNeeded + 2) / 3);
        search = NarrowSearch.suits(options, q, t) ? narrow : general;
        BestMapping best = search.incumbent;
        best.clear(0);
        int upperBound = bounds.bonds;
        if (upperBound >= fewestBonds) {
            search.load(q, t, sizeNeeded);
            upperBound = boundBonds(fewestBonds, upperBound, budget);
            boolean mayBeHit = best.bonds == upperBound && best.bonds + best.atoms >= sizeNeeded;
            if (mayBeHit && !options.connected() && !budget.isExhausted()) {
                minimizeAtoms(sizeNeeded, budget);
            }
        }
        Outcome outcome = budget.outcome();
        if (outcome == Outcome.OPTIMAL && (best.bonds < upperBound || best.bonds + best.atoms < sizeNeeded)) {
            outcome = Outcome.BELOW_THRESHOLD;
        }
        return new McesResult(options, q, t, best, outcome, upperBound, budget);
    }

    /** Searches for the most bonds, if there are at least {@code fewestBonds}. Returns the bound that is proved. */
    private int boundBonds(int fewestBonds, int mostBonds, Budget budget) {
        // All of a connected answer's atoms follow from its rings, so ties are settled in the same run.
        Aim aim = options.connected() ? Aim.ANY_BETTER : Aim.MORE_BONDS;
        BestMapping best = search.incumbent;
        int upperBound = mostBonds;
        if (!search.run(aim, fewestBonds, upperBound, budget, options.connected() ? HARD_NODES : EASY_NODES, 0)) {
            upperBound = search.boundWhenStopped();
            if (!options.connected()) {
                upperBound = descend(search, fewestBonds, upperBound, budget, HARD_NODES);
                if (upperBound >= fewestBonds && upperBound > best.bonds) {
                    probe(aim, 0, upperBound, budget);
                }
                return descend(search, fewestBonds, upperBound, budget, Long.MAX_VALUE);
            }
            probe(aim, 0, upperBound, budget);
            upperBound = boundDisconnected(Math.max(fewestBonds, best.bonds + 1), upperBound, budget);
            if (budget.isExhausted()) {
                return upperBound;
            }
            if (!search.run(aim, fewestBonds, upperBound, budget, Long.MAX_VALUE, 0)) {
                return search.boundWhenStopped();
            }
        }
        return Math.max(best.bonds, fewestBonds - 1);
    }

    /** Some short searches in other orders, which a good mapping often comes from. */
    private void probe(Aim aim, int fewestBonds, int mostBonds, Budget budget) {
        for (int seed = 1; seed <= PROBES && !budget.isExhausted(); seed++) {
            if (search.run(aim, fewestBonds, mostBonds, budget, (long) PROBE_NODES_PER_BOND * mostBonds, seed)) {
                return;
            }
        }
    }

    /**
     * Asks for exactly as many bonds as the bound allows, then for one fewer, and so on. Each round costs several times
     * the one before, so little is repeated, and an unfinished pair has a tight bound. Returns that bound.
     */
    private static int descend(McesSearch search, int fewestBonds, int mostBonds, Budget budget, long lastNode) {
        int upperBound = mostBonds;
        while (upperBound >= fewestBonds
                && upperBound > search.incumbent.bonds
                && !budget.isExhausted()
                && search.run(Aim.MORE_BONDS, upperBound, upperBound, budget, lastNode - budget.nodes(), 0)) {
            upperBound -= search.incumbent.bonds < upperBound ? 1 : 0;
        }
        return upperBound;
    }

    /** No connected part has more bonds than the best disconnected one, whose bounds are better for a hard pair. */
    private int boundDisconnected(int fewestBonds, int mostBonds, Budget budget) {
        McesSearch relaxed = new GeneralSearch(McesOptions.defaults());
        relaxed.load(search.mapping.query.graph, search.mapping.target.graph, 0);
        return descend(relaxed, fewestBonds, mostBonds, budget, budget.nodes() + RELAXED_NODES);
    }

    /** Lowers the atoms of a mapping whose bonds are proved, unless that shows the pair to be a miss. */
    private void minimizeAtoms(int sizeNeeded, Budget budget) {
        BestMapping best = search.incumbent;
        int bonds = best.bonds;
        if (!search.run(Aim.ANY_BETTER_WITHOUT_RINGS, bonds, bonds, budget, EASY_NODES / 4, 0)
                && !budget.isExhausted()
                && !search.run(Aim.ANY_BETTER, bonds, bonds, budget, HARD_NODES, 0)) {
            probe(Aim.ANY_BETTER, bonds, bonds, budget);
            if (!budget.isExhausted() && bonds + best.atoms >= sizeNeeded) {
                search.run(Aim.ANY_BETTER, bonds, bonds, budget, Long.MAX_VALUE, 0);
            }
        }
    }
}
