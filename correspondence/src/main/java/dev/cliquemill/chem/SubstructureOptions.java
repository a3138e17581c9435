package dev.cliquemill.chem;

import dev.cliquemill.chem.mces.AtomClasses;
import dev.cliquemill.chem.mces.McesOptions;
import dev.cliquemill.search.Outcome;
import java.time.Duration;
import java.util.Objects;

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
        return new SubstructureOptions(rules.withConnected(on), goal);
    }

    /** Whether a ring bond matches only a ring bond. */
    public SubstructureOptions withRingMatchesRing(boolean on) {
        return new SubstructureOptions(rules.withRingMatchesRing(on), goal);
    }

    /** Whether an aromatic bond is matched only with all of a smallest aromatic ring through it. */
    public SubstructureOptions withCompleteAromaticRings(boolean on) {
        return new SubstructureOptions(rules.withCompleteAromaticRings(on), goal);
    }

    /** Whether a ring bond of any kind is matched only within a whole ring. One ring of a fused system is enough. */
    public SubstructureOptions withCompleteRings(boolean on) {
        return new SubstructureOptions(rules.withCompleteRings(on), goal);
    }

    /** Every fragment of the common part has at least this many bonds. */
    public SubstructureOptions withMinFragment(int bonds) {
        return new SubstructureOptions(rules.withMinFragmentBonds(bonds), goal);
    }

    /** Whether bonds match by their end atoms alone. */
    public SubstructureOptions withIgnoreBondOrder(boolean on) {
        return new SubstructureOptions(rules.withIgnoreBondOrder(on), goal);
    }

    /** Which atoms may be paired. This replaces any classes. */
    public SubstructureOptions withMatchAtoms(AtomMatch match) {
        return new SubstructureOptions(
                rules.withAtoms(
                        switch (match) {
                            case ELEMENT -> AtomClasses.ELEMENTS;
                            case ANY -> AtomClasses.ANY;
                        }),
                goal);
    }

    /** Atoms match by element, and also within each of these classes, which are written as in {@code F,Cl,Br,I;O,S}. */
    public SubstructureOptions withAtomClasses(String classes) {
        return new SubstructureOptions(rules.withAtoms(AtomClasses.parse(classes)), goal);
    }

    /** What the similarity and the threshold measure. The default is {@link Metric#JOHNSON}. */
    public SubstructureOptions withMetric(Metric metric) {
        return new SubstructureOptions(rules.withMetric(Objects.requireNonNull(metric)), goal);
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
