package dev.cliquemill.chem.refine;

import dev.cliquemill.search.Budget;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Proposes poses from cliques of three in two clouds' correspondence graph: triangles whose corners are of the same
 * channels, and whose sides agree. Three points are the fewest that fix a pose, and a proper motion always fits them.
 * There are too many to try all, so the moving cloud's triangles are drawn at random, the same on every run.
 */
final class Triangles {
    /** In angstroms. A small or thin triangle fixes a pose badly, and a large one is seldom within a shared part. */
    private static final double SHORTEST_SIDE = 2.2;

    private static final double LONGEST_SIDE = 9;
    private static final double LEAST_HEIGHT = 1.2;

    private static final int DRAWS_PER_PROPOSAL = 4;

    private final Cloud fixed;
    private final Cloud moving;
    private final double tolerance;
    private final Budget budget;

    /** By point of the moving cloud. */
    private final int[] channelOf;

    private final int[] seconds;
    private final int[] thirds;
    private final int[] corners;
    private final SplittableRandom random = new SplittableRandom(1);
    private int count;
    private long proposed;

    Triangles(Cloud fixed, Cloud moving, double tolerance, Budget budget) {
        this.fixed = fixed;
        this.moving = moving;
        this.tolerance = tolerance;
        this.budget = budget;
        channelOf = new int[moving.size()];
        seconds = new int[fixed.size()];
        thirds = new int[fixed.size()];
        corners = new int[moving.size()];
        for (int channel = 0; channel < moving.selfOverlaps.length; channel++) {
            if (moving.scheme.channels.get(channel).proposes() && fixed.count(channel) > 0) {
                for (int point = moving.starts[channel]; point < moving.starts[channel + 1]; point++) {
                    channelOf[point] = channel;
                    corners[count++] = point;
                }
            }
        }
    }

    /** Goes on until there have been about this many proposals in all, or the draws run out. */
    void propose(int wanted, Consumer<Motion> proposal) {
        long draws = Math.min((long) DRAWS_PER_PROPOSAL * wanted, (long) count * count * count / 3);
        for (int draw = 0; draw < draws && proposed < wanted; draw++) {
            match(
                    corners[random.nextInt(count)],
                    corners[random.nextInt(count)],
                    corners[random.nextInt(count)],
                    proposal);
        }
    }

    /** Proposes every triangle of the fixed cloud that agrees with this one of the moving. */
    private void match(int a, int b, int c, Consumer<Motion> proposal) {
        double ab = Coordinates.distance(moving.points, a, b);
        double ac = Coordinates.distance(moving.points, a, c);
        double bc = Coordinates.distance(moving.points, b, c);
        if (Math.min(ab, Math.min(ac, bc)) < SHORTEST_SIDE
                || Math.max(ab, Math.max(ac, bc)) > LONGEST_SIDE
                || height(ab, ac, bc) < LEAST_HEIGHT) {
            return;
        }
        Motion back = Motion.ofTriangle(moving.points, a, b, c).inverse();
        double least = leastSquare(bc);
        double most = mostSquare(bc);
        for (int first = fixed.starts[channelOf[a]]; first < fixed.starts[channelOf[a] + 1]; first++) {
            int secondCount = around(first, ab, channelOf[b], seconds);
            int thirdCount = secondCount == 0 ? 0 : around(first, ac, channelOf[c], thirds);
            if (!budget.work(fixed.size() + 16L * secondCount * thirdCount)) {
                return;
            }
            for (int i = 0; i < secondCount; i++) {
                for (int j = 0; j < thirdCount; j++) {
                    double squared = Coordinates.squaredDistance(fixed.points, seconds[i], fixed.points, thirds[j]);
                    if ((squared - least) * (squared - most) <= 0) {
                        Motion pose = Motion.ofTriangle(fixed.points, first, seconds[i], thirds[j]);
                        if (pose.isProper()) {
                            proposal.accept(pose.after(back));
                            proposed++;
                        }
                    }
                }
            }
        }
    }

    private double leastSquare(double distance) {
        return distance < tolerance ? 0 : (distance - tolerance) * (distance - tolerance);
    }

    private double mostSquare(double distance) {
        return (distance + tolerance) * (distance + tolerance);
    }

    /** Lists the fixed points of a channel that are about this far from {@code center}, and returns their number. */
    private int around(int center, double distance, int channel, int[] found) {
        double[] points = fixed.points;
        return fixed.within(
                channel,
                points[3 * center],
                points[3 * center + 1],
                points[3 * center + 2],
                leastSquare(distance),
                mostSquare(distance),
                found);
    }

    /** Over the longest side, by Heron's formula. */
    private static double height(double a, double b, double c) {
        return Math.sqrt(Math.max(0, (a + b + c) * (b + c - a) * (a + c - b) * (a + b - c)))
                / (2 * Math.max(a, Math.max(b, c)));
    }
}
