package dev.cliquemill.chem.refine;

import dev.cliquemill.search.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A ligand or a pocket as weighted points in channels. Two are compared by the overlap of Gaussians on the points. */
public final class Cloud extends RigidBody {
    /** Terms are left out beyond this exponent, where they are under 0.0004 of their weight. */
    private static final int LAST_EXPONENT = 8;

    private static final int STEPS = 128;

    /** exp(-i / STEPS). Interpolating here is within 0.00001 of the true value, and much faster. */
    private static final double[] EXP = IntStream.rangeClosed(0, LAST_EXPONENT * STEPS + 1)
            .mapToDouble(i -> StrictMath.exp(-(double) i / STEPS))
            .toArray();

    /** The smaller of two may count for this much more, or rounded coordinates would keep a copy from 1. */
    private static final double LEEWAY = 1.01;

    final OverlapScheme scheme;
    final double[] weights;

    /** By atom. */
    final List<String> elements;

    /** Summed over the atoms, which is the overlap of a {@link CommonAtoms} with a copy. */
    final double squaredWeights;

    /** Where each channel's points start, and then their number. */
    final int[] starts;

    /** By channel: the overlap with itself. */
    final double[] selfOverlaps;

    private Cloud(OverlapScheme scheme, double[] coordinates, double[] weights, int[] starts, List<String> elements) {
        super(coordinates, starts[1]);
        this.elements = elements;
        squaredWeights = Arrays.stream(weights, 0, atoms())
                .map(weight -> weight * weight)
                .sum();
        this.scheme = scheme;
        this.weights = weights;
        this.starts = starts;
        selfOverlaps = new double[scheme.channels.size()];
        Arrays.setAll(selfOverlaps, channel -> overlap(channel, this, Motion.NONE, new Pull()));
    }

    /** Each point has a type and a weight above 0. The atoms, of which there must be one, come first. */
    public static Cloud of(OverlapScheme scheme, double[] coordinates, List<String> types, double[] weights) {
        int[] channels = types.stream().mapToInt(scheme::channelOf).toArray();
        int[] starts = new int[scheme.channels.size() + 1];
        double[] sorted = new double[coordinates.length];
        double[] sortedWeights = new double[weights.length];
        for (int channel = 0, next = 0; channel + 1 < starts.length; channel++) {
            for (int point = 0; point < channels.length; point++) {
                if (channels[point] == channel) {
                    System.arraycopy(coordinates, 3 * point, sorted, 3 * next, 3);
                    sortedWeights[next++] = weights[point];
                }
            }
            starts[channel + 1] = next;
        }
        return new Cloud(scheme, sorted, sortedWeights, starts, types.subList(0, starts[1]));
    }

    @Override
    public double bound(RigidBody other) {
        Score.Overlaps whole = score(
                (Cloud) other,
                Arrays.stream(selfOverlaps).map(own -> LEEWAY * own).toArray());
        return scheme == OverlapScheme.POCKET
                ? new Score.Pockets(whole, CommonAtoms.bound(this, (Cloud) other)).similarity()
                : whole.similarity();
    }

    @Override
    public long searchBytes(RigidBody other) {
        return 0;
    }

    @Override
    ScoredFit search(RigidBody moving, double tolerance, Budget budget) {
        return new OverlapSearch(this, (Cloud) moving, budget).run(tolerance);
    }

    Score.Overlaps score(Cloud moving, Motion pose) {
        double[] overlaps = new double[selfOverlaps.length];
        Arrays.setAll(overlaps, channel -> overlap(channel, moving, pose, new Pull()));
        return score(moving, overlaps);
    }

    private Score.Overlaps score(Cloud other, double[] overlaps) {
        double[] common = new double[overlaps.length];
        Arrays.setAll(common, channel -> capped(overlaps[channel], selfOverlaps[channel], other.selfOverlaps[channel]));
        return new Score.Overlaps(
                tanimoto(other, common, 0, scheme.shapeChannels),
                tanimoto(other, common, scheme.shapeChannels, common.length));
    }

    /** What two have in common counts for no more than the smaller has, which gives {@link #bound}. */
    static double capped(double overlap, double own, double others) {
        return Math.min(overlap, Math.min(LEEWAY * Math.min(own, others), Math.sqrt(own * others)));
    }

    /** Of both clouds, over some channels. */
    double selfOverlap(Cloud other, int from, int to) {
        double sum = 0;
        for (int channel = from; channel < to; channel++) {
            sum += selfOverlaps[channel] + other.selfOverlaps[channel];
        }
        return sum;
    }

    int count(int channel) {
        return starts[channel + 1] - starts[channel];
    }

    /** The overlap in one channel with another cloud in a pose. Its gradient is added to {@code pull}. */
    double overlap(int channel, Cloud moving, Motion pose, Pull pull) {
        Channel kind = scheme.channels.get(channel);
        double stepsPerSquare = kind.decay() * STEPS;
        int[] near = new int[count(channel)];
        double total = 0;
        for (int other = moving.starts[channel]; other < moving.starts[channel + 1]; other++) {
            double x = pose.x(moving.points, 3 * other);
            double y = pose.y(moving.points, 3 * other);
            double z = pose.z(moving.points, 3 * other);
            double sum = 0;
            double towardX = 0;
            double towardY = 0;
            double towardZ = 0;
            for (int i = within(channel, x, y, z, 0, LAST_EXPONENT / kind.decay(), near) - 1; i >= 0; i--) {
                double dx = points[3 * near[i]] - x;
                double dy = points[3 * near[i] + 1] - y;
                double dz = points[3 * near[i] + 2] - z;
                double steps = (dx * dx + dy * dy + dz * dz) * stepsPerSquare;
                int step = (int) steps;
                double term = weights[near[i]] * (EXP[step] + (steps - step) * (EXP[step + 1] - EXP[step]));
                sum += term;
                towardX += term * dx;
                towardY += term * dy;
                towardZ += term * dz;
            }
            double weight = kind.weight() * moving.weights[other];
            double slope = 2 * kind.decay() * weight;
            total += weight * sum;
            pull.add(x, y, z, slope * towardX, slope * towardY, slope * towardZ);
        }
        return total;
    }

    /** Lists a channel's points whose squared distance from x, y and z is in a range, and returns their number. */
    int within(int channel, double x, double y, double z, double least, double most, int[] found) {
        int count = 0;
        for (int point = starts[channel]; point < starts[channel + 1]; point++) {
            double dx = points[3 * point] - x;
            double dy = points[3 * point + 1] - y;
            double dz = points[3 * point + 2] - z;
            double squared = dx * dx + dy * dy + dz * dz;
            found[count] = point;
            // By the signs, since a branch here cannot be predicted.
            count += (int) ((Double.doubleToRawLongBits(squared - most) & ~Double.doubleToRawLongBits(squared - least))
                    >>> 63);
        }
        return count;
    }

    /** Two that have nothing in these channels are alike in them. */
    private double tanimoto(Cloud other, double[] common, int from, int to) {
        double both = selfOverlap(other, from, to);
        double shared = 0;
        for (int channel = from; channel < to; channel++) {
            shared += common[channel];
        }
        return both == 0 ? 1 : shared / (both - shared);
    }
}
