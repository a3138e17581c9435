package dev.cliquemill.io.table;

import dev.cliquemill.io.fs.ByteRange;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.MemoryPool;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.io.fs.TextLines;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Cuts large table files into splits. Line numbers and the ids of unnamed records depend on all that comes before, so
 * tasks first count each range, and that also shows whether the file can be read in parts at all. One that cannot, or
 * that is damaged, is left whole, and so gives the same records however large it is.
 */
final class TableSplits {
    /** What a range holds. */
    private record Count(boolean splittable, long lines, long records) implements Serializable {}

    private static final Count NOT_SPLITTABLE = new Count(false, 0, 0);

    private TableSplits() {}

    static <T> List<TableSplit> of(
            JavaSparkContext spark,
            List<InputFile> files,
            TableSource.ReaderForFile<T> readers,
            Storage storage,
            InputLimits limits,
            long splitBytes) {
        List<TableSplit> ranges = files.stream()
                .flatMap(file -> ByteRange.cut(file.length(), splitBytes).stream()
                        .map(range -> new TableSplit(file, range, 0, 0)))
                .toList();
        Iterator<Count> counts = Tasks.collect(Tasks.of(spark, ranges, ranges.size())
                        .map(split -> count(split, readers.of(split.file()), storage, limits)))
                .iterator();
        List<TableSplit> splits = new ArrayList<>();
        for (InputFile file : files) {
            List<TableSplit> own = new ArrayList<>();
            boolean splittable = true;
            long lines = 0;
            long records = 0;
            for (ByteRange range : ByteRange.cut(file.length(), splitBytes)) {
                Count count = counts.next();
                splittable &= count.splittable;
                own.add(new TableSplit(file, range, lines, records));
                lines += count.lines;
                records += count.records;
            }
            splits.addAll(splittable ? own : List.of(TableSplit.whole(file)));
        }
        return splits;
    }

    private static <T> Count count(TableSplit split, TableReader<T> reader, Storage storage, InputLimits limits) {
        try {
            if (!TextLines.isSplittable(split.file(), storage)) {
                return NOT_SPLITTABLE;
            }
            TableSplit.Opened<T> opened = split.open(reader, storage, limits);
            try (Cursor<T> records = opened.records()) {
                long count = 0;
                for (T record = records.next(); record != null; record = records.next(), count++) {
                    MemoryPool.release();
                    if (reader.spoilsFile(record)) {
                        return NOT_SPLITTABLE;
                    }
                }
                return new Count(true, opened.lines().getAsLong(), count);
            }
        } catch (IOException | RuntimeException e) {
            // This throws on a failure of the storage. A fault of the content is met again, and reported then.
            RecordError unused = RecordError.of(split.file().source(), e);
            return NOT_SPLITTABLE;
        }
    }
}
