package dev.cliquemill.io.graph;

import dev.cliquemill.io.GraphFormat;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.codec.PackedList;
import dev.cliquemill.io.fs.ByteRange;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.MemoryPool;
import dev.cliquemill.io.fs.Parallel;
import dev.cliquemill.io.fs.Resources;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.io.fs.TextLines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Large files with a graph on each line, each read once.
 *
 * <p>No graph can be given out before the whole file is known: its source has its line number, and its row has the
 * columns of all lines. So tasks read a part of a file each, and write its lines into a shuffle, in blocks and with JSON edges
 * already packed. Each adds a {@link LineCensus}, which goes to a partition of its own for the driver to fetch. The
 * graphs then come from the shuffle's files, spread evenly even if the file is compressed and was read by one task.
 */
final class LineSpool {
    private static final long SMALLEST_SPLIT = 1 << 20;
    private static final long LARGEST_BLOCK = 1 << 20;
    private static final int BLOCKS_PER_TASK = 8;

    /** The block number of a part's census. */
    private static final int CENSUS = -1;

    /** A range of a file, or all of one that cannot be split. */
    private record FileRange(int index, InputFile file, GraphFormat format, ByteRange range) {}

    /** Where a part's lines lie in their file, whose split is null if the file is refused. */
    private record Position(@Nullable GraphSplit split, long linesBefore, long graphsBefore) {}

    private final JavaPairRDD<Long, byte[]> blocks;
    private final List<Position> positions = new ArrayList<>();
    private final List<FileScan> scans = new ArrayList<>();

    /** Reads the files, by a job. */
    LineSpool(JavaSparkContext spark, List<GraphSplit> files, Storage storage, InputLimits limits, Resources resources)
            throws IOException {
        long bytes = files.stream().mapToLong(GraphSplit::bytes).sum();
        long splitBytes = Math.min(resources.splitBytes(), Math.max(SMALLEST_SPLIT, bytes / resources.cores() + 1));
        List<Boolean> splittable = Parallel.map(files, split -> TextLines.isSplittable(split.file(), storage));
        List<List<FileRange>> byFile = new ArrayList<>();
        List<FileRange> parts = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            InputFile file = files.get(i).file();
            int first = parts.size();
            for (ByteRange range :
                    splittable.get(i) ? ByteRange.cut(file.length(), splitBytes) : List.of(ByteRange.ALL)) {
                parts.add(new FileRange(
                        parts.size(), file, Objects.requireNonNull(files.get(i).format()), range));
            }
            byFile.add(List.copyOf(parts.subList(first, parts.size())));
        }
        int tasks = GraphFiles.tasksFor(bytes, resources.cores());
        long blockBytes = Math.min(LARGEST_BLOCK, bytes / tasks / BLOCKS_PER_TASK + 1);
        spark.setJobDescription("Read " + files.size() + " large files of graphs");
        this.blocks = Tasks.of(spark, parts, parts.size())
                .flatMapToPair(part -> blocks(part, blockBytes, storage, limits))
                .repartitionAndSortWithinPartitions(new InTurn(tasks));
        Iterator<byte[]> censuses =
                blocks.values().collectPartitions(new int[] {tasks})[0].iterator();
        for (List<FileRange> own : byFile) {
            place(own, censuses);
        }
    }

    /** The files' columns and counts. Their splits that have a fault are not among {@link #records}. */
    List<FileScan> scans() {
        return scans;
    }

    JavaRDD<GraphRecord> records(GraphSplitReader reader) {
        Broadcast<byte[]> shared = JavaSparkContext.fromSparkContext(blocks.context())
                .broadcast(PackedList.of(positions.iterator()).bytes());
        return blocks.filter(block -> block._1().intValue() != CENSUS).mapPartitions(own -> {
            List<Position> all = new ArrayList<>();
            new PackedList<Position>(shared.value()).forEach(all::add);
            return Iterators.flatMap(own, block -> read(block._2(), all.get((int) (block._1() >> 32)), reader));
        });
    }

    private void place(List<FileRange> parts, Iterator<byte[]> censuses) {
        LineCensus whole = new LineCensus();
        List<Position> starts = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            starts.add(new Position(null, whole.lines(), whole.graphs()));
            whole.add(Codec.unpack(censuses.next(), LineCensus.class));
        }
        FileScan scan = whole.scan(parts.get(0).file, parts.get(0).format);
        GraphSplit split = scan.splits().get(0);
        starts.forEach(start -> positions.add(
                new Position(split.error() == null ? split : null, start.linesBefore, start.graphsBefore)));
        scans.add(scan);
    }

    private static Iterator<GraphRecord> read(byte[] block, Position position, GraphSplitReader reader) {
        GraphSplit split = position.split;
        if (split == null) {
            return Collections.emptyIterator();
        }
        Origin whole = reader.origin(split.file());
        return Iterators.map(new PackedList<GraphLine>(block).iterator(), line -> {
            MemoryPool.release();
            return line.after(position.linesBefore, position.graphsBefore)
                    .read(split, whole, reader.passThrough(), reader.limits());
        });
    }

    private static Iterator<Tuple2<Long, byte[]>> blocks(
            FileRange part, long blockBytes, Storage storage, InputLimits limits) {
        // Blocks turns every fault of the content into its census.
        return Cursor.iterate(() -> new Blocks(part, blockBytes, storage, limits), ExceptionUtils::rethrow);
    }

    /** A part's blocks and then its census, keyed by the part's index in the high half and their own in the low. */
    private static final class Blocks implements Cursor<Tuple2<Long, byte[]>> {
        private final FileRange part;
        private final long blockBytes;
        private final InputLimits limits;
        private final LineCensus census = new LineCensus();
        private @Nullable TextLines text;
        private @Nullable Cursor<GraphLine> lines;
        private int count;
        private boolean ended;

        Blocks(FileRange part, long blockBytes, Storage storage, InputLimits limits) {
            this.part = part;
            this.blockBytes = blockBytes;
            this.limits = limits;
            try {
                text = part.range.equals(ByteRange.ALL)
                        ? TextLines.open(part.file, storage, limits)
                        : TextLines.open(part.file, part.range, 0, storage, limits);
                lines = GraphLine.all(text);
            } catch (IOException | RuntimeException e) {
                census.endWith(part.file, e);
            }
        }

        @Override
        public @Nullable Tuple2<Long, byte[]> next() {
            List<GraphLine> block = new ArrayList<>();
            try {
                for (long bytes = 0; lines != null && bytes < blockBytes; ) {
                    GraphLine line = lines.next();
                    if (line == null) {
                        census.endAfter(Objects.requireNonNull(text).linesInRange());
                        lines = null;
                    } else {
                        bytes += line.text().length() + 1;
                        line = part.format == GraphFormat.JSONL ? JsonGraphReader.withPackedEdges(line, limits) : line;
                        census.add(line, part.format);
                        block.add(line);
                    }
                }
            } catch (IOException | RuntimeException e) {
                census.endWith(part.file, e);
                lines = null;
            }
            if (!block.isEmpty()) {
                return keyed(count++, PackedList.of(block.iterator()).bytes());
            }
            boolean first = !ended;
            ended = true;
            return first ? keyed(CENSUS, Codec.pack(census)) : null;
        }

        @Override
        public void close() throws IOException {
            IOUtils.close(text);
        }

        /** The shuffle may wait for memory that another task has, so the pool is left first. */
        private Tuple2<Long, byte[]> keyed(int block, byte[] bytes) {
            MemoryPool.release();
            return new Tuple2<>((long) part.index << 32 | Integer.toUnsignedLong(block), bytes);
        }
    }

    /** Deals blocks to the tasks in turn, and gives the censuses one partition more. */
    private static final class InTurn extends Partitioner {
        private static final long serialVersionUID = 1;

        private final int tasks;

        InTurn(int tasks) {
            this.tasks = tasks;
        }

        @Override
        public int numPartitions() {
            return tasks + 1;
        }

        @Override
        public int getPartition(Object key) {
            long both = (Long) key;
            // Each part starts at another task, so that parts of few blocks do not all use the same ones.
            return (int) both == CENSUS ? tasks : Math.floorMod((both >> 32) * 1_000_003 + (int) both, tasks);
        }
    }
}
