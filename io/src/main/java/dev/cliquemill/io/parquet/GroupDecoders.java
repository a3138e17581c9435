package dev.cliquemill.io.parquet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.parquet.io.api.Converter;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.MapKeyValueTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Reads Parquet's groups as structs, lists and maps, by the format's rules for old and new layouts. Everything may be
 * null, as when Spark reads a file. A method returns null if some part of its field cannot be read.
 */
final class GroupDecoders {
    /**
     * A field within a group.
     *
     * @param collect makes one value of all those of a repeated field, and is null for any other field
     */
    record MemberDecoder(
            StructField field,
            FieldDecoder decoder,
            @Nullable Function<List<@Nullable Object>, Object> collect) {}

    private final Footer footer;

    GroupDecoders(Footer footer) {
        this.footer = footer;
    }

    /** A repeated field is a list, even without a group around it that says so. */
    @Nullable
    MemberDecoder member(Type field, List<String> parent) {
        FieldDecoder decoder = value(field, parent);
        if (decoder == null) {
            return null;
        }
        return field.isRepetition(Type.Repetition.REPEATED)
                ? elements(field, decoder)
                : new MemberDecoder(nullable(field, decoder.type()), decoder, null);
    }

    private @Nullable FieldDecoder value(Type field, List<String> parent) {
        List<String> path = append(parent, field);
        if (!(field instanceof GroupType group)) {
            return PrimitiveDecoders.of(field.asPrimitiveType(), footer.note(path));
        }
        LogicalTypeAnnotation meaning = group.getLogicalTypeAnnotation();
        if (meaning == null) {
            return struct(group, path);
        }
        if (group.getFieldCount() != 1 || !group.getType(0).isRepetition(Type.Repetition.REPEATED)) {
            return null;
        }
        MemberDecoder content = null;
        if (meaning.equals(LogicalTypeAnnotation.listType())) {
            content = list(group.getType(0), path);
        } else if (meaning.equals(LogicalTypeAnnotation.mapType()) || meaning instanceof MapKeyValueTypeAnnotation) {
            content = map(group.getType(0), path);
        }
        return content == null ? null : unwrapped(struct(List.of(content)));
    }

    /** The repeated field is a wrapper around the element, except in the layouts of old writers. */
    private @Nullable MemberDecoder list(Type repeated, List<String> path) {
        if (!(repeated instanceof GroupType wrapper)
                || wrapper.getFieldCount() != 1
                || wrapper.getType(0).isRepetition(Type.Repetition.REPEATED)
                || wrapper.getName().equals("array")
                || wrapper.getName().equals(path.get(path.size() - 1) + "_tuple")) {
            return member(repeated, path);
        }
        FieldDecoder wrapped = struct(wrapper, append(path, wrapper));
        return wrapped == null ? null : elements(wrapper, unwrapped(wrapped));
    }

    private @Nullable MemberDecoder map(Type repeated, List<String> path) {
        FieldDecoder entry = repeated instanceof GroupType pair && pair.getFieldCount() == 2
                ? struct(pair, append(path, pair))
                : null;
        if (entry == null) {
            return null;
        }
        DataType type = DataTypes.createMapType(typeAt(entry, 0), typeAt(entry, 1), true);
        return new MemberDecoder(nullable(repeated, type), entry, ScalaCollections::map);
    }

    private @Nullable FieldDecoder struct(GroupType group, List<String> path) {
        List<MemberDecoder> members = new ArrayList<>();
        for (Type field : group.getFields()) {
            MemberDecoder member = member(field, path);
            if (member == null) {
                return null;
            }
            members.add(member);
        }
        return members.isEmpty() ? null : struct(members);
    }

    static FieldDecoder struct(List<MemberDecoder> members) {
        StructType type =
                new StructType(members.stream().map(MemberDecoder::field).toArray(StructField[]::new));
        return new FieldDecoder(type, out -> new RowAssembler(type, members, out));
    }

    private static MemberDecoder elements(Type repeated, FieldDecoder element) {
        DataType type = DataTypes.createArrayType(element.type(), true);
        return new MemberDecoder(nullable(repeated, type), element, ScalaCollections::sequence);
    }

    /** The only field of a struct. */
    private static FieldDecoder unwrapped(FieldDecoder struct) {
        return struct.map(typeAt(struct, 0), row -> ((Row) row).get(0));
    }

    private static DataType typeAt(FieldDecoder struct, int index) {
        return ((StructType) struct.type()).fields()[index].dataType();
    }

    private static StructField nullable(Type field, DataType type) {
        return DataTypes.createStructField(field.getName(), type, true);
    }

    private static List<String> append(List<String> parent, Type field) {
        List<String> path = new ArrayList<>(parent);
        path.add(field.getName());
        return path;
    }

    private static final class RowAssembler extends GroupConverter {
        private final StructType type;
        private final List<MemberDecoder> members;
        private final Consumer<Object> out;
        private final List<Converter> converters = new ArrayList<>();

        /** What each member has given since the group started: no value, one, or those of a repeated field. */
        private final List<List<@Nullable Object>> received = new ArrayList<>();

        RowAssembler(StructType type, List<MemberDecoder> members, Consumer<Object> out) {
            this.type = type;
            this.members = members;
            this.out = out;
            for (MemberDecoder member : members) {
                List<@Nullable Object> values = new ArrayList<>();
                received.add(values);
                converters.add(member.decoder().converter().apply(values::add));
            }
        }

        @Override
        public Converter getConverter(int index) {
            return converters.get(index);
        }

        @Override
        public void start() {}

        @Override
        public void end() {
            @Nullable Object[] cells = new Object[members.size()];
            for (int i = 0; i < cells.length; i++) {
                List<@Nullable Object> values = received.get(i);
                Function<List<@Nullable Object>, Object> collect =
                        members.get(i).collect();
                if (collect != null) {
                    cells[i] = collect.apply(values);
                } else if (!values.isEmpty()) {
                    cells[i] = values.get(0);
                }
                values.clear();
            }
            out.accept(new NamedRow(type, cells));
        }
    }
}
