package dev.cliquemill.io.folder;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cliquemill.io.fs.FolderNames;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.UsageException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * {@code _manifest.json}: what a finished run was asked, what it found, and which files are its own.
 *
 * @param layouts how the inputs were read, each distinct way once
 * @param counts items by status, written or not
 * @param totals further figures of the run, such as {@code rows}
 */
public record Manifest(
        String product,
        int formatVersion,
        String productVersion,
        String command,
        Map<String, String> options,
        List<String> inputs,
        List<String> layouts,
        String inputHash,
        Map<String, Long> counts,
        Map<String, Long> totals,
        Times times,
        List<String> files) {

    public static final String PRODUCT = "cliquemill";
    public static final int FORMAT_VERSION = 1;

    /** Release 0.1.0 wrote no layouts. */
    public Manifest {
        layouts = Objects.requireNonNullElse(layouts, List.of());
    }

    /** The two instants are ISO 8601 in UTC. {@code seconds} leaves out Spark's start-up. */
    public record Times(String started, String finished, double seconds, double solverSeconds) {}

    /** The folder's manifest, or null if it has none that cliquemill wrote. */
    public static @Nullable Manifest read(FileSystem system, Path folder) throws IOException {
        return read(system, folder, new Path(folder, FolderNames.MANIFEST));
    }

    /** The folder's manifest, from wherever the file is. */
    static @Nullable Manifest read(FileSystem system, Path folder, Path file) throws IOException {
        JsonNode json = Json.read(system, file);
        if (!PRODUCT.equals(json.path("product").asText())) {
            return null;
        }
        int version = json.path("format_version").asInt();
        if (version > FORMAT_VERSION) {
            throw new UsageException(Storage.display(folder) + " has format version " + version
                    + ", and this release reads up to " + FORMAT_VERSION + ". Upgrade cliquemill.");
        }
        return Json.convert(json, Manifest.class);
    }

    public OutputFolder.Content content() {
        if (files.contains(FolderNames.INDEX)) {
            return OutputFolder.Content.INDEX;
        }
        return totals.containsKey("rows") ? OutputFolder.Content.RESULTS : OutputFolder.Content.GRAPHS;
    }

    Manifest withFiles(List<String> names) {
        return new Manifest(
                product,
                formatVersion,
                productVersion,
                command,
                options,
                inputs,
                layouts,
                inputHash,
                counts,
                totals,
                times,
                names);
    }
}
