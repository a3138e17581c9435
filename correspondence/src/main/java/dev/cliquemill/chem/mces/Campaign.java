package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.mces.McesSearch.Aim;
import dev.cliquemill.search.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The runs of the search that settle one pair: first its bonds, and then its atoms. Each step is one that costs more than
 * all before it, and is taken only if those have failed.
 */
final class Campaign {
    /** Nearly all pairs of ordinary compounds take fewer nodes than this. */
    static final long EASY_NODES = 1 << 12;

    private static final int PROBES = 32;
    private static final int PROBE_NODES_PER_BOND = 16;

    /** The one that has the pair, and its best mapping. */
    McesSearch search;

    /** No common part has more bonds. */
    int upperBound;

    private final GeneralSearch general;
    private final int fewestBonds;
    private final Budget budget;
    private final long easyNodes;

    /** A pair that needs more may not finish. So many nodes cost about what a {@link Relaxation} does. */
    private final long hardNodes;

    private @Nullable Relaxation relaxation;

    /** The search must have been loaded. Common parts of fewer than {@code fewestBonds} are of no interest. */
    Campaign(McesSearch search, GeneralSearch general, int fewestBonds, int mostBonds, Budget budget, long easyNodes) {
        this.easyNodes = easyNodes;
        this.hardNodes = easyNodes * (search.mapping.query.graph.bondCount > Long.SIZE ? 8 : 3);
        this.search = search;
        this.general = general;
        this.fewestBonds = fewestBonds;
        this.upperBound = mostBonds;
        this.budget = budget;
    }

    void run() {
        if (search.options.connected()) {
            settleConnected();
            return;
        }
        if (!search(Aim.MORE_BONDS, easyNodes) && !descend(hardNodes)) {
            relaxBonds();
            if (!descend(budget.nodes() + hardNodes)) {
                probe(Aim.MORE_BONDS);
                descend(Long.MAX_VALUE);
            }
        }
        if (!lowerAtoms(Aim.ANY_BETTER_WITHOUT_RINGS, easyNodes / 4) && !lowerAtoms(Aim.ANY_BETTER, hardNodes)) {
            relaxAtoms();
            if (!lowerAtoms(Aim.ANY_BETTER, hardNodes)) {
                probe(Aim.ANY_BETTER);
                lowerAtoms(Aim.ANY_BETTER, Long.MAX_VALUE);
            }
        }
    }

    /** A connected answer's atoms follow from its rings, so ties are settled in the same run. */
    private void settleConnected() {
        if (!search(Aim.ANY_BETTER, easyNodes)) {
            relaxBonds();
            if (!search(Aim.ANY_BETTER, hardNodes)) {
                probe(Aim.ANY_BETTER);
                search(Aim.ANY_BETTER, Long.MAX_VALUE);
            }
        }
        if (budget.isExhausted()) {
            upperBound = Math.min(upperBound, search.assignmentBound());
        }
    }

    /** One branch and bound over all that is left. Like the steps below, it returns whether no further one is needed. */
    private boolean search(Aim aim, long nodes) {
        if (budget.isExhausted()) {
            return true;
        }
        boolean finished = search.run(aim, fewestBonds, upperBound, budget, nodes, 0);
        upperBound = Math.min(
                upperBound, Math.max(search.incumbent.bonds, finished ? fewestBonds - 1 : search.boundWhenStopped()));
        return finished || budget.isExhausted();
    }

    /**
     * Asks for exactly as many bonds as the bound allows, then for one fewer, and so on. Each round costs several times
     * the one before, so little is repeated, and an unfinished pair has a tight bound.
     */
    private boolean descend(long lastNode) {
        while (upperBound >= fewestBonds && upperBound > search.incumbent.bonds && !budget.isExhausted()) {
            if (!search.run(Aim.MORE_BONDS, upperBound, upperBound, budget, lastNode - budget.nodes(), 0)) {
                return budget.isExhausted();
            }
            upperBound -= search.incumbent.bonds < upperBound ? 1 : 0;
        }
        return true;
    }

    /** Once the bonds are proved, unless the pair is a miss already. */
    private boolean lowerAtoms(Aim aim, long nodes) {
        BestMapping best = search.incumbent;
        return budget.isExhausted()
                || best.bonds < Math.max(upperBound, fewestBonds)
                || best.bonds + best.atoms < search.sizeNeeded
                || search.run(aim, upperBound, upperBound, budget, nodes, 0)
                || budget.isExhausted();
    }

    /**
     * Some short searches in other orders, which a good mapping often comes from. They ask for various numbers of bonds:
     * asking for few always finds something, and asking for many is guided by the bounds.
     */
    private void probe(Aim aim) {
        for (int seed = 1; seed <= PROBES && !budget.isExhausted(); seed++) {
            int gap = upperBound - search.incumbent.bonds;
            int floor = upperBound - gap * (seed % 4 + 1) / 4;
            search.run(aim, floor, upperBound, budget, (long) PROBE_NODES_PER_BOND * upperBound, seed);
        }
    }

    /** The relaxation knows no options, so it holds under all. */
    private void relaxBonds() {
        Relaxation bounds = relaxation();
        if (bounds != null) {
            Marginals marginals = bounds.boundBonds(Math.max(fewestBonds - 1, search.incumbent.bonds), budget);
            general.restrictTo(marginals);
            upperBound = Math.min(upperBound, marginals.mostBonds());
        }
    }

    private void relaxAtoms() {
        Relaxation bounds = relaxation();
        if (bounds != null) {
            general.restrictTo(bounds.boundAtoms(search.incumbent, budget));
        }
    }

    /** If the pair has one, it goes over to the general search, which alone can use it. */
    private @Nullable Relaxation relaxation() {
        BondGraph query = search.mapping.query.graph;
        BondGraph target = search.mapping.target.graph;
        relaxation = relaxation == null ? Relaxation.of(query, target) : relaxation;
        if (relaxation != null && search != general) {
            general.load(query, target, search.sizeNeeded);
            general.incumbent.copy(search.incumbent);
            search = general;
        }
        return relaxation;
    }
}
