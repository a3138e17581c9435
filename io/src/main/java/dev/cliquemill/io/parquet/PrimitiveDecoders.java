package dev.cliquemill.io.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.ByteType;
import static org.apache.spark.sql.types.DataTypes.DateType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.FloatType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.ShortType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.TimestampNTZType;
import static org.apache.spark.sql.types.DataTypes.TimestampType;

import dev.cliquemill.io.fs.ValueText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntervalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** The Spark type and value of each primitive Parquet type. Those with {@link Spellings} are strings. */
final class PrimitiveDecoders {
    /** The most digits of Spark's decimals. */
    private static final int WIDEST_DECIMAL = 38;

    private static final long JULIAN_DAY_OF_EPOCH = 2_440_588;

    private PrimitiveDecoders() {}

    /** Null if the type cannot be read. */
    static @Nullable FieldDecoder of(PrimitiveType type, Footer.@Nullable Note note) {
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        if (note == Footer.Note.FLOAT16) {
            return ofBytes(StringType, Spellings::half);
        }
        if (meaning == null || meaning.equals(LogicalTypeAnnotation.bsonType())) {
            return plain(type);
        }
        if (meaning.equals(LogicalTypeAnnotation.stringType())
                || meaning.equals(LogicalTypeAnnotation.enumType())
                || meaning.equals(LogicalTypeAnnotation.jsonType())) {
            return ofBytes(StringType, bytes -> new String(bytes, UTF_8));
        }
        if (meaning.equals(LogicalTypeAnnotation.uuidType())) {
            return ofBytes(StringType, Spellings::uuid);
        }
        if (meaning.equals(LogicalTypeAnnotation.dateType())) {
            return ofNumber(DateType, days -> external(LocalDate.ofEpochDay(days)));
        }
        if (meaning instanceof IntervalLogicalTypeAnnotation) {
            return ofBytes(StringType, Spellings::interval);
        }
        if (meaning instanceof IntLogicalTypeAnnotation integer) {
            return integer.isSigned() ? signed(integer.getBitWidth()) : unsigned(integer.getBitWidth());
        }
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            return decimal(decimal.getPrecision(), decimal.getScale());
        }
        if (meaning instanceof TimeLogicalTypeAnnotation time) {
            int digits = switch (time.getUnit()) {
                case MILLIS -> 3;
                case MICROS -> 6;
                case NANOS -> 9;
            };
            return ofNumber(StringType, value -> Spellings.time(value, digits, time.isAdjustedToUTC()));
        }
        return meaning instanceof TimestampLogicalTypeAnnotation timestamp ? timestamp(timestamp) : null;
    }

    private static FieldDecoder plain(PrimitiveType type) {
        return switch (type.getPrimitiveTypeName()) {
            case BOOLEAN -> asStored(BooleanType);
            case INT32 -> asStored(IntegerType);
            case INT64 -> asStored(LongType);
            case FLOAT -> asStored(FloatType);
            case DOUBLE -> asStored(DoubleType);
            case BINARY, FIXED_LEN_BYTE_ARRAY -> asStored(BinaryType);
            case INT96 -> ofBytes(TimestampType, PrimitiveDecoders::int96);
        };
    }

    private static FieldDecoder signed(int bits) {
        return switch (bits) {
            case 8 -> ofNumber(ByteType, value -> (byte) value);
            case 16 -> ofNumber(ShortType, value -> (short) value);
            case 32 -> asStored(IntegerType);
            default -> asStored(LongType);
        };
    }

    /** Each takes the next wider type. */
    private static FieldDecoder unsigned(int bits) {
        return switch (bits) {
            case 8, 16 -> signed(2 * bits);
            case 32 -> ofNumber(LongType, value -> Integer.toUnsignedLong((int) value));
            default ->
                ofNumber(DataTypes.createDecimalType(20, 0), value -> new BigDecimal(Long.toUnsignedString(value)));
        };
    }

    private static FieldDecoder decimal(int precision, int scale) {
        if (precision > WIDEST_DECIMAL) {
            return ofBytes(StringType, bytes -> ValueText.of(new BigDecimal(new BigInteger(bytes), scale)));
        }
        DataType type = DataTypes.createDecimalType(precision, scale);
        return asStored(type).map(type, unscaled -> {
            BigDecimal value = unscaled instanceof byte[] bytes
                    ? new BigDecimal(new BigInteger(bytes), scale)
                    : BigDecimal.valueOf(((Number) unscaled).longValue(), scale);
            if (value.precision() > precision) {
                throw new ArithmeticException(value.toPlainString() + " is too large for " + type.simpleString());
            }
            return value;
        });
    }

    /** Spark's timestamps end at microseconds, so nanoseconds stay a number. */
    private static FieldDecoder timestamp(TimestampLogicalTypeAnnotation meaning) {
        if (meaning.getUnit() == TimeUnit.NANOS) {
            return asStored(LongType);
        }
        long micros = meaning.getUnit() == TimeUnit.MILLIS ? 1000 : 1;
        LongFunction<Instant> instant =
                value -> Instant.EPOCH.plus(Math.multiplyExact(value, micros), ChronoUnit.MICROS);
        return meaning.isAdjustedToUTC()
                ? ofNumber(TimestampType, value -> external(instant.apply(value)))
                : ofNumber(TimestampNTZType, value -> LocalDateTime.ofInstant(instant.apply(value), ZoneOffset.UTC));
    }

    /** Nanoseconds of the day, and a Julian day. Hive and Spark 2 counted them in the calendar of {@code java.sql}. */
    private static Object int96(byte[] bytes) {
        ByteBuffer parts = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        Timestamp time = Timestamp.from(Instant.EPOCH
                .plus(parts.getLong() / 1000, ChronoUnit.MICROS)
                .plus(parts.getInt() - JULIAN_DAY_OF_EPOCH, ChronoUnit.DAYS));
        return wantsJavaTime() ? SqlTimes.instant(time) : time;
    }

    private static Object external(LocalDate day) {
        return wantsJavaTime() ? day : SqlTimes.toSql(day);
    }

    private static Object external(Instant instant) {
        return wantsJavaTime() ? instant : SqlTimes.toSql(instant);
    }

    /** A query with this setting takes no {@code java.sql} values. Spark passes it on to the query's tasks. */
    private static boolean wantsJavaTime() {
        TaskContext task = TaskContext.get();
        return task != null && Boolean.parseBoolean(task.getLocalProperty("spark.sql.datetime.java8API.enabled"));
    }

    private static FieldDecoder ofNumber(DataType type, LongFunction<Object> value) {
        return asStored(type).map(type, stored -> value.apply(((Number) stored).longValue()));
    }

    private static FieldDecoder ofBytes(DataType type, Function<byte[], Object> value) {
        return asStored(type).map(type, stored -> value.apply((byte[]) stored));
    }

    private static FieldDecoder asStored(DataType type) {
        return new FieldDecoder(type, StoredValues::new);
    }

    private static final class StoredValues extends PrimitiveConverter {
        private final Consumer<Object> out;

        StoredValues(Consumer<Object> out) {
            this.out = out;
        }

        @Override
        public void addBoolean(boolean value) {
            out.accept(value);
        }

        @Override
        public void addInt(int value) {
            out.accept(value);
        }

        @Override
        public void addLong(long value) {
            out.accept(value);
        }

        @Override
        public void addFloat(float value) {
            out.accept(value);
        }

        @Override
        public void addDouble(double value) {
            out.accept(value);
        }

        @Override
        public void addBinary(Binary value) {
            out.accept(value.getBytes());
        }
    }
}
