package dev.cliquemill.chem.refine;

/** Finds the alignment in chain order that scores best in a given pose, by dynamic programming. */
final class Threader {
    /** A pair's highest score. Times 4, the sum over the longest chain still fits an int. */
    private static final int FULL = 1 << 12;

    /** Added to a smaller float, this leaves its whole part in the lowest bits, where it is cheaper to get than by a cast. */
    private static final float WHOLE = 1 << 23;

    private static final int WHOLE_BITS = Float.floatToRawIntBits(WHOLE);

    // How an alignment ends. It rides in the two lowest bits of its score.
    private static final int PAIRED = 2;
    private static final int MOVING_LEFT_OUT = 1;

    private final Backbone fixed;
    private final Backbone moving;
    private final float[] xs;
    private final float[] ys;
    private final float[] zs;
    private final float[] terms;

    /** By moving residue, then by fixed residue: how the best alignment up to them ends, in the lowest two bits. */
    private final byte[][] moves;

    Threader(Backbone fixed, Backbone moving) {
        this.fixed = fixed;
        this.moving = moving;
        int size = fixed.size();
        xs = new float[size];
        ys = new float[size];
        zs = new float[size];
        for (int i = 0; i < size; i++) {
            xs[i] = (float) fixed.points[3 * i];
            ys[i] = (float) fixed.points[3 * i + 1];
            zs[i] = (float) fixed.points[3 * i + 2];
        }
        terms = new float[size];
        moves = new byte[moving.size()][size];
    }

    /** Maximizes {@link ResiduePairs#score}. Gaps cost nothing, and there is at least one pair. */
    ResiduePairs align(Motion pose, double scale) {
        int[] best = new int[xs.length];
        for (int residue = 0; residue < moves.length; residue++) {
            score(
                    (float) pose.x(moving.points, 3 * residue),
                    (float) pose.y(moving.points, 3 * residue),
                    (float) pose.z(moving.points, 3 * residue),
                    (float) (scale * scale));
            extend(best, moves[residue]);
        }
        ResiduePairs pairs = new ResiduePairs(fixed, moving);
        for (int residue = moves.length - 1, partner = xs.length - 1; residue >= 0 && partner >= 0; ) {
            switch (moves[residue][partner] & 3) {
                case PAIRED -> pairs.partners[residue--] = partner--;
                case MOVING_LEFT_OUT -> residue--;
                default -> partner--;
            }
        }
        return pairs;
    }

    /** The JIT vectorizes this loop. */
    private void score(float x, float y, float z, float squaredScale) {
        float full = FULL * squaredScale;
        for (int i = 0; i < terms.length; i++) {
            float dx = xs[i] - x;
            float dy = ys[i] - y;
            float dz = zs[i] - z;
            terms[i] = WHOLE + full / (squaredScale + dx * dx + dy * dy + dz * dz);
        }
    }

    /** Turns the scores of one row, which are times 4, into those of the next. */
    private void extend(int[] best, byte[] row) {
        int diagonal = 0;
        int left = 0;
        for (int i = 0; i < row.length; i++) {
            int above = best[i];
            int cell = Math.max(
                    left,
                    Math.max(
                            diagonal + 4 * (Float.floatToRawIntBits(terms[i]) - WHOLE_BITS) + PAIRED,
                            above + MOVING_LEFT_OUT));
            row[i] = (byte) cell;
            diagonal = above;
            left = cell & ~3;
            best[i] = left;
        }
    }
}
