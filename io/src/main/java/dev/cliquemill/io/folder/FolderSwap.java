package dev.cliquemill.io.folder;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cliquemill.io.fs.FolderNames;
import dev.cliquemill.io.fs.Parallel;
import dev.cliquemill.io.fs.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a folder's files so that, wherever the work stops, the old ones or the new ones are there whole.
 *
 * <p>{@link #begin} lists the old and the new names, takes {@code _SUCCESS} away, moves in the files whose names are
 * free, and writes the commit file. That is the point of no return: it says where the remaining files and the new
 * manifest are staged. {@link #settle} then finishes the swap if there is a commit file, and undoes it if not. It can
 * be repeated at any time, also by a later run, and no step needs an atomic rename.
 */
record FolderSwap(FileSystem system, Path folder) {
    static final String STAGING = "staging-";
    static final String COMMIT = "commit.json";

    /** The files must be verified, and the manifest among them. */
    void begin(Staging staging, List<StagedFile> files) throws IOException {
        Set<String> older = ownFiles();
        List<String> newer = files.stream()
                .map(StagedFile::name)
                .filter(name -> !name.equals(FolderNames.MANIFEST))
                .toList();
        Json.write(system, inWork(FolderNames.SWAP_LIST + UUID.randomUUID()), List.of(older, newer));
        Map<String, String> replacing = new HashMap<>();
        List<StagedFile> free = new ArrayList<>();
        for (StagedFile file : files) {
            if (older.contains(file.name()) || file.name().equals(FolderNames.MANIFEST)) {
                replacing.put(file.name(), staging.folder().getName() + "/" + file.stored());
            } else {
                free.add(file);
            }
        }
        delete(new Path(folder, FolderNames.SUCCESS));
        Parallel.forEach(free, file -> move(staging.path(file), file.name()));
        Json.write(system, inWork(COMMIT), replacing);
    }

    /** Leaves the folder with exactly the files of one manifest and {@code _SUCCESS}, or with none of them. */
    void settle() throws IOException {
        Map<String, Path> committed = committed();
        List<String> names = new ArrayList<>(committed.keySet());
        // The manifest goes last, so that even a reader who knows nothing of commit files finds all that it lists.
        boolean replaced = names.remove(FolderNames.MANIFEST);
        Parallel.forEach(names, name -> moveIfStaged(committed.get(name), name));
        if (replaced) {
            moveIfStaged(committed.get(FolderNames.MANIFEST), FolderNames.MANIFEST);
        }
        Set<String> present = new HashSet<>(OutputFolder.names(system, folder));
        Manifest manifest = Manifest.read(system, folder);
        if (manifest == null && (replaced || present.contains(FolderNames.MANIFEST))) {
            throw new IOException("cannot read " + Storage.display(new Path(folder, FolderNames.MANIFEST)) + ".");
        }
        Set<String> strays = swappedNames();
        strays.retainAll(present);
        (manifest == null ? List.<String>of() : manifest.files()).forEach(strays::remove);
        Parallel.forEach(List.copyOf(strays), name -> delete(Storage.child(folder, name)));
        // This comes before the marker is written, since it is what makes room on a full disk.
        deleteInWork(STAGING);
        if (manifest != null && !present.contains(FolderNames.SUCCESS) && present.containsAll(manifest.files())) {
            system.create(new Path(folder, FolderNames.SUCCESS)).close();
        }
        if (replaced) {
            OutputFolder.deleteJournal(system, folder);
        }
        deleteInWork(COMMIT);
        deleteInWork(FolderNames.SWAP_LIST);
    }

    /** Where the files are that a swap past its point of no return has yet to move, by name. */
    Map<String, Path> stillStaged() throws IOException {
        Map<String, Path> staged = new HashMap<>();
        for (Map.Entry<String, Path> file : committed().entrySet()) {
            if (system.exists(file.getValue())) {
                staged.put(file.getKey(), file.getValue());
            }
        }
        return staged;
    }

    /** The folder's files that belong to the finished run, or to a swap that was cut short. */
    Set<String> ownFiles() throws IOException {
        Manifest manifest = Manifest.read(system, folder);
        Set<String> own = swappedNames();
        own.addAll(manifest == null ? List.of() : manifest.files());
        own.retainAll(new HashSet<>(OutputFolder.names(system, folder)));
        return own;
    }

    void deleteInWork(String prefix) throws IOException {
        for (String name : namesInWork(prefix)) {
            delete(inWork(name));
        }
    }

    /** Empty if there is no commit file, or it was not written to the end. */
    private Map<String, Path> committed() throws IOException {
        Map<String, Path> files = new HashMap<>();
        JsonNode commit = Json.read(system, inWork(COMMIT));
        commit.fieldNames()
                .forEachRemaining(
                        name -> files.put(name, inWork(commit.path(name).asText())));
        return files;
    }

    private Set<String> swappedNames() throws IOException {
        Set<String> names = new HashSet<>();
        for (String list : namesInWork(FolderNames.SWAP_LIST)) {
            Json.read(system, inWork(list)).forEach(part -> part.forEach(name -> names.add(name.asText())));
        }
        return names;
    }

    private List<String> namesInWork(String prefix) throws IOException {
        Path work = new Path(folder, FolderNames.WORK);
        return (system.exists(work) ? OutputFolder.names(system, work) : List.<String>of())
                .stream().filter(name -> name.startsWith(prefix)).toList();
    }

    private Path inWork(String name) {
        return new Path(new Path(folder, FolderNames.WORK), name);
    }

    private void moveIfStaged(@Nullable Path staged, String name) throws IOException {
        if (staged == null || !system.exists(staged)) {
            return;
        }
        // A local disk replaces a file in one step. HDFS and S3 refuse, each in its own way.
        try {
            if (system.rename(staged, Storage.child(folder, name))) {
                return;
            }
        } catch (FileAlreadyExistsException e) {
            // The file is deleted first, then.
        }
        delete(Storage.child(folder, name));
        move(staged, name);
    }

    private void move(Path staged, String name) throws IOException {
        Path target = Storage.child(folder, name);
        if (!system.rename(staged, target)) {
            throw new IOException("cannot move " + Storage.display(staged) + " to " + Storage.display(target) + ".");
        }
    }

    private void delete(Path path) throws IOException {
        Storage.delete(system, path);
    }
}
