package dev.cliquemill.io.graph;

import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.ValueText;
import dev.cliquemill.io.parquet.UnreadableColumn;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Makes graphs of the rows of a collection, whose columns may be in any order, letter case and integer type. */
public final class CollectionColumns implements Serializable {
    static final String ID = "graph_id";
    static final String VERTEX_COUNT = "vertex_count";
    static final String SRC = "src";
    static final String DST = "dst";
    static final String ADJACENCY = "adjacency";
    static final String WEIGHTS = "weights";
    static final String LABELS = "labels";
    static final String NUMBERS = "vertex_numbers";
    static final String READ_ERROR = "read_error";

    /** Starts the {@link #READ_ERROR} of a record that was past a limit. */
    static final String TOO_LARGE = "too_large: ";

    private static final long serialVersionUID = 1;
    private static final Set<String> OWN =
            Set.of(ID, VERTEX_COUNT, SRC, DST, ADJACENCY, WEIGHTS, LABELS, NUMBERS, READ_ERROR);

    /** Adds one row's {@code src} and {@code dst} lists. */
    interface Edges {
        void addTo(EdgeCollector collector) throws IOException;
    }

    /** A row's values by column. Weights, labels and vertex numbers are each a {@link List}. */
    interface RowValues {
        @Nullable
        Object get(int column);

        default Object present(int column) {
            return Objects.requireNonNull(get(column));
        }
    }

    private final UserColumns passThrough;
    private final InputLimits limits;
    private final int id;
    private final int vertexCount;
    private final int src;
    private final int dst;
    private final int adjacency;
    private final int weights;
    private final int labels;
    private final int numbers;
    private final int readError;

    /** For each of the row's columns, where it goes among the pass-through cells, or -1. */
    private final int[] cellOfColumn;

    public CollectionColumns(StructType schema, PassThrough passThrough, InputLimits limits) {
        this(readableNames(schema), passThrough, limits);
    }

    /** For rows that are not Spark's. A column that cannot be read has null for a name. */
    CollectionColumns(List<@Nullable String> names, UserColumns passThrough, InputLimits limits) {
        this.passThrough = passThrough;
        this.limits = limits;
        this.id = find(names, ID);
        this.vertexCount = find(names, VERTEX_COUNT);
        this.src = find(names, SRC);
        this.dst = find(names, DST);
        this.adjacency = find(names, ADJACENCY);
        this.weights = find(names, WEIGHTS);
        this.labels = find(names, LABELS);
        this.numbers = find(names, NUMBERS);
        this.readError = find(names, READ_ERROR);
        this.cellOfColumn = names.stream()
                .mapToInt(name -> name == null || isOwn(name) ? -1 : passThrough.indexOf(name))
                .toArray();
    }

    /** Checks that the schema is a collection's. */
    public static void check(StructType schema) throws BadRecordException {
        Set<String> names = new HashSet<>();
        for (StructField field : schema.fields()) {
            if (!names.add(field.name().toLowerCase(Locale.ROOT))) {
                throw BadRecordException.invalid(0, "two columns are named '" + field.name() + "'. Rename one.");
            }
            if (isOwn(field.name())) {
                UnreadableColumn.refuse(field);
            }
        }
        boolean packed = find(schema, ADJACENCY) >= 0;
        for (String name : packed ? List.of(ID, VERTEX_COUNT) : List.of(ID, VERTEX_COUNT, SRC, DST)) {
            if (find(schema, name) < 0) {
                throw BadRecordException.invalid(
                        0,
                        "there is no column '" + name + "' among " + Arrays.toString(schema.fieldNames())
                                + ". A collection has graph_id, vertex_count, src and dst.");
            }
        }
        for (StructField field : schema.fields()) {
            DataType type = field.dataType();
            String expected = switch (field.name().toLowerCase(Locale.ROOT)) {
                case VERTEX_COUNT -> isInteger(type) ? null : "an integer";
                case SRC, DST, NUMBERS ->
                    type instanceof ArrayType list && isInteger(list.elementType()) ? null : "a list of integers";
                case WEIGHTS, LABELS -> type instanceof ArrayType ? null : "a list";
                case ADJACENCY -> type == DataTypes.BinaryType ? null : "binary";
                default -> null;
            };
            boolean leftEmpty =
                    type == DataTypes.NullType && isPerVertex(field.name().toLowerCase(Locale.ROOT));
            if (expected != null && !leftEmpty) {
                throw BadRecordException.invalid(
                        0,
                        "column '" + field.name() + "' is " + type.simpleString() + ". It must be " + expected + ".");
            }
        }
    }

    /** The user's columns, as far as they can be read. */
    public static List<StructField> others(StructType schema) {
        return Arrays.stream(schema.fields())
                .filter(field -> !isOwn(field.name()) && !UnreadableColumn.is(field))
                .toList();
    }

    /** The position of a column in any letter case, or -1 if there is none that can be read. */
    static int find(StructType schema, String name) {
        return find(readableNames(schema), name);
    }

    private static List<@Nullable String> readableNames(StructType schema) {
        List<@Nullable String> names = new ArrayList<>();
        for (StructField field : schema.fields()) {
            names.add(UnreadableColumn.is(field) ? null : field.name());
        }
        return names;
    }

    private static int find(List<@Nullable String> names, String name) {
        for (int i = 0; i < names.size(); i++) {
            if (name.equalsIgnoreCase(names.get(i))) {
                return i;
            }
        }
        return -1;
    }

    /** Reads a row that has all its columns. */
    public GraphRecord read(Row row, Origin place) {
        return read(row, place, collector -> {
            int[] from = ints(row, src, SRC);
            int[] to = ints(row, dst, DST);
            checkLengths(from.length, to.length);
            collector.addAll(from, to, from.length);
        });
    }

    /** Reads a row. {@code place} has its source, its partition values, and the id to use if it has none. */
    GraphRecord read(Row row, Origin place, Edges edges) {
        return read(column -> isScalaList(row, column) ? row.getList(column) : row.get(column), place, edges);
    }

    /** Only the lists that are read here are converted. Those of the user's columns pass through as they are. */
    private boolean isScalaList(Row row, int column) {
        return (column == weights || column == labels || column == numbers)
                && !row.isNullAt(column)
                && !(row.get(column) instanceof List);
    }

    /** As the other, for a row that is not Spark's. */
    GraphRecord read(RowValues row, Origin place, Edges edges) {
        Origin origin = new Origin(
                isNull(row, id) ? place.id() : ValueText.of(row.get(id)),
                place.source(),
                cells(row, place),
                place.layout());
        try {
            if (!isNull(row, readError)) {
                String error = ValueText.of(row.get(readError));
                boolean tooLarge = error.startsWith(TOO_LARGE);
                return new GraphRecord.Unreadable(
                        origin, new RecordError(error.substring(tooLarge ? TOO_LARGE.length() : 0), tooLarge));
            }
            if (isNull(row, id) || isNull(row, vertexCount)) {
                throw BadRecordException.invalid(0, (isNull(row, id) ? ID : VERTEX_COUNT) + " is null.");
            }
            checkExact(ID, row.get(id));
            int count = vertexCount((Number) row.present(vertexCount));
            if (adjacency >= 0) {
                return unpack(row, origin, count);
            }
            EdgeCollector collector = new EdgeCollector(count, limits, 0);
            edges.addTo(collector);
            return collector.build(origin, vertices(row, origin, collector.vertexCount()));
        } catch (IOException e) {
            return new GraphRecord.Unreadable(origin, RecordError.of(origin.source(), e));
        }
    }

    /** Checks the lengths of {@code src} and {@code dst}, where -1 stands for null. */
    static void checkLengths(long from, long to) throws BadRecordException {
        if (from < 0 || to < 0) {
            throw BadRecordException.invalid(0, (from < 0 ? SRC : DST) + " is null. Use an empty list for no edges.");
        }
        if (from != to) {
            throw BadRecordException.invalid(0, "src has " + from + " elements and dst has " + to + ".");
        }
    }

    private int vertexCount(Number value) throws BadRecordException {
        double size = value.doubleValue();
        if (size < 0 || size != Math.rint(size)) {
            throw BadRecordException.invalid(
                    0, "the vertex count " + value + (size < 0 ? " is negative." : " is not a whole number."));
        }
        if (size >= 0x1p63) {
            throw BadRecordException.tooLarge(0, value + " vertices are more than any graph can have.");
        }
        return limits.checkVertices(value.longValue(), 0);
    }

    private GraphRecord unpack(RowValues row, Origin origin, int count) throws BadRecordException {
        if (isNull(row, adjacency)) {
            throw BadRecordException.invalid(0, "adjacency is null.");
        }
        try {
            Graph graph = new GraphMemory(limits.heap()).unpack(count, (byte[]) row.present(adjacency));
            limits.checkEdges(graph.edgeCount(), 0);
            return new GraphRecord.Parsed(origin, graph, vertices(row, origin, count), 0);
        } catch (IllegalArgumentException e) {
            throw BadRecordException.invalid(0, e.getMessage() + ".");
        }
    }

    private Vertices vertices(RowValues row, Origin origin, int count) throws BadRecordException {
        if (isNull(row, weights) && isNull(row, labels) && isNull(row, numbers)) {
            return Vertices.PLAIN;
        }
        String[] names = isNull(row, labels) ? null : labels(perVertex(row, labels, LABELS, count));
        long[] ownNumbers = isNull(row, numbers) ? null : longs(perVertex(row, numbers, NUMBERS, count), NUMBERS);
        try {
            long[] values = isNull(row, weights) ? null : longs(perVertex(row, weights, WEIGHTS, count), WEIGHTS);
            return new Vertices(ownNumbers, names, values, null);
        } catch (BadRecordException e) {
            return new Vertices(ownNumbers, names, new long[count], RecordError.of(origin.source(), e));
        }
    }

    private PassThrough.Cells cells(RowValues row, Origin place) {
        @Nullable Object[] values = place.cells().values().clone();
        for (int i = 0; i < cellOfColumn.length; i++) {
            if (cellOfColumn[i] >= 0) {
                values[cellOfColumn[i]] = passThrough.fit(cellOfColumn[i], row.get(i));
            }
        }
        return new PassThrough.Cells(values);
    }

    private static List<?> perVertex(RowValues row, int column, String name, int count) throws BadRecordException {
        List<?> values = (List<?>) row.present(column);
        if (values.size() != count) {
            throw BadRecordException.invalid(
                    0, name + " has " + values.size() + " elements for " + count + " vertices.");
        }
        return values;
    }

    private static String[] labels(List<?> values) throws BadRecordException {
        for (Object value : values) {
            checkExact(LABELS, value);
        }
        return values.stream().map(ValueText::of).toArray(String[]::new);
    }

    private static void checkExact(String column, @Nullable Object value) throws BadRecordException {
        if (ValueText.isRounded(value)) {
            throw BadRecordException.invalid(0, ValueText.whyRounded(column, value));
        }
    }

    private static long[] longs(List<?> values, String name) throws BadRecordException {
        long[] result = new long[values.size()];
        int i = 0;
        for (Object value : values) {
            try {
                result[i++] =
                        value instanceof Long exact ? exact : new BigDecimal(String.valueOf(value)).longValueExact();
            } catch (NumberFormatException | ArithmeticException e) {
                throw BadRecordException.invalid(
                        0,
                        name + " holds " + RecordError.quote(String.valueOf(value))
                                + ", which is not a signed 64-bit integer.");
            }
        }
        return result;
    }

    private static int[] ints(Row row, int column, String name) throws BadRecordException {
        if (row.isNullAt(column)) {
            throw BadRecordException.invalid(0, name + " is null. Use an empty list for no edges.");
        }
        return row.getList(column).stream()
                .mapToInt(value -> value instanceof Number number && number.doubleValue() == number.intValue()
                        ? number.intValue()
                        : Integer.MIN_VALUE)
                .toArray();
    }

    private static boolean isNull(RowValues row, int column) {
        return column < 0 || row.get(column) == null;
    }

    static boolean isPerVertex(String name) {
        return name.equals(WEIGHTS) || name.equals(LABELS) || name.equals(NUMBERS);
    }

    private static boolean isOwn(String name) {
        return OWN.contains(name.toLowerCase(Locale.ROOT));
    }

    /** Spark reads an unsigned 64-bit integer as a decimal. */
    private static boolean isInteger(DataType type) {
        return (type instanceof DecimalType decimal && decimal.scale() == 0)
                || Set.of("byte", "short", "integer", "long").contains(type.typeName());
    }
}
