package dev.cliquemill.io.fs;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.hadoop.security.AccessControlException;

/**
 * Refuses folders whose files are not simply their content. A table format keeps obsolete and uncommitted files beside
 * the current ones, and only its log tells them apart. A folder that a job is still writing lacks some.
 */
final class ManagedFolders {
    /** By the entry that marks the table's top folder. */
    private static final Map<String, String> TABLES = Map.of(
            "_delta_log", "a Delta table",
            ".hoodie", "a Hudi table",
            "_spark_metadata", "the output of a Spark stream",
            "metadata", "an Iceberg table",
            "snapshot", "a Paimon table");

    /** Two of the marks are ordinary words, and count only with such a file in them. */
    private static final Map<String, Pattern> LOG_FILES = Map.of(
            "metadata", Pattern.compile("(v\\d+|\\d+-[-\\p{XDigit}]{36})(\\.gz)?\\.metadata\\.json(\\.gz)?"),
            "snapshot", Pattern.compile("snapshot-\\d+"));

    private static final Pattern HIVE_DELTA =
            Pattern.compile("(delete_)?delta_\\d{7,}_\\d{7,}(_.*)?|base_\\d{7,}(_v\\d+)?");
    private static final String UNFINISHED_JOB = "_temporary";

    private final Set<Path> checked = new HashSet<>();

    /** Whether a table format could have written a file of this name. */
    static boolean mayBelongToTable(String name) {
        return name.endsWith(".parquet") || name.startsWith("part-");
    }

    /** Checks one entry of a folder that is being listed. */
    static void checkEntry(FileSystem system, FileStatus entry) throws IOException {
        if (!entry.isDirectory()) {
            return;
        }
        Path folder = entry.getPath().getParent();
        String name = entry.getPath().getName();
        String table = HIVE_DELTA.matcher(name).matches() ? "a transactional Hive table" : TABLES.get(name);
        if (table != null && holdsLog(system, entry.getPath())) {
            throw new UsageException(
                    Storage.display(folder) + " is " + table
                            + ", whose files can hold obsolete or uncommitted rows. Read it through Spark's catalog, as table:NAME.");
        }
        boolean unfinished =
                name.equals(UNFINISHED_JOB) || (name.equals(FolderNames.WORK) && holdsSwap(system, entry.getPath()));
        if (unfinished && !system.exists(new Path(folder, FolderNames.SUCCESS))) {
            throw new UsageException(
                    Storage.display(folder) + " has " + name
                            + " and no _SUCCESS, so the job that writes it has not finished. Wait for that job, or run it again.");
        }
    }

    /** A collection that cliquemill wrote lists its parts, which shows a copy that has not got all of them yet. */
    static void checkParts(FileSystem system, Path manifest, Stream<String> found) throws IOException {
        JsonNode json;
        try (InputStream in = system.open(manifest)) {
            json = new ObjectMapper().readTree(in);
        } catch (JsonProcessingException e) {
            // It is another program's file.
            return;
        }
        Set<String> missing = new TreeSet<>();
        json.path("files").forEach(name -> missing.add(name.asText()));
        missing.removeIf(name -> !name.endsWith(".parquet"));
        found.forEach(missing::remove);
        if (json.path("product").asText().equals("cliquemill") && !missing.isEmpty()) {
            throw new UsageException(Storage.display(manifest.getParent()) + " lacks its part "
                    + missing.iterator().next() + ". Copy the folder again or, to read the rest, delete its "
                    + FolderNames.MANIFEST
                    + ".");
        }
    }

    /** Checks folders and those above them, since a partition, a glob or a single file can lead into a table. */
    void checkFrom(FileSystem system, List<Path> starts) throws IOException {
        List<Path> marks = new ArrayList<>();
        for (Path start : starts) {
            if (!checked.contains(start)) {
                marks.add(new Path(start, UNFINISHED_JOB));
            }
            for (Path folder = start; folder != null && checked.add(folder); folder = folder.getParent()) {
                for (String mark : TABLES.keySet()) {
                    marks.add(new Path(folder, mark));
                }
            }
        }
        Parallel.forEach(marks, mark -> {
            try {
                checkEntry(system, system.getFileStatus(mark));
            } catch (FileNotFoundException | AccessDeniedException | AccessControlException e) {
                // A user may be allowed to see nothing above the input, and then cannot be using a table there.
            }
        });
    }

    private static boolean holdsLog(FileSystem system, Path mark) throws IOException {
        Pattern log = LOG_FILES.get(mark.getName());
        return log == null || holds(system, mark, log.asMatchPredicate());
    }

    /** cliquemill lists the files that it is about to replace, and removes the list when all are in place. */
    private static boolean holdsSwap(FileSystem system, Path work) throws IOException {
        return holds(system, work, name -> name.startsWith(FolderNames.SWAP_LIST));
    }

    private static boolean holds(FileSystem system, Path folder, Predicate<String> name) throws IOException {
        for (RemoteIterator<FileStatus> entries = system.listStatusIterator(folder); entries.hasNext(); ) {
            if (name.test(entries.next().getPath().getName())) {
                return true;
            }
        }
        return false;
    }
}
