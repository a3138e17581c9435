package dev.cliquemill.io.fs;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobExpander;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.PathFilter;
import org.apache.hadoop.fs.RemoteIterator;
import org.jspecify.annotations.Nullable;

/** The files that some paths, folders and globs stand for, in a fixed order and each once. */
public final class Listing {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");
    private static final int MOST_NOTICES = 20;

    /** A folder to list, with its name below the input folder, and the entries that are wanted of it. */
    private record Folder(
            Path path, String prefix, @Nullable PathFilter wanted) {}

    /** What one folder holds. */
    private record Entries(List<InputFile> files, List<Folder> folders, List<String> notices, int matched) {}

    private final Storage storage;
    private final ManagedFolders managed = new ManagedFolders();
    private final List<InputFile> files = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private final List<Path> rootFolders = new ArrayList<>();
    private final List<InputFile> rootFiles = new ArrayList<>();

    private Listing(Storage storage) {
        this.storage = storage;
    }

    /** Lists the paths. The files that are passed over are named to {@code notices}. */
    public static Listing of(List<String> paths, Storage storage, Consumer<String> notices) throws IOException {
        Listing listing = new Listing(storage);
        for (String path : paths) {
            listing.add(path);
        }
        listing.skipped.stream().sorted().limit(MOST_NOTICES).forEach(notices);
        if (listing.skipped.size() > MOST_NOTICES) {
            notices.accept("Skipped " + (listing.skipped.size() - MOST_NOTICES) + " more for such reasons.");
        }
        listing.skipped.clear();
        if (paths.size() > 1) {
            Set<String> seen = new HashSet<>();
            listing.files.removeIf(file -> !seen.add(file.source()));
        }
        if (listing.files.isEmpty()) {
            throw new UsageException("there is no input file in " + String.join(", ", paths) + ". Check the path.");
        }
        return listing;
    }

    public List<InputFile> files() {
        return Collections.unmodifiableList(files);
    }

    /** The files and folders that were named or matched. */
    public Stream<Path> roots() {
        return Stream.concat(rootFolders.stream(), rootFiles.stream().map(InputFile::path));
    }

    private void add(String typed) throws IOException {
        Path path = storage.resolve(typed);
        FileSystem system = storage.fileSystem(path);
        FileStatus status;
        try {
            status = system.getFileStatus(path);
        } catch (FileNotFoundException e) {
            if (!WILDCARD.matcher(typed).find() || !addMatches(system, path)) {
                throw new UsageException("no file or folder matches " + typed + ". Check the path.", e);
            }
            return;
        }
        if (status.isDirectory()) {
            rootFolders.add(path);
            walk(system, InputFile.baseOf(status.getPath()), List.of(new Folder(status.getPath(), "", null)));
        } else {
            InputFile file = InputFile.of(status);
            rootFiles.add(file);
            files.add(file);
            checkNotInTable(system, List.of(status.getPath().getParent()), List.of(file));
        }
    }

    /**
     * Hadoop's own expansion holds about a kilobyte for each match, so it gets only the folders, and the last step of
     * the pattern is applied while they are listed. Returns false if nothing matches.
     */
    private boolean addMatches(FileSystem system, Path glob) throws IOException {
        // A glob's input folder is the part before its first wildcard.
        Path fixed = glob.getParent();
        while (WILDCARD.matcher(fixed.toUri().getPath()).find()) {
            fixed = fixed.getParent();
        }
        int depth =
                InputFile.baseOf(new Path(null, null, fixed.toUri().getPath())).length();
        List<Folder> parents = new ArrayList<>();
        // Braces may hold slashes, and are multiplied out first.
        for (String pattern : GlobExpander.expand(glob.toUri().getPath())) {
            Path one = system.makeQualified(new Path(null, null, pattern));
            PathFilter wanted = new GlobFilter(one.getName());
            FileStatus[] found = system.globStatus(one.getParent());
            for (FileStatus parent : found == null ? new FileStatus[0] : found) {
                if (parent.isDirectory()) {
                    String text =
                            StringUtils.appendIfMissing(parent.getPath().toUri().getPath(), "/");
                    parents.add(new Folder(parent.getPath(), text.substring(depth), wanted));
                }
            }
        }
        return walk(system, InputFile.baseOf(fixed), parents) > 0;
    }

    /** Lists the folders and all below them, those of one depth at once. Returns how many of their entries were wanted. */
    private long walk(FileSystem system, String base, List<Folder> tops) throws IOException {
        List<InputFile> found = new ArrayList<>();
        long matched = 0;
        for (List<Folder> level = tops; !level.isEmpty(); ) {
            List<Entries> listed = Parallel.map(level, folder -> list(system, base, folder));
            List<Folder> below = new ArrayList<>();
            for (int i = 0; i < level.size(); i++) {
                Entries entries = listed.get(i);
                found.addAll(entries.files);
                below.addAll(entries.folders);
                skipped.addAll(entries.notices);
                matched += entries.matched;
                if (level.get(i).wanted != null) {
                    rootFiles.addAll(entries.files);
                    entries.folders.forEach(folder -> rootFolders.add(folder.path));
                }
            }
            level = below;
        }
        found.sort(Comparator.comparing(InputFile::name));
        for (int i = 0; i < found.size(); i++) {
            // Alternatives in braces can match one file twice.
            if (i == 0 || !found.get(i).name().equals(found.get(i - 1).name())) {
                files.add(found.get(i));
            }
        }
        checkNotInTable(system, tops.stream().map(Folder::path).toList(), found);
        return matched;
    }

    private void checkNotInTable(FileSystem system, List<Path> folders, List<InputFile> found) throws IOException {
        if (found.stream().map(file -> FilenameUtils.getName(file.name())).anyMatch(ManagedFolders::mayBelongToTable)) {
            managed.checkFrom(system, folders);
        }
    }

    private static Entries list(FileSystem system, String base, Folder folder) throws IOException {
        List<InputFile> files = new ArrayList<>();
        List<Folder> folders = new ArrayList<>();
        List<String> notices = new ArrayList<>();
        int matched = 0;
        Path manifest = null;
        for (RemoteIterator<FileStatus> entries = system.listStatusIterator(folder.path); entries.hasNext(); ) {
            FileStatus entry = entries.next();
            if (folder.wanted != null && !folder.wanted.accept(entry.getPath())) {
                continue;
            }
            matched++;
            ManagedFolders.checkEntry(system, entry);
            String own = entry.getPath().getName();
            if (FileNames.isBookkeeping(own)) {
                manifest = own.equals(FolderNames.MANIFEST) && entry.isFile() ? entry.getPath() : manifest;
                continue;
            }
            String name = folder.prefix + own;
            String reason = FileNames.reasonToSkip(own, entry.isDirectory());
            if (reason != null) {
                notices.add("Skipped " + Storage.display(entry.getPath()) + ": " + reason);
            } else if (entry.isDirectory()) {
                folders.add(new Folder(entry.getPath(), name + "/", null));
            } else {
                files.add(new InputFile(base, name, name, entry.getLen(), entry.getModificationTime()));
            }
        }
        if (manifest != null && folder.wanted == null) {
            ManagedFolders.checkParts(
                    system, manifest, files.stream().map(file -> file.name().substring(folder.prefix.length())));
        }
        return new Entries(files, folders, notices, matched);
    }
}
