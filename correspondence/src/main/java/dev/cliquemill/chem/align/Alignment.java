package dev.cliquemill.chem.align;

import dev.cliquemill.chem.refine.Score;
import dev.cliquemill.search.Outcome;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The immutable result of comparing two structures: the best conformer pair's common points and superposition. */
public final class Alignment {
    /** The names of two points that correspond. */
    public record PointPair(String query, String target) {}

    final PointMatch match;
    private final Outcome outcome;
    private final long upperBound;
    private final String algorithm;
    private final long nodes;
    private final Duration elapsed;
    private final Duration bestFoundAfter;

    Alignment(
            PointMatch match,
            Outcome outcome,
            long upperBound,
            String algorithm,
            long nodes,
            Duration elapsed,
            Duration bestFoundAfter) {
        this.match = match;
        this.outcome = outcome;
        this.upperBound = upperBound;
        this.algorithm = algorithm;
        this.nodes = nodes;
        this.elapsed = elapsed;
        this.bestFoundAfter = bestFoundAfter;
    }

    /**
     * Unless this is {@link Outcome#OPTIMAL}, the points are only the best that were found, and may be none. With a
     * {@link #score}, that value says no more than that the search ran to its end.
     */
    public Outcome outcome() {
        return outcome;
    }

    public int cliqueSize() {
        return match.size();
    }

    /** The clique size when optimal; otherwise a size that no conformer pair's clique exceeds. */
    public long upperBound() {
        return upperBound;
    }

    /** The parts of the similarity of a refined kind. Null for the other kinds. */
    public @Nullable Score score() {
        return match.score;
    }

    /** That of the {@link #score}, or else clique / (query points + target points - clique). */
    public double similarity() {
        return match.similarity();
    }

    public int queryPoints() {
        return match.pairableInQuery;
    }

    public int targetPoints() {
        return match.pairableInTarget;
    }

    /** The reported conformer's position in the query's list. */
    public int queryConformer() {
        return match.queryConformer;
    }

    /** The reported conformer's position in the target's list. */
    public int targetConformer() {
        return match.targetConformer;
    }

    /** In the order of the query's points. */
    public List<PointPair> pointPairs() {
        return IntStream.range(0, match.size())
                .mapToObj(i ->
                        new PointPair(match.query.name(match.queryPoints[i]), match.target.name(match.targetPoints[i])))
                .toList();
    }

    /** Over the paired points after superposition, in angstroms; NaN if there are none. */
    public double rmsd() {
        return match.fit.rmsd;
    }

    /** Whether a reflection would fit clearly better than {@link #rotation()}, which is always proper. */
    public boolean mirrored() {
        return match.fit.mirrored;
    }

    /** Nine values, by rows: {@code rotation * x + translation} moves the target onto the query. */
    public double[] rotation() {
        return match.fit.rotation.clone();
    }

    public double[] translation() {
        return match.fit.translation.clone();
    }

    /** The search's strategy, or the name of the bound if there was no search. */
    public String algorithm() {
        return algorithm;
    }

    /** Summed over the conformer pairs. */
    public long nodes() {
        return nodes;
    }

    /** For all conformer pairs, graph building included. */
    public Duration elapsed() {
        return elapsed;
    }

    public Duration bestFoundAfter() {
        return bestFoundAfter;
    }

    /** Where a point of the target ends up. */
    public double[] move(double[] point) {
        return match.fit.apply(point);
    }

    @Override
    public String toString() {
        return outcome + ", " + cliqueSize() + " points of at most " + upperBound + ", RMSD " + rmsd();
    }
}
