package dev.cliquemill.io.parquet;

import dev.cliquemill.io.fs.UsageException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Stores structs, lists and maps in the format's standard layouts. An instance serves one column, which errors name. */
final class GroupEncoders {
    private static final String LIST = "list";
    private static final String ELEMENT = "element";
    private static final String ENTRIES = "key_value";
    private static final String KEY = "key";
    private static final String VALUE = "value";

    private record GroupField(String name, int index, boolean nullable, FieldEncoder encoder) {
        Type layout() {
            return encoder.field(name, nullable);
        }

        void write(RecordConsumer out, @Nullable Object value) {
            if (value != null) {
                out.startField(name, index);
                encoder.writer().accept(out, value);
                out.endField(name, index);
            } else if (!nullable) {
                // Parquet's writer would not notice, and the values behind it would move up.
                throw new IllegalArgumentException("'" + name + "' is null, which its type does not allow");
            }
        }
    }

    private final StructField column;

    private GroupEncoders(StructField column) {
        this.column = column;
    }

    /** Its writer writes a row's columns, with no group around them. */
    static FieldEncoder row(StructType schema) {
        return fields(
                schema,
                Arrays.stream(schema.fields())
                        .map(column -> new GroupEncoders(column).of(column.dataType()))
                        .toList());
    }

    private FieldEncoder of(DataType type) {
        if (type instanceof ArrayType list) {
            return list(list);
        }
        if (type instanceof MapType map) {
            return map(map);
        }
        if (type instanceof StructType struct && struct.fields().length > 0) {
            return struct(struct);
        }
        StructForm form = StructForm.of(type);
        if (form != null) {
            FieldEncoder parts = struct(form.fields());
            return new FieldEncoder(
                    type,
                    parts.layout(),
                    (out, value) -> parts.writer().accept(out, form.parts().apply(value)));
        }
        FieldEncoder primitive = PrimitiveEncoders.of(type);
        if (primitive == null) {
            throw new UsageException("column '" + column.name() + "' cannot be written to Parquet, because of the type "
                    + type.simpleString() + ". Drop the column, or cast it.");
        }
        return primitive;
    }

    private FieldEncoder struct(StructType type) {
        FieldEncoder fields = fields(
                type,
                Arrays.stream(type.fields()).map(field -> of(field.dataType())).toList());
        return new FieldEncoder(fields.type(), fields.layout(), (out, row) -> {
            out.startGroup();
            fields.writer().accept(out, row);
            out.endGroup();
        });
    }

    private static FieldEncoder fields(StructType type, List<FieldEncoder> encoders) {
        StructField[] fields = type.fields().clone();
        GroupField[] parts = new GroupField[fields.length];
        for (int i = 0; i < fields.length; i++) {
            StructField field = fields[i];
            parts[i] = new GroupField(field.name(), i, field.nullable(), encoders.get(i));
            fields[i] = new StructField(field.name(), encoders.get(i).type(), field.nullable(), field.metadata());
        }
        return new FieldEncoder(
                new StructType(fields),
                (name, repetition) ->
                        Types.buildGroup(repetition).addFields(layouts(parts)).named(name),
                (out, value) -> writeFields(out, parts, (Row) value));
    }

    private static void writeFields(RecordConsumer out, GroupField[] parts, Row row) {
        if (row.length() != parts.length) {
            throw new IllegalArgumentException("a row has " + row.length() + " values for " + parts.length + " fields");
        }
        for (GroupField part : parts) {
            try {
                part.write(out, row.get(part.index()));
            } catch (ClassCastException | ArithmeticException | IllegalArgumentException e) {
                throw new IllegalArgumentException("cannot write '" + part.name() + "': " + e.getMessage(), e);
            }
        }
    }

    private FieldEncoder list(ArrayType type) {
        GroupField element = new GroupField(ELEMENT, 0, type.containsNull(), of(type.elementType()));
        boolean ofInts = type.elementType().equals(DataTypes.IntegerType);
        boolean ofLongs = type.elementType().equals(DataTypes.LongType);
        BiConsumer<RecordConsumer, Object> writer = (out, value) -> {
            if (ofInts && value instanceof int[] ints) {
                repeat(out, LIST, ints.length, i -> {
                    out.startField(ELEMENT, 0);
                    out.addInteger(ints[i]);
                    out.endField(ELEMENT, 0);
                });
            } else if (ofLongs && value instanceof long[] longs) {
                repeat(out, LIST, longs.length, i -> {
                    out.startField(ELEMENT, 0);
                    out.addLong(longs[i]);
                    out.endField(ELEMENT, 0);
                });
            } else {
                @Nullable Object[] elements = elements(value);
                repeat(out, LIST, elements.length, i -> element.write(out, elements[i]));
            }
        };
        return new FieldEncoder(
                DataTypes.createArrayType(element.encoder().type(), type.containsNull()),
                repeated(LogicalTypeAnnotation.listType(), LIST, element),
                writer);
    }

    private FieldEncoder map(MapType type) {
        GroupField key = new GroupField(KEY, 0, false, of(type.keyType()));
        GroupField value = new GroupField(VALUE, 1, type.valueContainsNull(), of(type.valueType()));
        BiConsumer<RecordConsumer, Object> writer = (out, map) -> {
            @Nullable Object[] entries = elements(map);
            repeat(out, ENTRIES, entries.length, i -> {
                Tuple2<?, ?> entry = (Tuple2<?, ?>) entries[i];
                key.write(out, entry._1());
                value.write(out, entry._2());
            });
        };
        return new FieldEncoder(
                DataTypes.createMapType(key.encoder().type(), value.encoder().type(), type.valueContainsNull()),
                repeated(LogicalTypeAnnotation.mapType(), ENTRIES, key, value),
                writer);
    }

    /** A group that holds one repeated group of the parts. */
    private static FieldEncoder.Layout repeated(LogicalTypeAnnotation meaning, String inner, GroupField... parts) {
        return (name, repetition) -> Types.buildGroup(repetition)
                .as(meaning)
                .addField(Types.repeatedGroup().addFields(layouts(parts)).named(inner))
                .named(name);
    }

    private static void repeat(RecordConsumer out, String inner, int count, IntConsumer writeParts) {
        out.startGroup();
        // Parquet takes no field without values.
        if (count > 0) {
            out.startField(inner, 0);
            for (int i = 0; i < count; i++) {
                out.startGroup();
                writeParts.accept(i);
                out.endGroup();
            }
            out.endField(inner, 0);
        }
        out.endGroup();
    }

    private static Type[] layouts(GroupField[] parts) {
        return Arrays.stream(parts).map(GroupField::layout).toArray(Type[]::new);
    }

    /** Of an array, or a Java or Scala collection. Those of a map are tuples. */
    private static @Nullable Object[] elements(Object container) {
        if (container instanceof Collection<?> collection) {
            return collection.toArray();
        }
        List<@Nullable Object> elements = new ArrayList<>();
        if (container instanceof Map<?, ?> map) {
            map.forEach((key, value) -> elements.add(new Tuple2<>(key, value)));
        } else if (container instanceof scala.collection.Iterable<?> iterable) {
            for (scala.collection.Iterator<?> each = iterable.iterator(); each.hasNext(); ) {
                elements.add(each.next());
            }
        } else {
            for (int i = 0; i < Array.getLength(container); i++) {
                elements.add(Array.get(container, i));
            }
        }
        return elements.toArray();
    }
}
