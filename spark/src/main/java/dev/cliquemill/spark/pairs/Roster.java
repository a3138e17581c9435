package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.folder.Staging;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.io.fs.TextLines;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.engine.Reuse;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/** The hashes of what a library run has compared, in text files beside its results. Executors write and read them. */
final class Roster {
    static final String QUERY = "Q ";
    static final String TARGET = "T ";

    private static final Pattern FILES = Pattern.compile("_compared(-\\d+)?\\.txt\\.gz");

    private static final long LINES_PER_FILE = 1 << 16;
    private static final int BUFFER_BYTES = 1 << 16;

    private Roster() {}

    /** Writes a line for each usable structure. Without {@code queries}, the library was compared with itself. */
    static List<StagedFile> write(@Nullable Library queries, Library library, Staging staging) {
        JavaRDD<String> lines = library.hashes().map(hash -> TARGET + hash);
        long count = library.usableCount();
        if (queries != null) {
            lines = lines.union(queries.hashes().map(hash -> QUERY + hash));
            count += queries.usableCount();
        }
        return Tasks.collect(lines.coalesce((int) (count / LINES_PER_FILE + 1))
                .mapPartitionsWithIndex(
                        (partition, some) -> List.of(staging.write(name(partition), file -> write(some, file)))
                                .iterator(),
                        false));
    }

    static JavaRDD<String> read(Reuse reuse) {
        List<InputFile> files = reuse.folder().files().stream()
                .filter(file -> FILES.matcher(file.name()).matches())
                .toList();
        Storage storage = reuse.session().storage();
        return Tasks.of(reuse.session().spark(), files, files.size())
                .flatMap(file -> Cursor.<String>iterate(
                        () -> {
                            TextLines lines = TextLines.open(file, storage, InputLimits.DEFAULTS);
                            return Cursor.closing(lines, () -> lines.next() ? lines.text() : null);
                        },
                        thrown -> {
                            throw new UsageException(
                                    RecordError.of(file.source(), thrown).message() + " Run without `reuse`.");
                        }));
    }

    private static String name(int partition) {
        return "_compared" + (partition == 0 ? "" : "-" + partition) + ".txt.gz";
    }

    private static long write(Iterator<String> lines, OutputStream file) throws IOException {
        long count = 0;
        try (OutputStream out = new BufferedOutputStream(new HexGzip(file), BUFFER_BYTES)) {
            for (; lines.hasNext(); count++) {
                out.write(lines.next().getBytes(StandardCharsets.ISO_8859_1));
                out.write('\n');
            }
        }
        return count;
    }

    /** Hashes have no repeats to look for. */
    private static final class HexGzip extends GZIPOutputStream {
        HexGzip(OutputStream out) throws IOException {
            super(out, BUFFER_BYTES);
            def.setStrategy(Deflater.HUFFMAN_ONLY);
        }
    }
}
