package dev.cliquemill.spark.engine;

import dev.cliquemill.Status;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.fs.GroupPartitioner;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.MemoryPool;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.row.Result;
import dev.cliquemill.spark.row.Statistics;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** An earlier run whose finished rows can stand in for solving. */
public final class Reuse {
    /** Work for one item, which a row with the same content hash settles. */
    public interface Item extends WorkItem {
        String contentHash();

        /** The earlier answer under this item's own name. */
        Result adopt(Result earlier);
    }

    private final Session session;
    private final ResultsFolder folder;

    private Reuse(Session session, ResultsFolder folder) {
        this.session = session;
        this.folder = folder;
    }

    /** Returns null, with a notice, if the earlier run's options would have given other answers. It must be a run of the command. */
    public static @Nullable Reuse of(ResultsFolder folder, String command, Request request, Session session) {
        String name = Storage.display(folder.path());
        if (!folder.manifest().command().equals(command)) {
            throw new UsageException(name + " was written by "
                    + folder.manifest().command() + ". Give `reuse` the results of " + command + ".");
        }
        Optional<String> difference =
                request.decisiveDifference(folder.manifest().options());
        difference.ifPresent(text -> session.messages().say("Nothing is reused from " + name + ": " + text + "."));
        return difference.isPresent() ? null : new Reuse(session, folder);
    }

    public ResultsFolder folder() {
        return folder;
    }

    /** Some columns of the earlier run. */
    public JavaRDD<Row> rows(StructType columns) {
        return session.rows(folder, columns);
    }

    public Session session() {
        return session;
    }

    /** Replaces each item that has a finished earlier row by that row. This shuffles the items once. */
    public JavaRDD<WorkItem> apply(JavaRDD<Item> items, Function<Row, Result> read) {
        // An earlier row has nothing behind its hash, so it is sorted just before the items with that hash.
        JavaPairRDD<String, byte[]> earlier = session.rows(folder)
                .filter(row -> Status.of(row.getAs(Statistics.STATUS)).isFinished()
                        && !row.isNullAt(row.fieldIndex(Statistics.CONTENT_HASH)))
                .mapToPair(row -> new Tuple2<>(
                        GroupPartitioner.key(row.getAs(Statistics.CONTENT_HASH), ""), Codec.pack(read.call(row))));
        return earlier.union(JavaPairRDD.fromJavaRDD(items.mapPartitionsWithIndex(Reuse::keyed, false)))
                .repartitionAndSortWithinPartitions(new GroupPartitioner(items.getNumPartitions()))
                .mapPartitions(Reuse::merge);
    }

    /** Items of one hash keep their order, which the journal counts on. */
    private static Iterator<Tuple2<String, byte[]>> keyed(Integer partition, Iterator<Item> items) {
        HexFormat hex = HexFormat.of();
        long[] position = {0};
        return Iterators.map(items, item -> {
            String order = hex.toHexDigits(partition) + hex.toHexDigits(position[0]++);
            byte[] packed = Codec.pack(item);
            // The shuffle may wait for memory that another task has, so the pool is left first.
            MemoryPool.release();
            return new Tuple2<>(GroupPartitioner.key(item.contentHash(), order), packed);
        });
    }

    private static Iterator<WorkItem> merge(Iterator<Tuple2<String, byte[]>> sorted) {
        Map<String, Result> latest = new HashMap<>();
        return Iterators.flatMap(sorted, entry -> {
            String hash = GroupPartitioner.group(entry._1());
            Object value = Codec.unpack(entry._2(), Object.class);
            if (value instanceof Item item) {
                Result earlier = latest.get(hash);
                return List.<WorkItem>of(earlier == null ? item : worker -> worker.carryOver(item.adopt(earlier)))
                        .iterator();
            }
            latest.clear();
            latest.put(hash, (Result) value);
            return Collections.emptyIterator();
        });
    }
}
