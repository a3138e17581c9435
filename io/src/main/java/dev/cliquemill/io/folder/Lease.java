package dev.cliquemill.io.folder;

import dev.cliquemill.io.fs.Cleanup;
import dev.cliquemill.io.fs.ContentHash;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.UsageException;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Keeps a second run out of an output folder, with no atomic operation and no shared clock.
 *
 * <p>A run writes a file of its own and then looks for others, so of two runs at least one sees the other. It rewrites
 * its file as it goes. A file that stays the same for {@link #SILENCE} belongs to a dead run and is deleted; a run that
 * was only asleep finds its file gone and publishes nothing.
 */
final class Lease implements Closeable {
    private static final String PREFIX = "lease-";
    private static final Duration BEAT = Duration.ofSeconds(1);
    private static final Duration SILENCE = Duration.ofSeconds(20);
    private static final int TRIES = 3;

    /** The leases that this process still holds. Any other with its id is one that it failed to delete. */
    private static final Set<String> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final FileSystem system;
    private final Path file;
    private final String machine = machine();
    private final Timer timer = new Timer("cliquemill-lease", true);
    private boolean closed;

    private Lease(FileSystem system, Path folder) {
        this.system = system;
        this.file = new Path(
                folder, PREFIX + machine + "-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID());
        HELD_HERE.add(file.getName());
    }

    private void start() throws IOException {
        write();
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        beat();
                    }
                },
                BEAT.toMillis(),
                BEAT.toMillis());
    }

    static Lease acquire(FileSystem system, Path folder) throws IOException {
        for (int tries = 1; ; tries++) {
            Lease lease = new Lease(system, folder);
            try (Cleanup unlessWon = new Cleanup(lease)) {
                lease.start();
                if (lease.outlivesRivals()) {
                    unlessWon.cancel();
                    return lease;
                }
            }
            if (tries == TRIES) {
                throw new UsageException("another run is writing to " + Storage.display(folder.getParent())
                        + ". Wait for it, or choose another `output`.");
            }
            // Two runs that start together both step back, for different times.
            sleep(ThreadLocalRandom.current().nextLong(BEAT.toMillis()));
        }
    }

    /** Fails if another run has taken the folder over. */
    synchronized void check() throws IOException {
        if (!system.exists(file)) {
            throw new IOException("another run has taken over "
                    + Storage.display(file.getParent().getParent()));
        }
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        timer.cancel();
        HELD_HERE.remove(file.getName());
        system.delete(file, false);
    }

    private boolean outlivesRivals() throws IOException {
        List<Path> rivals = Arrays.stream(system.listStatus(file.getParent()))
                .map(FileStatus::getPath)
                .filter(path ->
                        path.getName().startsWith(PREFIX) && !path.getName().equals(file.getName()))
                .toList();
        for (Path rival : rivals) {
            if (!isAbandoned(rival) && isBeating(rival)) {
                return false;
            }
            system.delete(rival, false);
        }
        return true;
    }

    private boolean isAbandoned(Path rival) {
        String[] parts = rival.getName().split("-", -1);
        if (parts.length < 3 || !parts[1].equals(machine)) {
            return false;
        }
        long process = Long.parseLong(parts[2]);
        return process == ProcessHandle.current().pid()
                ? !HELD_HERE.contains(rival.getName())
                : ProcessHandle.of(process).isEmpty();
    }

    private boolean isBeating(Path rival) throws IOException {
        try {
            byte[] first = read(rival);
            for (long waited = 0; waited < SILENCE.toMillis(); waited += BEAT.toMillis() / 4) {
                sleep(BEAT.toMillis() / 4);
                if (!Arrays.equals(first, read(rival))) {
                    return true;
                }
            }
            return false;
        } catch (FileNotFoundException e) {
            return false;
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            // S3 and HDFS fail a read of a file that is replaced meanwhile.
            return true;
        }
    }

    private byte[] read(Path path) throws IOException {
        try (InputStream in = system.open(path)) {
            return in.readAllBytes();
        }
    }

    private synchronized void beat() {
        try {
            if (!closed && system.exists(file)) {
                write();
            }
        } catch (IOException | RuntimeException e) {
            // A missed beat does no harm by itself, and check() finds out if the lease was lost.
        }
    }

    private void write() throws IOException {
        try (OutputStream out = system.create(file, true)) {
            out.write(UUID.randomUUID().toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Equal only for processes that can see each other's ids: those of one boot and one Linux namespace. */
    private static String machine() {
        try {
            return new ContentHash()
                    .add(Files.readString(java.nio.file.Path.of("/proc/sys/kernel/random/boot_id")))
                    .add(Files.readSymbolicLink(java.nio.file.Path.of("/proc/self/ns/pid"))
                            .toString())
                    .finish();
        } catch (IOException e) {
            return UUID.randomUUID().toString().replace("-", "");
        }
    }

    private static void sleep(long millis) throws InterruptedIOException {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for the output folder");
        }
    }
}
