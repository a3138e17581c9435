package dev.cliquemill.io.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit.MICROS;
import static org.apache.parquet.schema.LogicalTypeAnnotation.dateType;
import static org.apache.parquet.schema.LogicalTypeAnnotation.decimalType;
import static org.apache.parquet.schema.LogicalTypeAnnotation.intType;
import static org.apache.parquet.schema.LogicalTypeAnnotation.stringType;
import static org.apache.parquet.schema.LogicalTypeAnnotation.timestampType;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BOOLEAN;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.FIXED_LEN_BYTE_ARRAY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.FLOAT;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT32;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;
import org.apache.spark.sql.types.CharType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.VarcharType;
import org.apache.spark.sql.types.YearMonthIntervalType;
import org.jspecify.annotations.Nullable;

/** The Parquet type and value that Spark SQL stores for each type that has no parts. */
final class PrimitiveEncoders {
    private static final int INT_DIGITS = 9;
    private static final int LONG_DIGITS = 18;

    private PrimitiveEncoders() {}

    /** Null for any other type. */
    static @Nullable FieldEncoder of(DataType type) {
        if (type instanceof CharType || type instanceof VarcharType || type instanceof NullType) {
            return of(DataTypes.StringType);
        }
        if (type instanceof StringType) {
            return bytes(type, stringType(), value -> ((String) value).getBytes(UTF_8));
        }
        if (type instanceof DecimalType decimal) {
            return decimal(decimal);
        }
        if (type instanceof YearMonthIntervalType) {
            return int32(type, null, value -> Math.toIntExact(((Period) value).toTotalMonths()));
        }
        if (type instanceof DayTimeIntervalType) {
            return int64(type, null, value -> micros(Instant.EPOCH.plus((Duration) value)));
        }
        return switch (type.typeName()) {
            case "boolean" -> new FieldEncoder(type, layout(BOOLEAN, null), (out, v) -> out.addBoolean((Boolean) v));
            case "float" -> new FieldEncoder(type, layout(FLOAT, null), (out, v) -> out.addFloat((Float) v));
            case "double" -> new FieldEncoder(type, layout(DOUBLE, null), (out, v) -> out.addDouble((Double) v));
            case "byte" -> int32(type, intType(8, true), value -> (Byte) value);
            case "short" -> int32(type, intType(16, true), value -> (Short) value);
            case "integer" -> int32(type, null, value -> (Integer) value);
            case "long" -> int64(type, null, value -> (Long) value);
            case "binary" -> bytes(type, null, value -> (byte[]) value);
            case "date" -> int32(type, dateType(), PrimitiveEncoders::days);
            case "timestamp" ->
                int64(
                        type,
                        timestampType(true, MICROS),
                        value -> micros(value instanceof Timestamp time ? SqlTimes.instant(time) : (Instant) value));
            case "timestamp_ntz" ->
                int64(
                        type,
                        timestampType(false, MICROS),
                        value -> micros(((LocalDateTime) value).toInstant(ZoneOffset.UTC)));
            default -> null;
        };
    }

    private static FieldEncoder decimal(DecimalType type) {
        LogicalTypeAnnotation meaning = decimalType(type.scale(), type.precision());
        if (type.precision() <= INT_DIGITS) {
            return int32(type, meaning, value -> unscaled(value, type).intValue());
        }
        if (type.precision() <= LONG_DIGITS) {
            return int64(type, meaning, value -> unscaled(value, type).longValue());
        }
        int length = BigInteger.TEN.pow(type.precision()).toByteArray().length;
        return new FieldEncoder(
                type,
                (name, repetition) -> Types.primitive(FIXED_LEN_BYTE_ARRAY, repetition)
                        .length(length)
                        .as(meaning)
                        .named(name),
                (out, value) -> out.addBinary(signExtended(unscaled(value, type), length)));
    }

    private static BigInteger unscaled(Object value, DecimalType type) {
        BigDecimal rounded = ((BigDecimal) value).setScale(type.scale(), RoundingMode.HALF_UP);
        if (rounded.precision() > type.precision()) {
            throw new ArithmeticException(value + " is too large for " + type.simpleString());
        }
        return rounded.unscaledValue();
    }

    private static Binary signExtended(BigInteger value, int length) {
        byte[] shortest = value.toByteArray();
        byte[] bytes = new byte[length];
        Arrays.fill(bytes, (byte) (value.signum() < 0 ? -1 : 0));
        System.arraycopy(shortest, 0, bytes, length - shortest.length, shortest.length);
        return Binary.fromConstantByteArray(bytes);
    }

    private static int days(Object value) {
        return Math.toIntExact((value instanceof Date date ? SqlTimes.day(date) : (LocalDate) value).toEpochDay());
    }

    /** A time before 1970 borrows a second, or the least one would overflow on the way. */
    private static long micros(Instant instant) {
        long borrowed = instant.isBefore(Instant.EPOCH) ? 1 : 0;
        return Math.addExact(
                Math.multiplyExact(instant.getEpochSecond() + borrowed, 1_000_000),
                instant.getNano() / 1000 - 1_000_000 * borrowed);
    }

    private static FieldEncoder int32(
            DataType type, @Nullable LogicalTypeAnnotation meaning, ToIntFunction<Object> stored) {
        return new FieldEncoder(type, layout(INT32, meaning), (out, value) -> out.addInteger(stored.applyAsInt(value)));
    }

    private static FieldEncoder int64(
            DataType type, @Nullable LogicalTypeAnnotation meaning, ToLongFunction<Object> stored) {
        return new FieldEncoder(type, layout(INT64, meaning), (out, value) -> out.addLong(stored.applyAsLong(value)));
    }

    /** Parquet copies what it keeps of a reused array, which a caller's may be. */
    private static FieldEncoder bytes(
            DataType type, @Nullable LogicalTypeAnnotation meaning, Function<Object, byte[]> stored) {
        return new FieldEncoder(
                type,
                layout(BINARY, meaning),
                (out, value) -> out.addBinary(Binary.fromReusedByteArray(stored.apply(value))));
    }

    private static FieldEncoder.Layout layout(PrimitiveTypeName stored, @Nullable LogicalTypeAnnotation meaning) {
        return (name, repetition) ->
                Types.primitive(stored, repetition).as(meaning).named(name);
    }
}
