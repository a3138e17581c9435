package dev.cliquemill.chem.mces;

import dev.cliquemill.search.Budget;
import java.util.Arrays;

/**
 * Depth-first search for a common part that beats the incumbent. This is a maximum clique search of the correspondence
 * graph, which is never built.
 *
 * <p>Fragments are finished one at a time. What happens between them is here, and the subclasses grow them.
 */
@SuppressWarnings("NullAway.Init") // run() sets the budget.
abstract sealed class McesSearch permits NarrowSearch, GeneralSearch {
    /** What a run looks for. */
    enum Aim {
        MORE_BONDS,
        /** Or as many with fewer atoms. */
        ANY_BETTER,
        /** The same without the bound from rings. Listing them costs more than most pairs take without it. */
        ANY_BETTER_WITHOUT_RINGS
    }

    /** In the word operations that a {@link Budget} counts. */
    static final int NODE_COST = 256;

    final McesOptions options;
    final Mapping mapping = new Mapping();
    final Connectivity connectivity = new Connectivity(mapping);
    final BestMapping incumbent;

    private final Leftovers leftovers = new Leftovers();
    private final Assignment assignment = new Assignment();
    private final Remainders remainders = new Remainders(mapping.query, mapping.target);
    private final RingBound ringBound = new RingBound(mapping);

    Branch[] branches = {};

    /** Two for each fragment, of ends and of angles. */
    private Potentials[] potentials = {};

    Budget budget;
    private long allowance;
    int sizeNeeded;
    private int floor;
    int ceiling;
    private boolean ties;
    private boolean countsRings;
    private int shuffle;

    McesSearch(McesOptions options) {
        this.options = options;
        incumbent = new BestMapping(mapping, options.minFragmentBonds());
    }

    /** Starts on a pair that is of interest only if its answer has {@code size} atoms plus bonds. */
    void load(BondGraph query, BondGraph target, int size) {
        int levels = Math.min(query.bondCount, target.bondCount) + 1;
        incumbent.clear(levels);
        mapping.load(query, target);
        remainders.clear();
        sizeNeeded = size;
        if (branches.length < levels) {
            branches = new Branch[levels];
            Arrays.setAll(branches, level -> new Branch(mapping));
        }
    }

    /**
     * Improves the incumbent until no common part of at least {@code fewestBonds} beats it, or the pair is proved too
     * small. Returns false if the budget or the allowance of nodes ran out first.
     *
     * @param mostBonds a proved upper bound
     * @param seed 0, or a number that varies the order of the search
     */
    final boolean run(Aim aim, int fewestBonds, int mostBonds, Budget limits, long nodes, int seed) {
        ties = aim != Aim.MORE_BONDS;
        countsRings = aim == Aim.ANY_BETTER;
        floor = fewestBonds;
        ceiling = mostBonds;
        budget = limits;
        allowance = nodes;
        shuffle = seed;
        mapping.clear();
        branches[0].remainder = -1;
        if (countsRings) {
            ringBound.load();
        }
        if (!mayStartFragment(0)) {
            return true;
        }
        prepare();
        return explore();
    }

    /** Gets what only branching needs. Many pairs end without a branch. */
    void prepare() {
        mapping.query.prepare();
        mapping.target.prepare();
    }

    /** Searches from the empty mapping, which may start a fragment. Returns false if {@link #countNode} has refused a node. */
    abstract boolean explore();

    /** After a run that was stopped: the most bonds that it could still have found. */
    final int boundWhenStopped() {
        return branches[0].bound;
    }

    /** The bound with which a disconnected search starts. A connected one makes no use of it. */
    final int assignmentBound() {
        mapping.clear();
        leftovers.collect(mapping.query, mapping.target);
        return mapping.hasStars ? assignment.solve(leftovers, new Potentials(0), 0) / 2 : mapping.bound();
    }

    final boolean countNode(int cost) {
        return allowance-- > 0 && budget.node(cost);
    }

    /** The fewest bonds of a mapping that is of use. */
    final int goal() {
        return Math.max(floor, incumbent.bonds + (ties ? 0 : 1));
    }

    /** The bonds are proved, and either atoms do not count or fewer would only lower a similarity that is too low. */
    final boolean isDecided() {
        return incumbent.bonds == ceiling && (!ties || incumbent.bonds + incumbent.atoms < sizeNeeded);
    }

    /** Whether a further fragment can be of use. No bond may be open. */
    final boolean mayStartFragment(int level) {
        Candidates candidates = mapping.candidates;
        int goal = Math.max(goal(), mapping.bonds + 1);
        int bound = ceiling;
        // The next node finds out if this has used up the budget.
        budget.work(16L * (mapping.query.graph.bondCount + mapping.target.graph.bondCount));
        if (options.connected()) {
            bound = Math.min(bound, connectivity.removeSmallComponents(Math.max(goal, options.minFragmentBonds())));
        } else if (options.minFragmentBonds() > 1) {
            connectivity.removeSmallComponents(options.minFragmentBonds());
        }
        candidates.removeLoneLabels();
        bound = Math.min(bound, mapping.bound());
        if (bound < goal || !mayImprove(bound, mapping.fragments + 1, true)) {
            return false;
        }
        branches[level].bound = bound;
        return options.connected() || (!isKnownToFail(level) && renewPotentials(goal));
    }

    /** Opens a branch on a free bond, right after {@link #mayStartFragment} has allowed it. */
    final void startFragment(int level) {
        Candidates candidates = mapping.candidates;
        int goal = Math.max(goal(), mapping.bonds + 1);
        int spareEnds = candidates.ends - 2 * (goal - mapping.bonds);
        int spareAngles = candidates.anglePotentials == null ? candidates.angles : spareAtoms(goal);
        branches[level].startFragment(
                Math.min(branches[level].bound, mapping.bound()), spareEnds, spareAngles, shuffle);
    }

    /** Looks the live bonds up, once a level. With whole rings a mapping may yet lose bonds, so its score says too little. */
    final boolean isKnownToFail(int level) {
        Branch branch = branches[level];
        if (level == 0 || branch.remainder >= 0 || options.hasWholeRings()) {
            return false;
        }
        if (remainders.isFull()) {
            remainders.clear();
            for (int above = 0; above < level; above++) {
                branches[above].remainder = -1;
            }
        }
        branch.remainder = remainders.find();
        return remainders.bound(branch.remainder) <= scoreToBeat();
    }

    /** For a level whose extensions have all been dealt with. */
    final void rememberFailure(int level) {
        if (branches[level].remainder >= 0) {
            remainders.lower(branches[level].remainder, scoreToBeat());
        }
    }

    /** What a remainder must add more than. */
    private long scoreToBeat() {
        return ties && incumbent.bonds >= floor
                ? Remainders.score(incumbent.bonds - mapping.bonds, incumbent.atoms - mapping.atoms)
                : Remainders.score(goal() - 1 - mapping.bonds, 0);
    }

    /** Solves the assignments that bound the next fragment. Returns false if they rule out the goal. */
    private boolean renewPotentials(int goal) {
        if (!mapping.hasStars) {
            return true;
        }
        int level = 2 * mapping.fragments;
        if (potentials.length <= level) {
            potentials = Arrays.copyOf(potentials, level + 2);
            potentials[level] = new Potentials(0);
            potentials[level + 1] = new Potentials(1);
        }
        Candidates candidates = mapping.candidates;
        leftovers.collect(mapping.query, mapping.target);
        int endsNeeded = 2 * (goal - mapping.bonds);
        if (incumbent.bonds == ceiling) {
            int anglesNeeded = mapping.atoms + endsNeeded - incumbent.atoms + 1;
            candidates.anglePotentials = potentials[level + 1];
            candidates.angles = assignment.solve(leftovers, potentials[level + 1], anglesNeeded);
            if (candidates.angles < anglesNeeded) {
                return false;
            }
        }
        candidates.endPotentials = potentials[level];
        candidates.ends = assignment.solve(leftovers, potentials[level], endsNeeded);
        return candidates.ends >= endsNeeded;
    }

    private int spareAtoms(int bonds) {
        return incumbent.atoms - 1 - mapping.fewestAtoms(bonds);
    }

    /**
     * An extension that can only tie on bonds must win on atoms, which are bonds + fragments - rings.
     *
     * @param narrowed whether bonds were lost since this was last asked
     */
    final boolean mayImprove(int bound, int fragments, boolean narrowed) {
        return bound > incumbent.bonds
                || (mapping.atoms + 1 < incumbent.atoms
                        && spareAtoms(bound) >= 0
                        && (!narrowed || !countsRings || bound + fragments - ringBound.mostRings() < incumbent.atoms));
    }
}
