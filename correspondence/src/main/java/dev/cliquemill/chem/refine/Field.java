package dev.cliquemill.chem.refine;

/**
 * One channel of a cloud, sampled on a grid: the overlap that a point of weight 1 would have there. It makes the cost
 * of a pose linear in the moving points.
 */
final class Field {
    /** A larger cloud gets a coarser grid. */
    private static final int MOST_CELLS_ALONG = 64;

    /** A point is spread out up to this exponent, where it has 3% of its height. */
    private static final double LAST_EXPONENT = 3.5;

    private static final float LEAST_FACTOR = (float) Math.exp(-LAST_EXPONENT);

    /** In units of a Gaussian's width, the distance at which it has 1 / e of its height. */
    private static final double SPACING = 0.55;

    /** Floats around this one are whole numbers. */
    private static final float ROUNDER = 3 << 22;

    private final float[] values;
    private final int[] cells = new int[3];

    /** Where the grid starts, in cells. */
    private final double[] corner = new double[3];

    private final double cellsPerAngstrom;

    /** The channel must have a point. */
    Field(Cloud cloud, int channel) {
        Channel kind = cloud.scheme.channels.get(channel);
        double reach = Math.sqrt(LAST_EXPONENT / kind.decay());
        double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int at = 3 * cloud.starts[channel]; at < 3 * cloud.starts[channel + 1]; at++) {
            low[at % 3] = Math.min(low[at % 3], cloud.points[at] - reach);
            high[at % 3] = Math.max(high[at % 3], cloud.points[at] + reach);
        }
        double longest = Math.max(high[0] - low[0], Math.max(high[1] - low[1], high[2] - low[2]));
        cellsPerAngstrom = Math.min(Math.sqrt(kind.decay()) / SPACING, MOST_CELLS_ALONG / longest);
        for (int axis = 0; axis < 3; axis++) {
            corner[axis] = Math.floor(low[axis] * cellsPerAngstrom);
            cells[axis] = (int) (Math.ceil(high[axis] * cellsPerAngstrom) - corner[axis]) + 1;
        }
        values = new float[cells[0] * cells[1] * cells[2]];
        float[][] profiles = new float[3][(int) (2 * reach * cellsPerAngstrom) + 1];
        for (int point = cloud.starts[channel]; point < cloud.starts[channel + 1]; point++) {
            spread(cloud.points, point, (float) (kind.weight() * cloud.weights[point]), kind.decay(), reach, profiles);
        }
    }

    /** The overlap with a few points in a pose, each by its nearest cell. They are given as x, y, z and weight. */
    float rough(float[] probes, Motion pose) {
        double[] m = pose.m;
        float scale = (float) cellsPerAngstrom;
        float startX = (float) (m[9] * cellsPerAngstrom - corner[0]);
        float startY = (float) (m[10] * cellsPerAngstrom - corner[1]);
        float startZ = (float) (m[11] * cellsPerAngstrom - corner[2]);
        float sum = 0;
        for (int at = 0; at < probes.length; at += 4) {
            float x = scale * probes[at];
            float y = scale * probes[at + 1];
            float z = scale * probes[at + 2];
            int i = nearest((float) m[0] * x + (float) m[1] * y + (float) m[2] * z + startX);
            int j = nearest((float) m[3] * x + (float) m[4] * y + (float) m[5] * z + startY);
            int k = nearest((float) m[6] * x + (float) m[7] * y + (float) m[8] * z + startZ);
            // A point outside the grid reads its first corner, which is empty.
            int outside = (i | j | k | (cells[0] - 1 - i) | (cells[1] - 1 - j) | (cells[2] - 1 - k)) >> 31;
            sum += probes[at + 3] * values[((k * cells[1] + j) * cells[0] + i) & ~outside];
        }
        return sum;
    }

    /** As {@link Cloud#overlap}, interpolated between the eight cells around each point. */
    double overlap(int channel, Cloud moving, Motion pose, Pull pull) {
        int row = cells[0];
        int layer = row * cells[1];
        float scale = (float) cellsPerAngstrom;
        float total = 0;
        for (int point = moving.starts[channel]; point < moving.starts[channel + 1]; point++) {
            double x = pose.x(moving.points, 3 * point);
            double y = pose.y(moving.points, 3 * point);
            double z = pose.z(moving.points, 3 * point);
            float u = (float) (x * cellsPerAngstrom - corner[0]);
            float v = (float) (y * cellsPerAngstrom - corner[1]);
            float w = (float) (z * cellsPerAngstrom - corner[2]);
            int i = nearest(u - 0.5f);
            int j = nearest(v - 0.5f);
            int k = nearest(w - 0.5f);
            if ((i | j | k | (row - 2 - i) | (cells[1] - 2 - j) | (cells[2] - 2 - k)) >= 0) {
                int at = k * layer + j * row + i;
                u -= i;
                v -= j;
                w -= k;
                // The four edges along x: the rise of each, and its value at u.
                float rise00 = values[at + 1] - values[at];
                float rise10 = values[at + row + 1] - values[at + row];
                float rise01 = values[at + layer + 1] - values[at + layer];
                float rise11 = values[at + layer + row + 1] - values[at + layer + row];
                float edge00 = values[at] + u * rise00;
                float edge10 = values[at + row] + u * rise10;
                float edge01 = values[at + layer] + u * rise01;
                float edge11 = values[at + layer + row] + u * rise11;
                float bottom = between(edge00, edge10, v);
                float top = between(edge01, edge11, v);
                float weight = (float) moving.weights[point];
                float slope = weight * scale;
                total += weight * between(bottom, top, w);
                pull.add(
                        x,
                        y,
                        z,
                        slope * between(between(rise00, rise10, v), between(rise01, rise11, v), w),
                        slope * between(edge10 - edge00, edge11 - edge01, w),
                        slope * (top - bottom));
            }
        }
        return total;
    }

    /** A Gaussian is the product of its profiles along the three axes. */
    private void spread(double[] points, int point, float height, double decay, double reach, float[][] profiles) {
        int[] first = new int[3];
        int[] length = new int[3];
        double decayInCells = decay / (cellsPerAngstrom * cellsPerAngstrom);
        double fallOfRatio = Math.exp(-2 * decayInCells);
        for (int axis = 0; axis < 3; axis++) {
            double center = points[3 * point + axis] * cellsPerAngstrom - corner[axis];
            first[axis] = (int) Math.ceil(center - reach * cellsPerAngstrom);
            length[axis] = Math.min(profiles[axis].length, (int) (center + reach * cellsPerAngstrom) - first[axis] + 1);
            double offset = first[axis] - center;
            double value = Math.exp(-decayInCells * offset * offset);
            double ratio = Math.exp(-decayInCells * (2 * offset + 1));
            for (int i = 0; i < length[axis]; i++) {
                profiles[axis][i] = (float) value;
                value *= ratio;
                ratio *= fallOfRatio;
            }
        }
        float[] alongX = profiles[0];
        for (int k = 0; k < length[2]; k++) {
            for (int j = 0; j < length[1]; j++) {
                float factor = profiles[2][k] * profiles[1][j];
                if (factor < LEAST_FACTOR) {
                    continue;
                }
                factor *= height;
                int at = ((first[2] + k) * cells[1] + first[1] + j) * cells[0] + first[0];
                for (int i = 0; i < length[0]; i++) {
                    values[at + i] += factor * alongX[i];
                }
            }
        }
    }

    /** The nearest integer, read from the bits of a sum. A cast takes several times as long. */
    private static int nearest(float value) {
        return Float.floatToRawIntBits(value + ROUNDER) - Float.floatToRawIntBits(ROUNDER);
    }

    private static float between(float from, float to, float share) {
        return from + share * (to - from);
    }
}
