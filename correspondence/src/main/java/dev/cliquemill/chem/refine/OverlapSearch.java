package dev.cliquemill.chem.refine;

import dev.cliquemill.search.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Looks for the pose in which two clouds overlap most. {@link Triangles} and the principal axes propose poses. The best
 * of them climb a few steps on a grid, the best of those climb on, and the winner is scored exactly.
 *
 * <p>Bulk decides that overlap, and would hide a part that two pockets share. So for pockets the same triangles also start
 * a search for a {@link CommonAtoms}.
 */
final class OverlapSearch {
    /** Poses within this RMSD of a better one are dropped, in angstroms. */
    private static final double SEPARATION = 1.5;

    private static final int FIRST_STEPS = 4;
    private static final int SEMIFINALISTS = 3;
    private static final int SECOND_STEPS = 6;
    private static final double GRID_PRECISION = 0.04;

    /** The grid cannot tell which is better of two poses whose heights are closer than this share. */
    private static final double GRID_ERROR = 0.02;

    /** Above this similarity the two may be copies, which must come out as 1. The grid is too coarse for that. */
    private static final double NEARLY_THE_SAME = 0.9;

    private static final int POLISHING_STEPS = 30;
    private static final double EXACT_PRECISION = 1e-4;

    /** Triangles that are tried for a shared part of two pockets, which few of them lie in. */
    private static final int PART_PROPOSALS = 700;

    private static final int PART_STARTS = 5;
    private static final int PART_FITS = 2;

    /** The four ways to lay principal axes on principal axes. */
    private static final List<Motion> AXES = List.of(
            Motion.NONE,
            Motion.of(0, 1, 0, 0, 0, 0, 0),
            Motion.of(0, 0, 1, 0, 0, 0, 0),
            Motion.of(0, 0, 0, 1, 0, 0, 0));

    private record WholeOverlay(Motion pose, Score.Overlaps score) {}

    private final Cloud fixed;
    private final Cloud moving;
    private final Budget budget;
    private final OverlapLandscape landscape;

    OverlapSearch(Cloud fixed, Cloud moving, Budget budget) {
        this.fixed = fixed;
        this.moving = moving;
        this.budget = budget;
        landscape = OverlapLandscape.of(fixed, moving);
    }

    ScoredFit run(double tolerance) {
        Triangles triangles = new Triangles(fixed, moving, tolerance, budget);
        Shortlist wholes = new Shortlist(fixed.scheme.starts, moving.spread, SEPARATION);
        Consumer<Motion> forWhole = pose -> wholes.offer(pose, landscape.rough(pose));
        if (fixed.scheme != OverlapScheme.POCKET) {
            triangles.propose(fixed.scheme.proposals, forWhole);
            WholeOverlay best = whole(wholes);
            return new ScoredFit(
                    best.pose,
                    best.score,
                    CommonAtoms.at(best.pose, fixed, moving).partners());
        }
        OverlapLandscape corners = landscape.ofCorners();
        Shortlist parts = new Shortlist(PART_STARTS, moving.spread, SEPARATION);
        Consumer<Motion> forPart = pose -> parts.offer(pose, corners.rough(pose));
        triangles.propose(fixed.scheme.proposals, forWhole.andThen(forPart));
        triangles.propose(PART_PROPOSALS, forPart);
        WholeOverlay best = whole(wholes);
        CommonAtoms ofWhole = CommonAtoms.at(best.pose, fixed, moving);
        CommonAtoms part = part(ofWhole, corners, parts);
        double beyondChance = part.beyondChance(fixed, moving);
        CommonAtoms shown = beyondChance > 0 ? part : ofWhole;
        return new ScoredFit(shown.pose(), new Score.Pockets(best.score, beyondChance), shown.partners());
    }

    private WholeOverlay whole(Shortlist proposals) {
        List<Climb> climbs = climbed(landscape, Stream.concat(proposals.poses().stream(), plainStarts().stream()));
        climbs.forEach(climb -> advance(climb, SECOND_STEPS, GRID_PRECISION));
        List<Climb> ranked = best(climbs);
        WholeOverlay best = ranked.stream()
                .filter(climb ->
                        climb.height() >= (1 - GRID_ERROR) * ranked.get(0).height())
                .map(climb -> scored(climb.pose()))
                .max(Comparator.comparingDouble(overlay -> overlay.score.similarity()))
                .orElseThrow();
        return best.score.similarity() > NEARLY_THE_SAME ? scored(polished(ranked)) : best;
    }

    /** The better of the atoms that coincide in the wholes' pose, and those that do where the corners overlap most. */
    private CommonAtoms part(CommonAtoms ofWhole, OverlapLandscape corners, Shortlist proposals) {
        CommonAtoms best = ofWhole;
        List<Climb> climbs = climbed(corners, proposals.poses().stream());
        if (!climbs.isEmpty()) {
            CommonAtoms other = CommonAtoms.at(climbs.get(0).pose(), fixed, moving);
            best = other.overlap() > best.overlap() ? other : best;
        }
        for (int round = 0; round < PART_FITS && best.isPromising(fixed, moving); round++) {
            best = best.refitted(fixed, moving);
        }
        return best;
    }

    /** The best of some starts after their first steps. */
    private List<Climb> climbed(OverlapLandscape on, Stream<Motion> starts) {
        return best(starts.map(start -> advance(new Climb(on::sampled, moving, start), FIRST_STEPS, GRID_PRECISION))
                .toList());
    }

    private WholeOverlay scored(Motion pose) {
        return new WholeOverlay(pose, fixed.score(moving, pose));
    }

    /** The principal axes, and for equally many atoms their pairing as listed, which suits a copy or a conformer. */
    private List<Motion> plainStarts() {
        List<Motion> starts = new ArrayList<>(AXES);
        if (fixed.atoms() == moving.atoms()) {
            RigidFit fit = new RigidFit();
            for (int atom = 0; atom < fixed.atoms(); atom++) {
                fit.add(fixed.points, atom, moving.points, atom, 1);
            }
            starts.add(fit.motion());
        }
        return starts;
    }

    /** The plain starts come back, since a nearly symmetric structure has more good poses than there are climbs. */
    private Motion polished(List<Climb> climbs) {
        List<Climb> finalists =
                best(Stream.concat(plainStarts().stream(), climbs.stream().map(Climb::pose))
                        .map(start -> new Climb(landscape::exact, moving, start))
                        .toList());
        double bar = NEARLY_THE_SAME * finalists.get(0).height();
        finalists.stream()
                .filter(climb -> climb.height() >= bar)
                .forEach(climb -> advance(climb, POLISHING_STEPS, EXACT_PRECISION));
        return best(finalists).get(0).pose();
    }

    /** Each stretch of a climb counts as a node. */
    private Climb advance(Climb climb, int steps, double precision) {
        if (budget.node(64L * steps * moving.size())) {
            climb.advance(steps, precision);
        }
        return climb;
    }

    /** The highest first, and no two on one hill. */
    private List<Climb> best(List<Climb> climbs) {
        Shortlist distinct = new Shortlist(SEMIFINALISTS, moving.spread, SEPARATION / 2);
        List<Climb> kept = new ArrayList<>();
        for (Climb climb : climbs.stream()
                .sorted(Comparator.comparingDouble(Climb::height).reversed())
                .toList()) {
            if (distinct.offer(climb.pose(), climb.height())) {
                kept.add(climb);
            }
        }
        return kept;
    }
}
