package dev.cliquemill.chem;

import dev.cliquemill.chem.mces.McesOptions;
import dev.cliquemill.search.Outcome;
import java.time.Duration;

/**
 * What counts as a {@link CommonSubstructure}, and how long to look for it. The search is exact under every
 * combination. Immutable. A value out of range is an {@link IllegalArgumentException}.
 */
public final class SubstructureOptions {
    private static final SubstructureOptions DEFAULTS =
            new SubstructureOptions(McesOptions.defaults(), PairGoal.DEFAULTS);

    final McesOptions rules;
    final PairGoal goal;

    private SubstructureOptions(McesOptions rules, PairGoal goal) {
        this.rules = rules;
        this.goal = goal;
    }

    /** Bonds match by their end atoms and order, the common part may be in pieces, and a pair gets 60 seconds. */
    public static SubstructureOptions defaults() {
        return DEFAULTS;
    }

    /** Whether the common part must be one fragment. */
    public SubstructureOptions withConnected(boolean on) {
        return new SubstructureOptions(
                new McesOptions(
                        on,
                        rules.ringMatchesRing(),
                        rules.completeAromaticRings(),
                        rules.minFragmentBonds(),
                        rules.ignoreBondOrder()),
                goal);
    }

    /** Whether a ring bond matches only a ring bond. */
    public SubstructureOptions withRingMatchesRing(boolean on) {
        return new SubstructureOptions(
                new McesOptions(
                        rules.connected(),
                        on,
                        rules.completeAromaticRings(),
                        rules.minFragmentBonds(),
                        rules.ignoreBondOrder()),
                goal);
    }

    /** Whether an aromatic bond is matched only with all of a smallest aromatic ring through it. */
    public SubstructureOptions withCompleteAromaticRings(boolean on) {
        return new SubstructureOptions(
                new McesOptions(
                        rules.connected(),
                        rules.ringMatchesRing(),
                        on,
                        rules.minFragmentBonds(),
                        rules.ignoreBondOrder()),
                goal);
    }

    /** Every fragment of the common part has at least this many bonds. */
    public SubstructureOptions withMinFragment(int bonds) {
        return new SubstructureOptions(
                new McesOptions(
                        rules.connected(),
                        rules.ringMatchesRing(),
                        rules.completeAromaticRings(),
                        bonds,
                        rules.ignoreBondOrder()),
                goal);
    }

    /** Whether bonds match by their end atoms alone. */
    public SubstructureOptions withIgnoreBondOrder(boolean on) {
        return new SubstructureOptions(
                new McesOptions(
                        rules.connected(),
                        rules.ringMatchesRing(),
                        rules.completeAromaticRings(),
                        rules.minFragmentBonds(),
                        on),
                goal);
    }

    /**
     * Ends with {@link Outcome#BELOW_THRESHOLD} once it is proved that the pair's similarity is lower, which is often
     * much sooner. From 0 to 1.
     */
    public SubstructureOptions withThreshold(double similarity) {
        return new SubstructureOptions(rules, goal.withThreshold(similarity));
    }

    /** Ends with {@link Outcome#TIMEOUT} after this much wall-clock time for one pair. */
    public SubstructureOptions withTimeLimit(Duration limit) {
        return new SubstructureOptions(rules, goal.withTimeLimit(limit));
    }

    /** Ends with {@link Outcome#NODE_LIMIT} after this many search nodes, which is the same point on every run. */
    public SubstructureOptions withNodeLimit(long limit) {
        return new SubstructureOptions(rules, goal.withNodeLimit(limit));
    }
}
