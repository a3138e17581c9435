package dev.cliquemill.io.folder;

import dev.cliquemill.io.fs.Cleanup;
import dev.cliquemill.io.fs.FolderNames;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.io.fs.UsageException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * A folder that one run is writing. All unfinished work stays below {@code _work}, older results stay whole until a
 * {@link FolderSwap} replaces them, and only files that a run wrote are ever deleted.
 */
public final class OutputFolder implements Closeable {

    private static final String JOURNAL = "journal";
    private static final String JOURNAL_HEAD = "run.json";
    private static final String INPUT_COPY = "input-";
    private static final int SETTLE_TRIES = 3;
    private static final int MOST_PROBES = 256;

    /** Ahead of Spark's hook and of the one that closes the file systems. */
    private static final int HOOK_PRIORITY = 1000;

    /** A run replaces only its own kind: a collection is somebody's input, and results are somebody's findings. */
    public enum Content {
        RESULTS,
        GRAPHS,
        INDEX;

        /** As a message says that a folder holds it. */
        public String words() {
            return this == INDEX ? "an index" : name().toLowerCase(Locale.ROOT);
        }
    }

    /** A run's files, and its manifest, which does not list them yet. */
    public record Written(Manifest manifest, List<StagedFile> files) {}

    /** Writes a run's files. */
    public interface Producer {
        Written writeTo(Staging staging) throws IOException;
    }

    private final Storage storage;
    private final FileSystem system;
    private final Path path;
    private final FolderSwap swap;
    private final boolean created;
    private final Lease lease;
    private @Nullable Manifest previous;

    private OutputFolder(Storage storage, Path path) throws IOException {
        this.storage = storage;
        this.system = storage.fileSystem(path);
        this.path = path;
        this.swap = new FolderSwap(system, path);
        this.created = !system.exists(path);
        this.lease = Lease.acquire(system, work());
    }

    /**
     * Takes the folder for this run, and puts right what a run that died there has left.
     *
     * @param mayExist whether results or an unfinished run may be there
     * @param inputs the run's input files and folders, which the output must keep apart from
     */
    public static OutputFolder claim(
            String typed, Content content, boolean mayExist, Stream<Path> inputs, Storage storage) throws IOException {
        Path path = storage.resolve(typed);
        FileSystem system = storage.fileSystem(path);
        String own = real(path);
        Optional<Path> overlapping = inputs.filter(input -> {
                    String other = real(input);
                    return own.startsWith(other) || other.startsWith(own);
                })
                .findFirst();
        if (overlapping.isPresent()) {
            throw new UsageException("the output " + typed + " overlaps " + Storage.display(overlapping.get())
                    + ", which this run also uses. Choose a separate folder.");
        }
        if (system.exists(path)) {
            checkExisting(typed, system, path);
        } else {
            checkCreatable(typed, system, path);
        }
        OutputFolder folder = new OutputFolder(storage, path);
        try (Cleanup unlessTaken = new Cleanup(folder)) {
            folder.settle();
            Manifest previous = Manifest.read(system, path);
            if (previous != null && (previous.content() != content || !mayExist)) {
                throw new UsageException(
                        previous.content() == content
                                ? "the output " + typed + " already exists. Add `overwrite` to replace it."
                                : "the output " + typed + " holds "
                                        + previous.content().words()
                                        + ", which this command does not replace. Choose another `output`.");
            }
            folder.previous = previous;
            unlessTaken.cancel();
        }
        return folder;
    }

    public FileSystem fileSystem() {
        return system;
    }

    public Path path() {
        return path;
    }

    /** The manifest of the finished run that was here before, if any. */
    public @Nullable Manifest previous() {
        return previous;
    }

    /** Where a run keeps what it needs to be resumed. It is deleted once the run is published. */
    public Path journal() {
        return new Path(work(), JOURNAL);
    }

    /** The file that describes the journal. Without it there is nothing to resume. */
    public Path journalHead() {
        return new Path(journal(), JOURNAL_HEAD);
    }

    /** Fails if another run has taken the folder over, believing this one dead. */
    public void checkStillHeld() throws IOException {
        lease.check();
    }

    public void deleteJournal() throws IOException {
        lease.check();
        deleteJournal(system, path);
    }

    /** A new folder for a copy of some input. It outlasts the journal, since exports read the input again. */
    public Staging newInputCopy() throws IOException {
        return Staging.create(work(), INPUT_COPY, storage);
    }

    /** The copy that {@link #newInputCopy} made under this name, in this run or an earlier one. */
    public Staging inputCopy(String name) {
        return new Staging(new Path(work(), name), storage);
    }

    public void deleteInputCopiesExcept(Set<String> kept) throws IOException {
        lease.check();
        for (String name : names(system, work())) {
            if (name.startsWith(INPUT_COPY) && !kept.contains(name)) {
                Storage.delete(system, new Path(work(), name));
            }
        }
    }

    /** Fails unless tasks and the driver see the same folder. In local mode they are one process. */
    public void probe(JavaSparkContext spark) throws IOException {
        if (spark.isLocal()) {
            return;
        }
        spark.setJobDescription("Check that the executors reach " + Storage.display(path));
        Staging staging = Staging.create(work(), FolderSwap.STAGING, storage);
        try (Cleanup always = new Cleanup(() -> swap.deleteInWork(FolderSwap.STAGING))) {
            int tasks = Math.min(MOST_PROBES, spark.defaultParallelism());
            // A task that threw would be retried on a sound executor, and the fault would go unnoticed.
            List<Object> outcomes = Tasks.collect(Tasks.of(spark, Collections.nCopies(tasks, "probe"), tasks)
                    .map(name -> {
                        try {
                            return staging.write(name, out -> 0);
                        } catch (IOException e) {
                            return String.valueOf(e.getMessage());
                        }
                    }));
            List<StagedFile> files = new ArrayList<>();
            for (Object outcome : outcomes) {
                if (!(outcome instanceof StagedFile file)) {
                    throw new IOException(outcome.toString());
                }
                files.add(file);
            }
            staging.verify(files);
        }
    }

    /** Has the files written, checks them, and makes them the folder's content. */
    public Manifest publish(Producer producer) throws IOException {
        lease.check();
        CompletableFuture<Boolean> settled = new CompletableFuture<>();
        Runnable awaitSwap = settled::join;
        try (Cleanup releaseHook = new Cleanup(() -> release(awaitSwap, settled));
                Cleanup finishOrUndo = new Cleanup(this::settle)) {
            Staging staging = Staging.create(work(), FolderSwap.STAGING, storage);
            Written written = producer.writeTo(staging);
            Manifest manifest = written.manifest.withFiles(
                    written.files.stream().map(StagedFile::name).sorted().toList());
            List<StagedFile> files = new ArrayList<>(written.files);
            files.add(staging.write(FolderNames.MANIFEST, out -> {
                Json.write(out, manifest);
                return 1;
            }));
            staging.verify(files);
            lease.check();
            // SIGTERM waits for the swap, the only time when the folder lacks _SUCCESS.
            ShutdownHookManager.get().addShutdownHook(awaitSwap, HOOK_PRIORITY);
            swap.begin(staging, files);
            return manifest;
        }
    }

    /** Gives the folder up. Unless there is work to resume, nothing of an unpublished run stays behind. */
    @Override
    public void close() throws IOException {
        lease.close();
        deleteIfEmpty(work());
        if (created) {
            deleteIfEmpty(path);
        }
    }

    static void deleteJournal(FileSystem system, Path folder) throws IOException {
        Path journal = new Path(new Path(folder, FolderNames.WORK), JOURNAL);
        Storage.delete(system, new Path(journal, JOURNAL_HEAD));
        Storage.delete(system, journal);
    }

    private Path work() {
        return new Path(path, FolderNames.WORK);
    }

    /** A passing failure must not leave the folder without its marker, so this tries again. */
    private void settle() throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                lease.check();
                swap.settle();
                return;
            } catch (IOException | RuntimeException e) {
                if (tries == SETTLE_TRIES) {
                    throw e;
                }
            }
        }
    }

    private static void release(Runnable hook, CompletableFuture<Boolean> settled) {
        settled.complete(true);
        if (!ShutdownHookManager.get().isShutdownInProgress()) {
            ShutdownHookManager.get().removeShutdownHook(hook);
        }
    }

    private void deleteIfEmpty(Path folder) throws IOException {
        if (system.exists(folder) && names(system, folder).isEmpty()) {
            system.delete(folder, false);
        }
    }

    private static void checkExisting(String typed, FileSystem system, Path path) throws IOException {
        if (!system.getFileStatus(path).isDirectory()) {
            throw new UsageException("the output " + typed + " is a file. Choose another `output`.");
        }
        List<String> present = names(system, path);
        boolean finished = Manifest.read(system, path) != null;
        boolean unfinished = present.contains(FolderNames.WORK)
                && names(system, new Path(path, FolderNames.WORK)).stream()
                        .allMatch(name -> name.matches("journal|commit\\.json|\\.?(lease|files|staging|input)-.*"));
        Set<String> own = new FolderSwap(system, path).ownFiles();
        for (String name : present) {
            boolean bookkeeping = name.equals(FolderNames.WORK)
                    ? unfinished
                    : name.equals(FolderNames.MANIFEST)
                            ? finished
                            : (finished || unfinished) && name.equals(FolderNames.SUCCESS);
            if (!bookkeeping && !own.contains(name) && !name.matches("\\.DS_Store|\\..*\\.crc")) {
                throw new UsageException(
                        "the output " + typed + " holds " + name
                                + ", which cliquemill did not write, and only results are ever replaced. Choose another `output`.");
            }
        }
    }

    private static void checkCreatable(String typed, FileSystem system, Path path) throws IOException {
        Path ancestor = path;
        while (ancestor.getParent() != null && !system.exists(ancestor)) {
            ancestor = ancestor.getParent();
        }
        if (!system.getFileStatus(ancestor).isDirectory()) {
            throw new UsageException("the output " + typed + " lies below the file " + Storage.display(ancestor)
                    + ". Choose another `output`.");
        }
    }

    static List<String> names(FileSystem system, Path folder) throws IOException {
        return Arrays.stream(system.listStatus(folder))
                .map(FileStatus::getPath)
                .map(Path::getName)
                .sorted()
                .toList();
    }

    /** The path with local symbolic links followed, ending in a slash. */
    private static String real(Path path) {
        String text = path.toString();
        if ("file".equals(path.toUri().getScheme())) {
            java.nio.file.Path local = java.nio.file.Path.of(path.toUri().getPath());
            java.nio.file.Path existing = local;
            while (!Files.exists(existing) && existing.getParent() != null) {
                existing = existing.getParent();
            }
            try {
                text = existing.toRealPath().resolve(existing.relativize(local)).toString();
            } catch (IOException e) {
                // A pipe's name leads nowhere, and so overlaps nothing. It is refused when it is opened.
                text = local.toString();
            }
        }
        return text.endsWith("/") ? text : text + "/";
    }
}
