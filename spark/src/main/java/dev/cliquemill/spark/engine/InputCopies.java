package dev.cliquemill.spark.engine;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.folder.OutputFolder;
import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.folder.Staging;
import dev.cliquemill.io.fs.ContentHash;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.Tasks;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;

/**
 * Copies of the inputs that promise no order of their rows: queries and catalog tables. Spark computes a lost partition
 * again, and a resumed run goes by positions, so each is read once, and all further work is on its copy.
 */
public final class InputCopies implements Closeable {
    private static final int FILE_BYTES = 16 << 20;

    /** The files of one copy, in their order, in a folder of the output's. */
    record Copy(String folder, List<StagedFile> files) {}

    /** One file, and the sum of its records' hashes. */
    private record CopyFile(StagedFile file, long sum) {}

    private final OutputFolder output;
    private final Session session;
    private final Map<String, Copy> copies = new TreeMap<>();

    public InputCopies(OutputFolder output, Session session) {
        this.output = output;
        this.session = session;
    }

    /**
     * Copies the records, and returns their stamp, which is the same in any order.
     *
     * @param content what matters of a record, without its position
     */
    public <T> Stamps take(String input, JavaRDD<T> records, Function<T, String> content) throws IOException {
        Staging staging = output.newInputCopy();
        session.spark().setJobDescription("Copy " + input);
        List<CopyFile> parts = Tasks.collect(
                records.mapPartitions(some -> write(some, content, staging).iterator()));
        List<StagedFile> files = parts.stream().map(CopyFile::file).toList();
        staging.verify(files);
        copies.put(input, new Copy(staging.folder().getName(), files));
        return Stamps.of(
                input, Long.toHexString(parts.stream().mapToLong(CopyFile::sum).sum()));
    }

    public <T> JavaRDD<T> read(String input, Class<T> type) {
        Copy copy = Objects.requireNonNull(copies.get(input));
        Staging staging = output.inputCopy(copy.folder);
        return Tasks.of(session.spark(), copy.files, copy.files.size()).flatMap(file -> {
            staging.storage().checkShared(staging.folder().getParent());
            Input in = SealedFile.require(staging.path(file), staging.storage());
            return Iterators.map(LongStream.range(0, file.records()).iterator(), i -> Codec.read(in, type));
        });
    }

    public long size(String input) {
        return Objects.requireNonNull(copies.get(input)).files.stream()
                .mapToLong(StagedFile::records)
                .sum();
    }

    Map<String, Copy> all() {
        return copies;
    }

    /** Goes over to an unfinished run's copies, which have the same rows in the order that its journal counts on. */
    void adopt(Map<String, Copy> earlier) {
        copies.putAll(earlier);
    }

    /** Deletes every copy that no unfinished run needs. */
    @Override
    public void close() throws IOException {
        RunState state = RunState.read(output);
        output.deleteInputCopiesExcept(
                state == null || !state.isCurrent()
                        ? Set.of()
                        : state.copies().values().stream().map(Copy::folder).collect(Collectors.toSet()));
    }

    private static <T> List<CopyFile> write(Iterator<T> records, Function<T, String> content, Staging staging)
            throws Exception {

        List<CopyFile> parts = new ArrayList<>();
        while (records.hasNext()) {
            Output bytes = new Output(1 << 12, -1);
            long count = 0;
            long sum = 0;
            for (; bytes.total() < FILE_BYTES && records.hasNext(); count++) {
                T record = records.next();
                Codec.write(bytes, record);
                sum += Long.parseUnsignedLong(
                        new ContentHash().add(content.call(record)).finish(), 0, 16, 16);
            }
            long written = count;
            StagedFile file = staging.write("", out -> {
                SealedFile.write(out, bytes);
                return written;
            });
            parts.add(new CopyFile(file, sum));
        }
        return parts;
    }
}
