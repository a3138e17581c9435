package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.mces.Embeddings.EmbeddingLevel;
import dev.cliquemill.search.Budget;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over the connected parts of one {@link Seed}, for the largest that enough of the later molecules have
 * too. A bond next to the pattern is added, and then excluded. No part that beats the incumbent uses an excluded bond, or
 * lies in a molecule by an embedding that was dropped.
 */
final class CoreSearch {
    /** The work that is left is taken to grow with this power of the largest component. */
    private static final int GROWTH = 4;

    /** The incumbent's arcs in the seed, if it was found here. */
    int @Nullable [] found;

    Duration foundAt = Duration.ZERO;

    /** The fewest bonds of a part that is of use. */
    int goal;

    private final Seed seed;
    private final Embeddings embeddings;
    private final Prospect prospect;
    private final int firstOther;
    private final int needed;
    private final McesOptions options;
    private final BrokenRings rings;
    private final Budget budget;

    /** By bond: in how many molecules it can still be matched, and the last that was counted. */
    private final int[] votes;

    private final int[] lastVoter;

    /** By group: how many bonds of its label the other molecules have. */
    private final long[] frequency;

    private long allowance;

    /** {@code needed} is how many of the molecules behind the seed must have the part. */
    CoreSearch(Embeddings embeddings, int index, int needed, int largest, McesOptions options, Budget budget) {
        this.seed = new Seed(embeddings.graphs[index]);
        this.embeddings = embeddings;
        this.prospect = new Prospect(seed, embeddings, largest);
        this.firstOther = index + 1;
        this.needed = needed;
        this.options = options;
        this.rings = new BrokenRings(options);
        this.budget = budget;
        votes = new int[seed.graph.bondCount];
        lastVoter = new int[seed.graph.bondCount];
        frequency = new long[seed.graph.groupLabel.length];
        excludeRareLabels();
    }

    /** The most bonds of a part that has not been ruled out. */
    int bound() {
        keepsWholeRings();
        return seed.dropSmallComponents(goal);
    }

    /** Searches until it is done, or the budget or so many nodes are used up. It can be called again. */
    void run(long nodes) {
        allowance = nodes;
        while (bound() >= goal && countNode()) {
            int root = 2 * chooseRoot();
            seed.add(root);
            grow(embeddings.start(seed, firstOther), true);
            seed.removeLast(0);
            if (isStopped()) {
                return;
            }
            seed.excludeWithImages(root);
        }
    }

    private void grow(EmbeddingLevel level, boolean isRoot) {
        if (level.molecules < needed) {
            return;
        }
        offer(level);
        int excluded = seed.excluded;
        int atoms = seed.atomCount;
        // Adding a bond seldom lowers the bound, so the costly one waits for a bond to be lost.
        for (boolean lost = isRoot; mayReachGoal(level, lost); lost = true) {
            int arc = seed.nextArc();
            if (arc < 0 || !countNode()) {
                break;
            }

            seed.add(arc);
            grow(embeddings.extend(level, seed, needed, budget), false);
            seed.removeLast(atoms);
            seed.excludeWithImages(arc);
        }
        seed.reviveDownTo(excluded);
    }

    private boolean mayReachGoal(EmbeddingLevel level, boolean lost) {
        if (isStopped() || (lost && !keepsWholeRings())) {
            return false;
        }
        int most = seed.measure();
        if (most < goal) {
            return false;
        }
        return !lost
                || needed == 0
                || (narrow(level, most - seed.bonds) && keepsWholeRings() && seed.measure() >= goal);
    }

    /** Drops the embeddings that cannot reach the goal, and excludes the bonds that too few molecules can still match. */
    private boolean narrow(EmbeddingLevel level, int reachable) {
        Arrays.fill(votes, 0);
        Arrays.fill(lastVoter, -1);
        int unseen = level.molecules;
        int voted = 0;
        int end = embeddings.reopen(level);
        for (int row = level.from, previous = -1; row < end; row += level.width) {
            int molecule = embeddings.molecule(row);
            if (molecule != previous && level.molecules + unseen-- < needed) {
                return false;
            }
            voted = molecule == previous ? voted : 0;
            previous = molecule;
            // A molecule that may match every bond has little more to tell. With few labels it has thousands of rows.
            boolean walks = voted < reachable;
            if (!walks || seed.bonds + prospect.gain(row) >= goal) {
                embeddings.copy(row, level.width, level);
                voted += walks ? vote(molecule) : 0;
            }
            if (!budget.work(level.width + (walks ? 4L * prospect.steps : 0))) {
                return false;
            }
        }
        for (int bond = 0; bond < votes.length; bond++) {
            if (votes[bond] < needed) {
                seed.exclude(bond);
            }
        }
        return level.molecules >= needed;
    }

    /** Returns for how many bonds this is the molecule's first vote. */
    private int vote(int molecule) {
        int fresh = 0;
        for (int i = 0; i < prospect.reachedCount; i++) {
            int bond = prospect.reached[i];
            if (lastVoter[bond] != molecule) {
                lastVoter[bond] = molecule;
                votes[bond]++;
                fresh++;
            }
        }
        return fresh;
    }

    /** Excludes the bonds that can no longer be in a whole ring. Returns false if one of the pattern cannot. */
    private boolean keepsWholeRings() {
        if (!options.hasWholeRings()) {
            return true;
        }
        rings.find(seed.graph, bond -> seed.live[bond] || seed.inPattern[bond]);
        boolean whole = true;
        for (int bond = 0; bond < seed.graph.bondCount; bond++) {
            if (rings.isBroken(bond)) {
                seed.exclude(bond);
                whole &= !seed.inPattern[bond];
            }
        }
        return whole;
    }

    private void offer(EmbeddingLevel level) {
        if (seed.bonds < goal) {
            return;
        }
        int[] arcs = Arrays.copyOf(seed.arcs, seed.bonds);
        if (!options.hasWholeRings() || (rings.allows(new Occurrence(seed.graph, arcs)) && isWholeInEnough(level))) {
            found = arcs;
            foundAt = budget.elapsed();
            goal = arcs.length + 1;
        }
    }

    private boolean isWholeInEnough(EmbeddingLevel level) {
        int count = 0;
        for (int row = level.from, counted = -1;
                row < level.to && count < needed && budget.work(8L * seed.graph.bondCount);
                row += level.width) {
            if (embeddings.molecule(row) != counted && rings.allows(embeddings.occurrence(row, seed))) {
                counted = embeddings.molecule(row);
                count++;
            }
        }
        return count >= needed;
    }

    private void excludeRareLabels() {
        BondGraph own = seed.graph;
        int[] holders = new int[frequency.length];
        for (int molecule = firstOther; molecule < embeddings.graphs.length; molecule++) {
            BondGraph other = embeddings.graphs[molecule];
            for (int group = 0; group < frequency.length; group++) {
                int same = Arrays.binarySearch(other.groupLabel, own.groupLabel[group]);
                holders[group] += same < 0 ? 0 : 1;
                frequency[group] += same < 0 ? 0 : other.groupStart[same + 1] - other.groupStart[same];
            }
            budget.work(4L * frequency.length);
        }
        for (int bond = 0; bond < own.bondCount; bond++) {
            if (holders[own.group[bond]] < needed) {
                seed.exclude(bond);
            }
        }
    }

    /** A bond with few embeddings, without which little is left to search. */
    private int chooseRoot() {
        int best = 0;
        double least = Double.MAX_VALUE;
        for (int bond = 0; bond < seed.graph.bondCount; bond++) {
            if (seed.live[bond]) {
                double ways = (1.0 + (double) frequency[seed.graph.group[bond]])
                        * (Labeling.isReversible(seed.graph.label[bond]) ? 2 : 1);
                double cost = ways * Math.pow(Math.max(goal - 1, seed.largestComponentWithout(bond)) + 1, GROWTH);
                best = cost < least ? bond : best;
                least = Math.min(least, cost);
                budget.work(4L * seed.graph.bondCount);
            }
        }
        return best;
    }

    private boolean countNode() {
        return allowance-- > 0 && budget.node(4L * seed.graph.bondCount);
    }

    private boolean isStopped() {
        return allowance < 0 || budget.isExhausted();
    }
}
