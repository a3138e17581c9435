package dev.cliquemill.chem.align;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.refine.Motion;
import dev.cliquemill.chem.refine.RigidBody;
import dev.cliquemill.chem.refine.Score;
import dev.cliquemill.chem.refine.ScoredFit;
import dev.cliquemill.search.Budget;
import dev.cliquemill.search.Outcome;
import dev.cliquemill.search.SearchOptions;
import java.time.Duration;
import java.util.List;

/** Superposes by score, for the kinds whose cliques only propose poses. A search that is finished is not proved. */
final class Refiner implements Superposer {
    private static final int BYTES_PER_POINT = 200;

    private final AlignOptions options;
    private final long memoryAllowance;

    Refiner(AlignOptions options, long memoryAllowance) {
        this.options = options;
        this.memoryAllowance = memoryAllowance;
    }

    /** A pair of conformers is skipped by its bound or searched in full, so a threshold never changes a hit. */
    @Override
    public Alignment search(List<Shape> queries, List<Shape> targets, double threshold, SearchOptions limits)
            throws TooLargeException {
        Budget budget = new Budget(limits);
        PointMatch best = null;
        Duration bestFoundAfter = Duration.ZERO;
        for (int q = 0; q < queries.size() && !budget.isExhausted(); q++) {
            for (int t = 0; t < targets.size() && !budget.isExhausted(); t++) {
                RigidBody query = body(queries.get(q));
                RigidBody target = body(targets.get(t));
                if (query.bound(target) >= Math.max(threshold, best == null ? 0 : best.similarity())
                        && budget.node(ConformerSearch.POLL)) {
                    TooLargeException.requireRoom(
                            queries.get(q),
                            targets.get(t),
                            (double) query.searchBytes(target),
                            memoryAllowance,
                            options);
                    PointMatch found =
                            match(q, queries.get(q), t, targets.get(t), query.fit(target, options.tolerance(), budget));
                    if (best == null || found.beats(best)) {
                        best = found;
                        bestFoundAfter = budget.elapsed();
                    }
                }
            }
        }
        String algorithm = best == null
                ? "size-bound"
                : options.kind() == FeatureKind.FOLD ? "fragment-cliques" : "triangle-cliques";
        if (best == null) {
            best = match(0, queries.get(0), 0, targets.get(0), new ScoredFit(Motion.NONE, zero(), new int[0]));
        }
        Outcome outcome =
                budget.isExhausted() || best.similarity() >= threshold ? budget.outcome() : Outcome.BELOW_THRESHOLD;
        return new Alignment(
                best,
                outcome,
                Math.min(mostAtoms(queries), mostAtoms(targets)),
                algorithm,
                budget.nodes(),
                budget.elapsed(),
                bestFoundAfter);
    }

    @Override
    public double similarityBound(Shape query, Shape target) {
        return body(query).bound(body(target));
    }

    @Override
    public void verify(Alignment alignment, List<Shape> queryConformers, List<Shape> targetConformers) {
        Verifier.verifyRefined(
                alignment.match,
                queryConformers.get(alignment.queryConformer()),
                targetConformers.get(alignment.targetConformer()));
    }

    @Override
    public long memoryBytes(Shape shape) {
        return (long) BYTES_PER_POINT * shape.size();
    }

    private PointMatch match(int q, Shape query, int t, Shape target, ScoredFit fit) {
        return new PointMatch(
                q, query, body(query).atoms(), t, target, body(target).atoms(), fit);
    }

    private Score zero() {
        Score.Overlaps none = new Score.Overlaps(0, 0);
        return switch (options.kind()) {
            case FOLD -> new Score.TmScores(0, 0);
            case POCKET -> new Score.Pockets(none, 0);
            default -> none;
        };
    }

    private int mostAtoms(List<Shape> conformers) {
        return conformers.stream().mapToInt(shape -> body(shape).atoms()).max().orElseThrow();
    }

    private RigidBody body(Shape shape) {
        return shape.body(options.kind());
    }
}
