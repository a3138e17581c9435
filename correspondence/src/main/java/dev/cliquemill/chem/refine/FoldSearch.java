package dev.cliquemill.chem.refine;

import dev.cliquemill.search.Budget;
import java.util.Comparator;
import java.util.List;

/**
 * Looks for the alignment of two backbones with the highest TM-score. {@link FragmentCliques} propose poses. The best
 * of them are improved in turns: the alignment for the pose, and then the pose for the alignment.
 */
final class FoldSearch {
    private static final int CLIQUES = 120;

    private static final int STARTS = 20;
    private static final double START_SEPARATION = 4;
    private static final int FIRST_ROUNDS = 2;

    private static final int FINALISTS = 3;
    private static final double FINALIST_SEPARATION = 1.5;
    private static final int MOST_FINAL_ROUNDS = 6;
    private static final double LEAST_GAIN = 1.001;

    private static final int FITS_PER_ROUND = 3;

    /** Rough poses are scored with this many more angstroms of {@link Backbone#scale}. */
    private static final double LENIENCE = 2.5;

    private record ScoredPose(Motion pose, ResiduePairs pairs, double score) {}

    private final Backbone fixed;
    private final Backbone moving;
    private final Budget budget;
    private final Threader threader;

    /** The moving backbone is the shorter, and its scale guides the search. */
    FoldSearch(Backbone fixed, Backbone moving, Budget budget) {
        this.fixed = fixed;
        this.moving = moving;
        this.budget = budget;
        threader = new Threader(fixed, moving);
    }

    ScoredFit run(double tolerance) {
        double lenient = moving.scale() + LENIENCE;
        Shortlist finalists = new Shortlist(FINALISTS, moving.spread, FINALIST_SEPARATION);
        for (Motion start : starts(tolerance, lenient)) {
            ScoredPose improved = improve(start, lenient, FIRST_ROUNDS);
            finalists.offer(improved.pose, improved.score);
            if (budget.isExhausted()) {
                break;
            }
        }
        ScoredPose best = finalists.poses().stream()
                .limit(budget.isExhausted() ? 1 : FINALISTS)
                .map(pose -> improve(pose, moving.scale(), MOST_FINAL_ROUNDS))
                .max(Comparator.comparingDouble(ScoredPose::score))
                .orElseThrow();
        // Gaps are free, so residues are also paired across any distance. This is TM-align's limit for a true pair.
        best.pairs.dropBeyond(1.5 * Math.pow(moving.size(), 0.3) + 3.5, best.pose);
        Score score = new Score.TmScores(
                best.pairs.score(best.pose, fixed.scale()) / fixed.size(),
                best.pairs.score(best.pose, moving.scale()) / moving.size());
        return new ScoredFit(best.pose, score, best.pairs.partners);
    }

    /** At least one. A clique that is a mirror image fits badly, and so drops out here. */
    private List<Motion> starts(double tolerance, double scale) {
        Shortlist starts = new Shortlist(STARTS, moving.spread, START_SEPARATION);
        FragmentPairs vertices = new FragmentPairs(fixed, moving, budget);
        FragmentCliques cliques = new FragmentCliques(fixed, moving, vertices, tolerance);
        for (int i = 0; i < CLIQUES && cliques.hasNext() && (i == 0 || budget.node(16L * vertices.count())); i++) {
            ResiduePairs pairs = cliques.next();
            Motion pose = pairs.refit(pairs.fit(), scale, 1);
            starts.offer(pose, pairs.score(pose, scale));
        }
        return starts.poses();
    }

    /** Takes one round at least. Each counts as a node. */
    private ScoredPose improve(Motion start, double scale, int rounds) {
        Motion pose = start;
        double before = 0;
        for (int round = 1; ; round++) {
            ResiduePairs pairs = threader.align(pose, scale);
            pose = pairs.refit(pose, scale, FITS_PER_ROUND);
            double score = pairs.score(pose, scale);
            if (!budget.node((long) fixed.size() * moving.size()) || round == rounds || score < before * LEAST_GAIN) {
                return new ScoredPose(pose, pairs, score);
            }
            before = score;
        }
    }
}
