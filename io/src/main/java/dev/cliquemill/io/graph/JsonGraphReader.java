package dev.cliquemill.io.graph;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** One line of JSON Lines: an object with a collection's columns. */
final class JsonGraphReader {
    /** Python writes a missing float as NaN, which is not JSON. */
    static final ObjectMapper JSON = new ObjectMapper()
            .enable(
                    JsonParser.Feature.STRICT_DUPLICATE_DETECTION,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature());

    private final List<@Nullable String> keys = new ArrayList<>();
    private final List<@Nullable Object> values = new ArrayList<>();
    private final Map<String, int[]> lists = new HashMap<>();

    /** Where in the line the first element of each list stands. */
    private final List<Integer> listStarts = new ArrayList<>();

    /** The line's other keys, as columns. A line that is not JSON has none, and is reported when it is read. */
    static List<StructField> otherColumns(String line) {
        List<StructField> columns = new ArrayList<>();
        try (JsonParser parser = JSON.createParser(line)) {
            for (parser.nextToken(); parser.nextToken() == JsonToken.FIELD_NAME; parser.skipChildren()) {
                columns.add(
                        DataTypes.createStructField(parser.currentName(), typeOf(parser.nextToken(), parser), true));
            }
        } catch (IOException e) {
            return List.of();
        }
        return CollectionColumns.others(DataTypes.createStructType(columns.toArray(StructField[]::new)));
    }

    static GraphRecord read(String line, Origin place, UserColumns passThrough, InputLimits limits) throws IOException {
        return new JsonGraphReader(line).record(place, passThrough, limits);
    }

    /**
     * The line with its edges parsed and packed, and its two lists left empty, which makes it many times shorter. A
     * line with any fault stays as it is, to be reported when it is read.
     */
    static GraphLine withPackedEdges(GraphLine line, InputLimits limits) {
        try {
            JsonGraphReader reader = new JsonGraphReader(line.text());
            Origin nowhere = new Origin("", "", UserColumns.NONE.cells(Map.of()));
            if (!(reader.record(nowhere, UserColumns.NONE, limits) instanceof GraphRecord.Parsed parsed)) {
                return line;
            }
            StringBuilder rest = new StringBuilder();
            int from = 0;
            for (int start : reader.listStarts) {
                rest.append(line.text(), from, start);
                // The list holds only numbers, or there would be no graph.
                from = line.text().indexOf(']', start);
            }
            rest.append(line.text(), from, line.text().length());
            GraphLine.PackedLists edges =
                    new GraphLine.PackedLists(parsed.graph().toBytes(), parsed.selfLoops());
            return new GraphLine(line.number(), line.index(), rest.toString(), null, edges);
        } catch (IOException e) {
            return line;
        }
    }

    private JsonGraphReader(String line) throws IOException {
        Set<String> names = new HashSet<>();
        try (JsonParser parser = JSON.createParser(line)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw BadRecordException.invalid(
                        0, "the line is not a JSON object. JSON Lines has one whole graph on each line.");
            }
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName().toLowerCase(Locale.ROOT);
                if (!names.add(name)) {
                    throw BadRecordException.invalid(
                            0, "two keys are named " + RecordError.quote(name) + ". Rename one.");
                }
                boolean list = parser.nextToken() == JsonToken.START_ARRAY;
                if (list && (name.equals(CollectionColumns.SRC) || name.equals(CollectionColumns.DST))) {
                    listStarts.add((int) parser.currentLocation().getCharOffset());
                    lists.put(name, ints(parser));
                } else {
                    keys.add(parser.currentName());
                    values.add(value(name, parser));
                }
            }
            if (parser.nextToken() != null) {
                throw BadRecordException.invalid(0, "there is more on the line than one JSON object.");
            }
        } catch (JsonProcessingException e) {
            throw BadRecordException.invalid(0, "the line is not JSON (" + cause(e) + ").");
        }
    }

    /** Jackson's message without its advice to programmers. */
    static String cause(JsonProcessingException e) {
        return e.getOriginalMessage().replaceFirst("(?s)[:(\n].*", "").strip();
    }

    private GraphRecord record(Origin place, UserColumns passThrough, InputLimits limits) {
        return new CollectionColumns(keys, passThrough, limits).read(values::get, place, edges -> {
            int[] from = lists.get(CollectionColumns.SRC);
            int[] to = lists.get(CollectionColumns.DST);
            if (from == null || to == null) {
                throw BadRecordException.invalid(0, "src and dst must both be lists. Use empty ones for no edges.");
            }
            CollectionColumns.checkLengths(from.length, to.length);
            edges.addAll(from, to, from.length);
        });
    }

    private static @Nullable Object value(String name, JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.VALUE_NULL) {
            return null;
        }
        if (CollectionColumns.isPerVertex(name)) {
            if (token != JsonToken.START_ARRAY) {
                throw BadRecordException.invalid(0, name + " must be a list.");
            }
            List<@Nullable String> elements = new ArrayList<>();
            for (; parser.nextToken() != JsonToken.END_ARRAY; parser.skipChildren()) {
                elements.add(parser.currentToken() == JsonToken.VALUE_NULL ? null : parser.getText());
            }
            return elements;
        }
        boolean isLong = isLong(token, parser);
        if (name.equals(CollectionColumns.VERTEX_COUNT) && !isLong && NamedEdges.number(parser.getText()) >= 0) {
            return NamedEdges.number(parser.getText());
        }
        if (name.equals(CollectionColumns.ADJACENCY) || (name.equals(CollectionColumns.VERTEX_COUNT) && !isLong)) {
            throw BadRecordException.invalid(
                    0, "a JSON graph has a whole number as vertex_count, and the lists src and dst.");
        }
        if (token.isStructStart()) {
            return JSON.readTree(parser).toString();
        }
        if (name.equals(CollectionColumns.ID)
                || !(isLong || token.isBoolean() || token == JsonToken.VALUE_NUMBER_FLOAT)) {
            return parser.getText();
        }
        return token.isBoolean()
                ? parser.getBooleanValue()
                : isLong ? (Object) parser.getLongValue() : (Object) parser.getDoubleValue();
    }

    private static int[] ints(JsonParser parser) throws IOException {
        IntStream.Builder values = IntStream.builder();
        for (; parser.nextToken() != JsonToken.END_ARRAY; parser.skipChildren()) {
            boolean isInt = parser.currentToken() == JsonToken.VALUE_NUMBER_INT
                    && parser.getNumberType() == JsonParser.NumberType.INT;
            values.add(isInt ? parser.getIntValue() : wholeFloat(parser));
        }
        return values.build().toArray();
    }

    /** pandas and R write 1.0 for 1. Anything else becomes a value that is no vertex. */
    private static int wholeFloat(JsonParser parser) throws IOException {
        long number = parser.currentToken() == JsonToken.VALUE_NUMBER_FLOAT ? NamedEdges.number(parser.getText()) : -1;
        return number >= 0 && number <= Integer.MAX_VALUE ? (int) number : Integer.MIN_VALUE;
    }

    private static boolean isLong(JsonToken token, JsonParser parser) throws IOException {
        return token == JsonToken.VALUE_NUMBER_INT && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER;
    }

    private static DataType typeOf(JsonToken token, JsonParser parser) throws IOException {
        return switch (token) {
            case VALUE_NULL -> DataTypes.NullType;
            case VALUE_TRUE, VALUE_FALSE -> DataTypes.BooleanType;
            case VALUE_NUMBER_FLOAT -> DataTypes.DoubleType;
            case VALUE_NUMBER_INT -> isLong(token, parser) ? DataTypes.LongType : DataTypes.StringType;
            default -> DataTypes.StringType;
        };
    }
}
