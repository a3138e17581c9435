package dev.cliquemill.io.graph;

import dev.cliquemill.io.GraphFormat;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.codec.PackedList;
import dev.cliquemill.io.fs.GroupPartitioner;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.Resources;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.io.table.TableSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** The graphs in a list of files, of any mix of formats. The driver holds a few packed bytes per file and no graph. */
public final class GraphFiles implements GraphSource {
    /** Up to this many files, looking at them from the driver is faster than starting a job. */
    private static final int FEW_FILES = 16;

    private static final int MOST_FILES_PER_TASK = 5_000;
    private static final long MOST_BYTES_PER_TASK = 128L << 20;

    /** Opening a file costs about as much as reading this much of it. */
    private static final long BYTES_PER_OPEN = 16 << 10;

    private static final int TASKS_PER_CORE = 8;

    /** A file of lines is shared by stripes up to this part of a split, and is spooled above it. */
    private static final int STRIPED_PARTS_OF_SPLIT = 8;

    /** The stripes of one split together read at most this much, or the split eight times. */
    private static final long MOST_STRIPED_BYTES = 1L << 30;

    private final JavaSparkContext spark;
    private final Resources resources;
    private final List<Iterable<FileScan>> scans;
    private final @Nullable LineSpool spool;
    private final GraphSplitReader reader;
    private final List<InputFile> edgeTables = new ArrayList<>();
    private long graphs;
    private long cost;

    /** Finds each file's format, unless one is given, and its columns. */
    public GraphFiles(
            JavaSparkContext spark,
            List<InputFile> files,
            GraphHints hints,
            Storage storage,
            InputLimits limits,
            Resources resources,
            Consumer<String> notices)
            throws IOException {
        this.spark = spark;
        this.resources = resources;
        this.scans = scan(spark, files, hints, resources.splitBytes() / STRIPED_PARTS_OF_SPLIT, storage, limits);
        Set<StructField> columns = new LinkedHashSet<>();
        Set<String> said = new LinkedHashSet<>();
        List<GraphSplit> large = new ArrayList<>();
        for (Iterable<FileScan> some : scans) {
            for (FileScan scan : some) {
                columns.addAll(scan.columns());
                said.addAll(scan.notices());
                scan.splits().stream().filter(GraphSplit::isSpooled).forEach(large::add);
                scan.splits().forEach(this::count);
            }
        }
        said.forEach(notices);
        this.spool = large.isEmpty() ? null : new LineSpool(spark, large, storage, limits, resources);
        for (FileScan scan : spool == null ? List.<FileScan>of() : spool.scans()) {
            columns.addAll(scan.columns());
            for (GraphSplit split : scan.splits()) {
                if (split.error() == null) {
                    graphs += split.graphs();
                } else {
                    scans.add(List.of(FileScan.unreadable(split.file(), split.error())));
                    count(split);
                }
            }
        }
        this.reader = new GraphSplitReader(hints, storage, limits, passThrough(columns, files));
    }

    /** Reads all records on the calling thread, without a Spark job. */
    public static List<GraphRecord> readHere(
            List<InputFile> files, @Nullable GraphFormat format, Storage storage, InputLimits limits) {
        GraphHints hints = new GraphHints(format, null, null);
        List<FileScan> scans = files.stream()
                .map(file -> FileScan.of(file, hints, Long.MAX_VALUE, storage, limits))
                .toList();
        Set<StructField> columns = new LinkedHashSet<>();
        scans.forEach(scan -> columns.addAll(scan.columns()));
        GraphSplitReader reader = new GraphSplitReader(hints, storage, limits, passThrough(columns, files));
        List<GraphRecord> records = new ArrayList<>();
        List<EdgeTables.Chunk> chunks = new ArrayList<>();
        for (GraphSplit split :
                scans.stream().flatMap(scan -> scan.splits().stream()).toList()) {
            if (split.isEdgeTable()) {
                TableSource.file(split.file(), new EdgeTables.Rows(split.file()), storage, limits)
                        .forEachRemaining(chunks::add);
            } else {
                reader.read(split).forEachRemaining(records::add);
            }
        }
        new EdgeTables(limits, reader.passThrough()).regroup(chunks).forEachRemaining(records::add);
        return records;
    }

    /** How many tasks should share this many bytes of graphs. */
    static int tasksFor(long bytes, int cores) {
        long even = Math.min((long) TASKS_PER_CORE * cores, Math.max(cores, bytes >> 20));
        return (int) Math.max(even, bytes / MOST_BYTES_PER_TASK);
    }

    @Override
    public PassThrough passThrough() {
        return reader.passThrough();
    }

    @Override
    public long size() {
        return edgeTables.isEmpty() ? graphs : -1;
    }

    @Override
    public JavaRDD<GraphRecord> records() {
        JavaRDD<GraphRecord> all = Tasks.of(spark, tasks()).flatMap(reader::read);
        if (spool != null) {
            all = all.union(spool.records(reader));
        }
        return edgeTables.isEmpty() ? all : all.union(edgeTableRecords());
    }

    /** The graphs of the edge tables, whose rows are brought together by a shuffle. */
    private JavaRDD<GraphRecord> edgeTableRecords() {
        EdgeTables tables = new EdgeTables(reader.limits(), reader.passThrough());
        int tasks = (int) Math.max(
                2L * resources.cores(),
                edgeTables.stream().mapToLong(InputFile::length).sum() / MOST_BYTES_PER_TASK);
        return TableSource.files(
                        spark,
                        edgeTables,
                        EdgeTables.Rows::new,
                        reader.storage(),
                        reader.limits(),
                        resources.splitBytes())
                .mapToPair(
                        chunk -> new Tuple2<>(GroupPartitioner.key(chunk.key(), chunk.position()), Codec.pack(chunk)))
                .repartitionAndSortWithinPartitions(new GroupPartitioner(tasks))
                .mapPartitions(sorted ->
                        tables.graphs(Iterators.map(sorted, one -> Codec.unpack(one._2(), EdgeTables.Chunk.class))));
    }

    private static List<Iterable<FileScan>> scan(
            JavaSparkContext spark,
            List<InputFile> files,
            GraphHints hints,
            long mostCounted,
            Storage storage,
            InputLimits limits) {
        if (files.size() <= FEW_FILES) {
            return new ArrayList<>(List.of(files.stream()
                    .map(file -> FileScan.of(file, hints, mostCounted, storage, limits))
                    .toList()));
        }
        spark.setJobDescription("Recognize the formats of " + files.size() + " files");
        int tasks = Math.max(2 * spark.defaultParallelism(), files.size() / MOST_FILES_PER_TASK);
        return new ArrayList<>(Tasks.collectPacked(Tasks.of(spark, files, Math.min(files.size(), tasks))
                .map(file -> FileScan.of(file, hints, mostCounted, storage, limits))));
    }

    private static PassThrough passThrough(Set<StructField> columns, List<InputFile> files) {
        files.forEach(file -> columns.addAll(PassThrough.partitionColumns(file.partitions())));
        return PassThrough.of(columns);
    }

    private void count(GraphSplit split) {
        if (split.isEdgeTable()) {
            edgeTables.add(split.file());
        } else if (!split.isSpooled()) {
            graphs += split.graphs();
            cost += cost(split);
        }
    }

    /** The splits that are read where they lie, as tasks of about equal cost. */
    private List<PackedList<GraphSplit>> tasks() {
        long perTask = Math.min(MOST_BYTES_PER_TASK, cost / ((long) TASKS_PER_CORE * resources.cores()) + 1);
        List<PackedList<GraphSplit>> tasks = new ArrayList<>();
        List<GraphSplit> task = new ArrayList<>();
        long filled = 0;
        Iterator<GraphSplit> splits = Iterators.flatMap(
                Iterators.flatMap(scans.iterator(), Iterable::iterator),
                scan -> scan.splits().iterator());
        while (splits.hasNext()) {
            GraphSplit split = splits.next();
            int stripes = split.isEdgeTable() || split.isSpooled() ? 0 : stripes(split);
            for (int stripe = 0; stripe < stripes; stripe++) {
                if (filled + cost(split) > perTask && !task.isEmpty()) {
                    tasks.add(PackedList.of(task.iterator()));
                    task.clear();
                    filled = 0;
                }
                task.add(split.withStripe(stripe, stripes));
                filled += cost(split);
            }
        }
        tasks.add(PackedList.of(task.iterator()));
        return tasks;
    }

    /** Each stripe reads the whole split, so there are only as many as it takes to keep the cores even. */
    private int stripes(GraphSplit split) {
        long even = Math.round((double) resources.cores() * (double) cost(split) / (double) cost + 0.25);
        long affordable = Math.max(8, MOST_STRIPED_BYTES / cost(split));
        return (int) Math.min(Math.max(1, even), Math.min(affordable, split.graphs()));
    }

    private static long cost(GraphSplit split) {
        return BYTES_PER_OPEN + split.bytes();
    }
}
