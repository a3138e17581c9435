package dev.cliquemill.chem.align;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.ResidueMatch;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Immutable settings for extracting features and comparing them. */
public final class AlignOptions implements Serializable {
    private static final long serialVersionUID = 1;

    /** Closer surface points describe one bump twice, and the line between them has no reliable direction. */
    private static final double SURFACE_SEPARATION = 1.0;

    /** The most by which an angle of a normal may differ between query and target, in radians. */
    static final double ANGLE_TOLERANCE = Math.toRadians(35);

    private final FeatureKind kind;
    private final double tolerance;
    private final double propertyTolerance;
    private final ResidueMatch residueMatch;
    private final String[] chains;

    private AlignOptions(
            FeatureKind kind, double tolerance, double propertyTolerance, ResidueMatch residueMatch, String[] chains) {
        this.kind = kind;
        this.tolerance = tolerance;
        this.propertyTolerance = propertyTolerance;
        this.residueMatch = residueMatch;
        this.chains = chains;
    }

    /** The kind's defaults. */
    public static AlignOptions of(FeatureKind kind) {
        return new AlignOptions(kind, kind.defaultTolerance(), 1.0, ResidueMatch.NAME, new String[0]);
    }

    /** Two distances agree if they differ by at most this many angstroms. */
    public AlignOptions withTolerance(double angstroms) {
        return new AlignOptions(kind, checked("tolerance", angstroms), propertyTolerance, residueMatch, chains);
    }

    /** Two points pair only if each property that both have differs by at most this much. The default is 1. */
    public AlignOptions withPropertyTolerance(double difference) {
        return new AlignOptions(kind, tolerance, checked("property tolerance", difference), residueMatch, chains);
    }

    public AlignOptions withResidueMatch(ResidueMatch match) {
        return new AlignOptions(kind, tolerance, propertyTolerance, match, chains);
    }

    /** Uses only these protein chains; none means all. A blank name selects the blank chain. */
    public AlignOptions withChains(Collection<String> names) {
        String[] sorted = names.stream().map(String::strip).distinct().sorted().toArray(String[]::new);
        return new AlignOptions(kind, tolerance, propertyTolerance, residueMatch, sorted);
    }

    public FeatureKind kind() {
        return kind;
    }

    public double tolerance() {
        return tolerance;
    }

    public double propertyTolerance() {
        return propertyTolerance;
    }

    public ResidueMatch residueMatch() {
        return residueMatch;
    }

    public List<String> chains() {
        return List.of(chains);
    }

    double minimumSeparation() {
        return kind == FeatureKind.SURFACE ? SURFACE_SEPARATION : 0;
    }

    /** Types pair with themselves, and a site's group that both donates and accepts can stand in for either. */
    boolean typesPair(String a, String b) {
        return a.equals(b) || (kind == FeatureKind.SITE && (standsIn(a, b) || standsIn(b, a)));
    }

    private static boolean standsIn(String a, String b) {
        return a.equals("both") && (b.equals("donor") || b.equals("acceptor"));
    }

    private static double checked(String name, double value) {
        if (!Double.isFinite(value) || value < 0) {
            throw new IllegalArgumentException("the " + name + " must be a finite number of at least 0, not " + value);
        }
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof AlignOptions that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Object> values() {
        return List.of(kind, tolerance, propertyTolerance, residueMatch, chains());
    }

    @Override
    public String toString() {
        return kind + ", tolerance " + tolerance + ", property tolerance " + propertyTolerance + ", residues by "
                + residueMatch + ", chains " + Arrays.toString(chains);
    }
}
