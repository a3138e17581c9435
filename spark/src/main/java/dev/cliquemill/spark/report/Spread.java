package dev.cliquemill.spark.report;

import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** The numbers that some compounds have in a column. */
record Spread(long count, double least, double most, double sum) {
    static final Spread NONE = new Spread(0, 0, 0, 0);

    /** Of one cell, which may be a number, one in text, or anything else. */
    static Spread of(@Nullable Object cell) {
        double value = cell instanceof Number number
                ? number.doubleValue()
                : NumberUtils.toDouble(String.valueOf(cell), Double.NaN);
        return Double.isFinite(value) ? new Spread(1, value, value, value) : NONE;
    }

    Spread and(Spread other) {
        if (count == 0 || other.count == 0) {
            return count == 0 ? other : this;
        }
        return new Spread(
                count + other.count, Math.min(least, other.least), Math.max(most, other.most), sum + other.sum);
    }
}
