package dev.cliquemill.chem;

import dev.cliquemill.chem.align.AlignOptions;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which points an {@link Overlay} pairs, and how long to look for them. Immutable, and the order of the calls does not
 * matter. A value out of range is an {@link IllegalArgumentException}.
 */
public final class OverlayOptions {
    private static final OverlayOptions DEFAULTS =
            new OverlayOptions(AlignOptions.of(FeatureKind.ATOMS), null, PairGoal.DEFAULTS);

    final AlignOptions rules;
    final PairGoal goal;

    /** Null while it follows the features. */
    private final @Nullable Double tolerance;

    private OverlayOptions(AlignOptions rules, @Nullable Double tolerance, PairGoal goal) {
        this.rules = tolerance == null ? rules : rules.withTolerance(tolerance);
        this.tolerance = tolerance;
        this.goal = goal;
    }

    /** Pairs {@link FeatureKind#ATOMS}, and a pair of structures gets 60 seconds. */
    public static OverlayOptions defaults() {
        return DEFAULTS;
    }

    /** What the points stand for. Any kind but {@link FeatureKind#POINTS}, which come from a table. */
    public OverlayOptions withFeatures(FeatureKind kind) {
        if (kind == FeatureKind.POINTS) {
            throw new IllegalArgumentException(
                    "POINTS come from a table, not from a structure. Use the align command.");
        }
        return with(AlignOptions.of(kind)
                .withPropertyTolerance(rules.propertyTolerance())
                .withResidueMatch(rules.residueMatch())
                .withChains(rules.chains()));
    }

    /** Two distances agree if they differ by at most this much. The default is {@link FeatureKind#defaultTolerance}. */
    public OverlayOptions withTolerance(double angstroms) {
        return new OverlayOptions(rules, angstroms, goal);
    }

    /** Two surface points pair only if each of their properties differs by at most this much. The default is 1. */
    public OverlayOptions withPropertyTolerance(double difference) {
        return with(rules.withPropertyTolerance(difference));
    }

    /** Which residues pair under {@link FeatureKind#RESIDUES}. The default is {@link ResidueMatch#NAME}. */
    public OverlayOptions withResidueMatch(ResidueMatch match) {
        return with(rules.withResidueMatch(Objects.requireNonNull(match)));
    }

    /** Uses only these chains of a protein. None means all, and a blank name selects the chain without one. */
    public OverlayOptions withChains(String... names) {
        return with(rules.withChains(List.of(names)));
    }

    /**
     * Ends with {@link OverlayStatus#BELOW_THRESHOLD} once it is proved that the pair's similarity is lower, which is often
     * much sooner. From 0 to 1.
     */
    public OverlayOptions withThreshold(double similarity) {
        return new OverlayOptions(rules, tolerance, goal.withThreshold(similarity));
    }

    /** Ends with {@link OverlayStatus#TIMEOUT} after this much wall-clock time for one pair. */
    public OverlayOptions withTimeLimit(Duration limit) {
        return new OverlayOptions(rules, tolerance, goal.withTimeLimit(limit));
    }

    /** Ends with {@link OverlayStatus#NODE_LIMIT} after this many search nodes, which is the same point on every run. */
    public OverlayOptions withNodeLimit(long limit) {
        return new OverlayOptions(rules, tolerance, goal.withNodeLimit(limit));
    }

    private OverlayOptions with(AlignOptions changed) {
        return new OverlayOptions(changed, tolerance, goal);
    }
}
