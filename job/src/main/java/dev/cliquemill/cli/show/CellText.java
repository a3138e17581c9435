package dev.cliquemill.cli.show;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.cliquemill.spark.engine.Printable;
import java.io.UncheckedIOException;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.collection.Iterable;
import scala.collection.Iterator;

/** Spark's cell values as text. */
final class CellText {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
            .enable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
            .build();

    private CellText() {}

    /** JSON escapes only the first 32 control characters; the others get the same kind of escape. */
    static String json(@Nullable Object value) {
        try {
            return Printable.of(JSON.writeValueAsString(plain(value)));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty for null, JSON for a list or a struct. */
    static String text(@Nullable Object value) {
        Object plain = plain(value);
        if (plain == null) {
            return "";
        }
        return plain instanceof String text ? Printable.of(text) : json(plain);
    }

    /** A CSV field. Text that a spreadsheet would take for a formula gets an apostrophe in front. */
    static String csv(@Nullable Object value) {
        String text = text(value);
        if (plain(value) instanceof String && text.stripLeading().matches("(?s)[=+\\-@\uff1d\uff0b\uff0d\uff20].*")) {
            text = "'" + text;
        }
        return text.matches("(?s).*[\",;].*") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Row row) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            String[] names = row.schema().fieldNames();
            for (int i = 0; i < names.length; i++) {
                fields.put(names[i], plain(row.get(i)));
            }
            return fields;
        }
        if (value instanceof Iterable<?> elements) {
            List<@Nullable Object> list = new ArrayList<>();
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            for (Iterator<?> rest = elements.iterator(); rest.hasNext(); ) {
                Object element = rest.next();
                if (element instanceof Tuple2<?, ?> entry) {
                    map.put(text(entry._1()), plain(entry._2()));
                } else {
                    list.add(plain(element));
                }
            }
            return value instanceof scala.collection.Map<?, ?> ? map : list;
        }
        if (value instanceof byte[] bytes) {
            return Base64.getEncoder().encodeToString(bytes);
        }
        if (value instanceof Timestamp time) {
            return time.toInstant().toString();
        }
        boolean asItIs =
                value instanceof Number || value instanceof Boolean || value instanceof List || value instanceof Map;
        return value == null || asItIs ? value : value.toString();
    }
}
