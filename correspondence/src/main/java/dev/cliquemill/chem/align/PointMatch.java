package dev.cliquemill.chem.align;

import dev.cliquemill.chem.refine.Score;
import dev.cliquemill.chem.refine.ScoredFit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One clique or one refined pose of a conformer pair, as paired points and their superposition. */
final class PointMatch {
    final int queryConformer;
    final int targetConformer;
    final Shape query;
    final Shape target;
    final int[] queryPoints;
    final int[] targetPoints;
    final Superposition fit;

    /** Null for a clique. */
    final @Nullable Score score;

    /** How many of the first points can be paired: all, or for a refined pose the atoms. */
    final int pairableInQuery;

    final int pairableInTarget;

    /** Each cell is {@code queryPoint * target.size() + targetPoint}. */
    PointMatch(int queryConformer, Shape query, int targetConformer, Shape target, int[] cells) {
        this.queryConformer = queryConformer;
        this.targetConformer = targetConformer;
        this.query = query;
        this.target = target;
        queryPoints = new int[cells.length];
        targetPoints = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            queryPoints[i] = cells[i] / target.size();
            targetPoints[i] = cells[i] % target.size();
        }
        fit = new Superposition(query, queryPoints, target, targetPoints);
        score = null;
        pairableInQuery = query.size();
        pairableInTarget = target.size();
    }

    PointMatch(
            int queryConformer,
            Shape query,
            int queryAtoms,
            int targetConformer,
            Shape target,
            int targetAtoms,
            ScoredFit refined) {
        this.queryConformer = queryConformer;
        this.targetConformer = targetConformer;
        this.query = query;
        this.target = target;
        int[] partners = refined.partners();
        targetPoints = IntStream.range(0, partners.length)
                .filter(point -> partners[point] >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(point -> partners[point]))
                .mapToInt(point -> point)
                .toArray();
        queryPoints = Arrays.stream(targetPoints).map(point -> partners[point]).toArray();
        fit = new Superposition(query, queryPoints, target, targetPoints, refined.motion());
        score = refined.score();
        pairableInQuery = queryAtoms;
        pairableInTarget = targetAtoms;
    }

    static double similarity(int clique, Shape query, Shape target) {
        return (double) clique / (query.size() + target.size() - clique);
    }

    int size() {
        return queryPoints.length;
    }

    double similarity() {
        return score != null ? score.similarity() : similarity(size(), query, target);
    }

    boolean beats(PointMatch other) {
        return similarity() > other.similarity() || (similarity() == other.similarity() && fit.rmsd < other.fit.rmsd);
    }
}
