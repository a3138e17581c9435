package dev.cliquemill.io.parquet;

import dev.cliquemill.io.fs.ValueText;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.UUID;

/** The text of values whose Parquet type Spark has none for, and which have one obvious spelling. */
final class Spellings {
    private Spellings() {}

    /** As in {@code 00112233-4455-6677-8899-aabbccddeeff}. */
    static String uuid(byte[] value) {
        ByteBuffer bytes = ByteBuffer.wrap(value);
        return new UUID(bytes.getLong(), bytes.getLong()).toString();
    }

    /** ISO 8601 with all three stored parts, as in {@code P14M3DT0.5S}: months are no fixed number of days. */
    static String interval(byte[] value) {
        ByteBuffer parts = ByteBuffer.wrap(value).order(ByteOrder.LITTLE_ENDIAN);
        long months = Integer.toUnsignedLong(parts.getInt());
        long days = Integer.toUnsignedLong(parts.getInt());
        BigDecimal seconds = BigDecimal.valueOf(Integer.toUnsignedLong(parts.getInt()), 3);
        return "P" + months + "M" + days + "DT" + seconds.stripTrailingZeros().toPlainString() + "S";
    }

    /** An IEEE number of 16 bits, with the digits of its exact value. From 2,048 on, it never reads as an integer. */
    static String half(byte[] value) {
        int bits = ByteBuffer.wrap(value).order(ByteOrder.LITTLE_ENDIAN).getShort();
        int exponent = (bits >> 10) & 0x1f;
        int fraction = bits & 0x3ff;
        double size = switch (exponent) {
            case 0 -> Math.scalb((double) fraction, -24);
            case 0x1f -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
            default -> Math.scalb((double) (0x400 + fraction), exponent - 25);
        };
        double number = bits < 0 ? -size : size;
        boolean rounded = size >= 0x1p11 && Double.isFinite(size);
        return ValueText.of(rounded ? new ValueText.Rounded(number) : (Object) number);
    }

    /** A time of day, stored as an integer with this many digits of a second. As in {@code 09:30:00.25}, or with Z. */
    static String time(long value, int digits, boolean utc) {
        BigDecimal time = BigDecimal.valueOf(value, digits);
        long seconds = time.longValue();
        if (value < 0 || seconds > 86_400) {
            throw new IllegalArgumentException(time + " seconds are no time of day");
        }
        String fraction = time.remainder(BigDecimal.ONE).stripTrailingZeros().toPlainString();
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
                + fraction.substring(1)
                + (utc ? "Z" : "");
    }
}
