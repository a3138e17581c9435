package dev.cliquemill.chem.refine;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The mean of the Tanimoto coefficients of two clouds' shapes and features, as a function of the moving one's pose. It
 * does not cap the overlaps.
 */
final class OverlapLandscape {
    /** The rough score looks at about this many of the moving points. */
    private static final int PROBES = 28;

    private interface ChannelOverlap {
        double of(int channel, Cloud moving, Motion pose, Pull pull);
    }

    private final Cloud fixed;
    private final Cloud moving;

    /** Those that count. Both clouds have points in each. */
    private final int[] channels;

    /** By channel. */
    private final Field[] fields;

    /** The two self-overlaps added up, for the shape and for the features. */
    private final double[] totals;

    /** By channel: a sample of the moving points, as {@link Field#rough} takes it. */
    private final float[][] probes;

    private OverlapLandscape(Cloud fixed, Cloud moving, int[] channels, Field[] fields) {
        this.fixed = fixed;
        this.moving = moving;
        this.channels = channels;
        this.fields = fields;
        int shapeChannels = fixed.scheme.shapeChannels;
        totals = new double[] {
            fixed.selfOverlap(moving, 0, shapeChannels), fixed.selfOverlap(moving, shapeChannels, fields.length)
        };
        int points = Arrays.stream(channels).map(moving::count).sum();
        probes = new float[fields.length][];
        for (int channel : channels) {
            int count = moving.count(channel);
            int sampled = Math.min(count, Math.max(1, (int) Math.round((double) PROBES * count / points)));
            probes[channel] = new float[4 * sampled];
            for (int probe = 0; probe < sampled; probe++) {
                int point = moving.starts[channel] + probe * count / sampled;
                for (int axis = 0; axis < 3; axis++) {
                    probes[channel][4 * probe + axis] = (float) moving.points[3 * point + axis];
                }
                probes[channel][4 * probe + 3] =
                        (float) (moving.weights[point] * count / sampled / totals[part(channel)]);
            }
        }
    }

    static OverlapLandscape of(Cloud fixed, Cloud moving) {
        Field[] fields = new Field[fixed.selfOverlaps.length];
        int[] channels = IntStream.range(0, fields.length)
                .filter(channel -> fixed.count(channel) > 0 && moving.count(channel) > 0)
                .toArray();
        for (int channel : channels) {
            fields[channel] = new Field(fixed, channel);
        }
        return new OverlapLandscape(fixed, moving, channels, fields);
    }

    /** The same for the channels that propose poses. Their points are few and sharp, so bulk counts for nothing. */
    OverlapLandscape ofCorners() {
        int[] sharp = Arrays.stream(channels)
                .filter(channel -> fixed.scheme.channels.get(channel).proposes())
                .toArray();
        return new OverlapLandscape(fixed, moving, sharp, fields);
    }

    /** Good enough to rank proposals: a sample of the points, each by its nearest cell. */
    double rough(Motion pose) {
        double sum = 0;
        for (int channel : channels) {
            sum += fields[channel].rough(probes[channel], pose);
        }
        return sum;
    }

    /** From the grids, which flatten the peaks a little. */
    double sampled(Motion pose, Pull pull) {
        return height((channel, cloud, at, sum) -> fields[channel].overlap(channel, cloud, at, sum), pose, pull);
    }

    double exact(Motion pose, Pull pull) {
        return height(fixed::overlap, pose, pull);
    }

    private double height(ChannelOverlap overlap, Motion pose, Pull pull) {
        double height = 0;
        for (int next = 0; next < channels.length; ) {
            int part = part(channels[next]);
            Pull own = new Pull();
            double common = 0;
            while (next < channels.length && part(channels[next]) == part) {
                common += overlap.of(channels[next++], moving, pose, own);
            }
            double union = totals[part] - common;
            height += common / union / 2;
            pull.add(own, totals[part] / (union * union) / 2);
        }
        return height;
    }

    private int part(int channel) {
        return channel < fixed.scheme.shapeChannels ? 0 : 1;
    }
}
