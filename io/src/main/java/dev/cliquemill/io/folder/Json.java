package dev.cliquemill.io.folder;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Small JSON files on any file system, with snake_case keys. */
public final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private Json() {}

    /** The file's content, or a missing node if there is no file or it is not whole JSON. */
    public static JsonNode read(FileSystem system, Path file) throws IOException {
        try (InputStream in = system.open(file)) {
            return MAPPER.readTree(in);
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        } catch (FileNotFoundException e) {
            // Java throws this for a local file that is forbidden, too.
            if (system.exists(file) && system.getFileStatus(file).isFile()) {
                throw e;
            }
            return MissingNode.getInstance();
        }
    }

    public static <T> T convert(JsonNode node, Class<T> type) throws IOException {
        return MAPPER.treeToValue(node, type);
    }

    public static void write(FileSystem system, Path file, Object value) throws IOException {
        try (OutputStream out = system.create(file, true)) {
            write(out, value);
        }
    }

    public static void write(OutputStream out, Object value) throws IOException {
        out.write(MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(value));
        out.write('\n');
    }
}
