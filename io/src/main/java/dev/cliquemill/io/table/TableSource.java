package dev.cliquemill.io.table;

import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.MemoryPool;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.io.table.TableReader.Place;
import java.io.IOException;
import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Reads records on the executors, from each kind of place. Whatever is wrong with the content becomes a record. */
public final class TableSource {
    private static final int TASKS_PER_CORE = 4;
    private static final int MOST_FILES_PER_TASK = 5_000;

    /** With more stripes, reading the file so often would cost more than they gain. */
    private static final int MOST_STRIPES = 16;

    private static final long FEWEST_STRIPE_BYTES = 64 << 10;

    /** Every {@code count}th record of a split, from the one at {@code first} on. */
    private record Stripe(TableSplit split, int first, int count) {
        <T> Iterator<T> of(Iterator<T> records) {
            long[] position = {0};
            return count == 1
                    ? records
                    : Iterators.flatMap(
                            records,
                            record -> position[0]++ % count == first
                                    ? List.of(record).iterator()
                                    : Collections.emptyIterator());
        }
    }

    private TableSource() {}

    /** The reader to read each file with. */
    public interface ReaderForFile<T> extends Serializable {
        TableReader<T> of(InputFile file);
    }

    /** Files of more than {@code splitBytes} are counted at once, by a job, and then read by several tasks each. */
    public static <T> JavaRDD<T> files(
            JavaSparkContext spark,
            List<InputFile> files,
            ReaderForFile<T> readers,
            Storage storage,
            InputLimits limits,
            long splitBytes) {
        return files(spark, files, readers, storage, limits, splitBytes, 1);
    }

    /**
     * The same for a caller that does more with a record than reading it takes. A file or split that is more than a core's
     * share of the input is read by several tasks, each of which keeps a stripe of its records.
     */
    public static <T> JavaRDD<T> files(
            JavaSparkContext spark,
            List<InputFile> files,
            ReaderForFile<T> readers,
            Storage storage,
            InputLimits limits,
            long splitBytes,
            int cores) {
        List<InputFile> small =
                files.stream().filter(file -> file.length() <= splitBytes).toList();
        List<InputFile> large =
                files.stream().filter(file -> file.length() > splitBytes).toList();
        long bytes = small.stream().mapToLong(InputFile::length).sum();
        long tasks = Math.max(
                (long) TASKS_PER_CORE * spark.defaultParallelism(),
                Math.max(bytes / splitBytes, small.size() / MOST_FILES_PER_TASK));
        double share = Math.max(
                FEWEST_STRIPE_BYTES,
                (double) files.stream().mapToLong(InputFile::length).sum() / cores);
        List<Stripe> wholes = stripes(small.stream().map(TableSplit::whole), share);
        JavaRDD<Stripe> stripes = Tasks.of(spark, wholes, (int) Math.min(wholes.size(), tasks));
        if (!large.isEmpty()) {
            List<Stripe> parts =
                    stripes(TableSplits.of(spark, large, readers, storage, limits, splitBytes).stream(), share);
            stripes = small.isEmpty()
                    ? Tasks.of(spark, parts, parts.size())
                    : stripes.union(Tasks.of(spark, parts, parts.size()));
        }
        return stripes.flatMap(
                stripe -> stripe.of(read(stripe.split, readers.of(stripe.split.file()), storage, limits)));
    }

    private static List<Stripe> stripes(Stream<TableSplit> splits, double share) {
        return splits.flatMap(split -> {
                    long bytes = Math.min(split.range().end(), split.file().length())
                            - split.range().start();
                    int count = (int) Math.max(1, Math.min(MOST_STRIPES, Math.round((double) bytes / share)));
                    return IntStream.range(0, count).mapToObj(first -> new Stripe(split, first, count));
                })
                .toList();
    }

    /** One file, on the calling thread. */
    public static <T> Iterator<T> file(InputFile file, TableReader<T> reader, Storage storage, InputLimits limits) {
        return read(TableSplit.whole(file), reader, storage, limits);
    }

    public static <T> JavaRDD<T> dataset(Dataset<Row> rows, String name, TableReader<T> reader) {
        StructType schema = rows.schema();
        return rows.toJavaRDD()
                .mapPartitionsWithIndex(
                        (partition, part) -> {
                            Place place = new Place(name + "/" + partition, name + " partition " + partition);
                            // A failure of the Dataset is no fault of a record, so only the reader's are caught.
                            return Cursor.iterate(() -> reader.read(TableCursor.of(schema, part), place), thrown -> {
                                if (thrown instanceof RuntimeException failure) {
                                    throw failure;
                                }
                                return reader.unreadable(place, RecordError.of(name, thrown));
                            });
                        },
                        false);
    }

    /** What the reader makes of a row of nulls, which shows the columns without running the Dataset. Null if it refuses them. */
    public static <T> @Nullable T blankRecord(StructType schema, TableReader<T> reader) {
        TableCursor table = TableCursor.of(
                schema, List.of(RowFactory.create(new Object[schema.size()])).iterator());
        try (Cursor<T> records = reader.read(table, new Place("", ""))) {
            return records.next();
        } catch (IOException reportedWhenItIsRead) {
            return null;
        }
    }

    public static <T> JavaRDD<T> jdbc(JavaSparkContext spark, JdbcQuery query, TableReader<T> reader) {
        Place place = new Place("row", query.name());
        return Tasks.of(spark, List.of(query), 1)
                .flatMap(one -> iterate(
                        () -> {
                            TableCursor table = one.open();
                            return Cursor.over(table.rows(), () -> reader.read(table, place));
                        },
                        reader,
                        place));
    }

    private static <T> Iterator<T> iterate(Cursor.Opener<T> opener, TableReader<T> reader, Place place) {
        return Cursor.iterate(opener, thrown -> reader.unreadable(place, RecordError.of(place.source(), thrown)));
    }

    private static <T> Iterator<T> read(TableSplit split, TableReader<T> reader, Storage storage, InputLimits limits) {
        Iterator<T> records = iterate(() -> split.open(reader, storage, limits).records(), reader, split.place());
        // Records go into a shuffle, which may wait for memory that another task has, so the pool is left first.
        return Iterators.map(records, record -> {
            MemoryPool.release();
            return record;
        });
    }
}
