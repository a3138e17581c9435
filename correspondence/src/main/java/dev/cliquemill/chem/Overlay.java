package dev.cliquemill.chem;

import dev.cliquemill.chem.align.Alignment;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.Superposer;
import dev.cliquemill.chem.align.TooLargeException;
import dev.cliquemill.chem.refine.Score;
import dev.cliquemill.search.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * How alike two structures are, the points that correspond, and the motion that lays the target on the query. It has
 * been checked against both structures. Immutable, and any thread may find one.
 *
 * <pre>{@code
 * Overlay.of(Structure.read(Path.of("lead.sdf")), Structure.read(Path.of("hit.sdf"))).rmsd();
 * }</pre>
 *
 * <p>Of all pairs of conformers, it is that of the highest similarity and, among those, the lowest RMSD. If a limit or
 * the threshold has ended the search, its points are only the best that it met, and may be none.
 */
public final class Overlay {
    /**
     * Two points that correspond, by names such as {@code N7}, {@code donor:N7} or {@code A/SER195/OG}.
     *
     * @param query the point of the first structure
     * @param target the point of the second
     */
    public record MatchedPoints(String query, String target) {}

    private final Alignment alignment;
    private final @Nullable String queryLigand;
    private final @Nullable String targetLigand;

    private Overlay(Alignment alignment, @Nullable String queryLigand, @Nullable String targetLigand) {
        this.alignment = alignment;
        this.queryLigand = queryLigand;
        this.targetLigand = targetLigand;
    }

    /** Finds it with the default options, which are for ligands. */
    public static Overlay of(Structure query, Structure target) {
        return of(query, target, OverlayOptions.defaults());
    }

    /**
     * Finds it on the calling thread. The limits are totals over the pairs of conformers.
     *
     * @throws StructureFormatException if a structure lacks the features, the chains or the ligand
     * @throws IllegalArgumentException if the pair is too large for the heap
     */
    public static Overlay of(Structure query, Structure target, OverlayOptions options) {
        List<Shape> queries = query.shapes(options.rules);
        List<Shape> targets = target.shapes(options.rules);
        Superposer aligner = Superposer.of(options.rules, PairGoal.MEMORY_ALLOWANCE);
        try {
            Alignment found = aligner.align(queries, targets, options.goal.threshold(), options.goal.limits());
            aligner.verify(found, queries, targets);
            return new Overlay(found, queries.get(0).ligand(), targets.get(0).ligand());
        } catch (TooLargeException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** How the search ended. */
    public OverlayStatus status() {
        return alignment.outcome() == Outcome.OPTIMAL && alignment.score() != null
                ? OverlayStatus.REFINED
                : OverlayStatus.valueOf(alignment.outcome().name());
    }

    /** Whether the similarity is proved, and reaches the threshold. */
    public boolean isOptimal() {
        return status() == OverlayStatus.OPTIMAL;
    }

    /** From 0 to 1. A refined kind's comes from its parts; any other's is pairs / (query points + target points - pairs). */
    public double similarity() {
        return alignment.similarity();
    }

    /** The overlap of the atoms, and of two pockets' cavities. Empty unless the kind is SHAPE or POCKET. */
    public OptionalDouble shapeSimilarity() {
        return whole() instanceof Score.Overlaps parts ? OptionalDouble.of(parts.shape()) : OptionalDouble.empty();
    }

    /** As {@link #shapeSimilarity}, for the chemical features. */
    public OptionalDouble featureSimilarity() {
        return whole() instanceof Score.Overlaps parts ? OptionalDouble.of(parts.features()) : OptionalDouble.empty();
    }

    /** Above 0 if more of two pockets coincides than chance explains. Empty unless the kind is POCKET. */
    public OptionalDouble partSimilarity() {
        return alignment.score() instanceof Score.Pockets parts
                ? OptionalDouble.of(parts.part())
                : OptionalDouble.empty();
    }

    /** The TM-score by the query's length. Empty unless the kind is FOLD. */
    public OptionalDouble queryTmScore() {
        return alignment.score() instanceof Score.TmScores parts
                ? OptionalDouble.of(parts.query())
                : OptionalDouble.empty();
    }

    /** As {@link #queryTmScore}, by the target's length. */
    public OptionalDouble targetTmScore() {
        return alignment.score() instanceof Score.TmScores parts
                ? OptionalDouble.of(parts.target())
                : OptionalDouble.empty();
    }

    /** The common points, in the query's order. */
    public List<MatchedPoints> pointPairs() {
        return alignment.pointPairs().stream()
                .map(pair -> new MatchedPoints(pair.query(), pair.target()))
                .toList();
    }

    /** The number of pairs if it is optimal, and otherwise a number that no pair of conformers exceeds. */
    public long upperBound() {
        return alignment.upperBound();
    }

    /** Which of the query's conformers this is, from 0. */
    public int queryConformer() {
        return alignment.queryConformer();
    }

    /** Which of the target's conformers this is, from 0. */
    public int targetConformer() {
        return alignment.targetConformer();
    }

    /** The name of the ligand that marks the query's site. Empty for a list of residues, and for other features. */
    public Optional<String> queryLigand() {
        return Optional.ofNullable(queryLigand);
    }

    /** As {@link #queryLigand}, for the target. */
    public Optional<String> targetLigand() {
        return Optional.ofNullable(targetLigand);
    }

    /** Over the paired points once the target is moved, in angstroms; NaN if there are none. */
    public double rmsd() {
        return alignment.rmsd();
    }

    /** Whether a reflection would fit clearly better than {@link #rotation()}, which never reflects. */
    public boolean isMirrored() {
        return alignment.mirrored();
    }

    /** Nine values, by rows: {@code rotation * x + translation} moves the target onto the query. */
    public double[] rotation() {
        return alignment.rotation();
    }

    /** Three values, in angstroms. */
    public double[] translation() {
        return alignment.translation();
    }

    @Override
    public String toString() {
        return status() + ", similarity " + similarity() + ", " + alignment.cliqueSize() + " points, RMSD " + rmsd();
    }

    private @Nullable Score whole() {
        return alignment.score() instanceof Score.Pockets pockets ? pockets.whole() : alignment.score();
    }
}
