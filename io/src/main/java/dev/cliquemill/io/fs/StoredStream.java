package dev.cliquemill.io.fs;

import java.io.EOFException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;

/** A listed file's raw bytes. A file that is gone, forbidden or changed says nothing about the records it should hold. */
public final class StoredStream extends RawStream {
    private static final long SECOND = 1000;

    private final InputFile file;
    private final FileSystem system;
    private final Path path;
    private final FSDataInputStream in;
    private long position;
    private boolean closed;

    private StoredStream(InputFile file, Storage storage) throws IOException {
        this.file = file;
        this.path = file.path();
        this.system = storage.fileSystem(path);
        if (file.length() == 0 && system instanceof LocalFiles local && isPipe(local.pathToFile(path))) {
            throw new UsageException(
                    file.source() + " is a pipe or a device, which cannot be read twice. Save its content in a file.");
        }
        this.in = system.open(path);
    }

    static StoredStream open(InputFile file, Storage storage) {
        try {
            StoredStream stream = new StoredStream(file, storage);
            // A check before opening could pass just before the file is replaced.
            if (!stream.isAsListed()) {
                stream.in.close();
                throw new ChangedInputException(file);
            }
            return stream;
        } catch (FileNotFoundException | AccessDeniedException | AccessControlException e) {
            throw new StorageException(
                    file.source() + " was listed, but is gone or forbidden where the task runs (" + e.getMessage()
                            + "). Leave the input alone during a run, and keep it where all machines can read it.");
        } catch (IOException e) {
            throw new StorageException(file.source(), e);
        }
    }

    @Override
    public long position() {
        return position;
    }

    public void seek(long target) throws EOFException {
        try {
            in.seek(target);
            position = target;
        } catch (EOFException e) {
            throw e;
        } catch (IOException e) {
            throw new StorageException(file.source(), e);
        }
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        int count;
        try {
            count = in.read(into, offset, length);
        } catch (IOException e) {
            throw new StorageException(file.source(), e);
        }
        position += Math.max(count, 0);
        // HDFS lists a file that is still being written with the length of its finished blocks.
        if (count < 0 ? position < file.length() : position > file.length()) {
            throw new ChangedInputException(file);
        }
        return count;
    }

    /** Looks at the file again, in case it was written to while it was read. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            in.close();
            if (!isAsListed()) {
                throw new ChangedInputException(file);
            }
        } catch (IOException e) {
            throw new StorageException(file.source(), e);
        }
    }

    private boolean isAsListed() throws IOException {
        FileStatus now = system.getFileStatus(path);
        long time = now.getModificationTime();
        // Some object stores give a listing milliseconds, and a single look-up whole seconds.
        boolean coarse = time % SECOND == 0 || file.modified() % SECOND == 0;
        return now.getLen() == file.length() && Math.abs(time - file.modified()) < (coarse ? SECOND : 1);
    }

    private static boolean isPipe(File local) {
        return local.exists() && !local.isFile();
    }
}
