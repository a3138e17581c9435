package dev.cliquemill.spark.engine;

import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.ContentHash;
import dev.cliquemill.io.fs.MemoryPool;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.search.Checkpoint;
import java.io.IOException;
import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.collections4.map.LRUMap;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/**
 * A round of too few problems to fill the cores, in three stages: a task for each problem cuts it into parts, the parts
 * run for a slice, and a task for each problem puts them together again, so that the next round's parts all know the
 * best clique. A part holds only its share of the search. The graph is stored once, and each executor reads it once.
 * Nothing passes through the driver.
 *
 * <p>Of the {@code tasks} parts, number {@code n} belongs to problem {@code n % problems}.
 */
record SplitRound(PartitionRun round, int problems, int tasks) implements Serializable {
    /** Where a graph is stored, and the hash of those bytes. */
    record Stored(String file, String hash) {}

    /** A part on its way to a task. {@code share} is a packed checkpoint. */
    @SuppressWarnings("ArrayRecordComponent")
    record Share(Stored graph, byte[] share, ItemLimits itemLimits, long slice) {}

    /** What is left of a part, on the way back. */
    @SuppressWarnings("ArrayRecordComponent")
    record Rest(byte[] share, SearchCost cost) {}

    /** Which of a segment's deferred problems is meant. */
    private record JournalPosition(Segment segment, long index) {}

    private static final int MOST_CACHED_GRAPHS = 32;
    private static final Map<String, SoftReference<Divisible>> GRAPHS = new LRUMap<>(MOST_CACHED_GRAPHS);

    /** {@code holders} are the segments with the problems, which must be {@link Divisible}. */
    List<Segment> run(JavaSparkContext spark, List<Segment> holders) {
        List<JournalPosition> places = holders.stream()
                .flatMap(segment ->
                        LongStream.range(0, segment.deferred()).mapToObj(index -> new JournalPosition(segment, index)))
                .toList();
        Broadcast<byte[]> shared = spark.broadcast(Codec.pack(places));
        try {
            return Tasks.collect(Tasks.of(
                            spark, IntStream.range(0, problems).boxed().toList(), problems)
                    .flatMapToPair(problem -> cut(problem, load(shared, problem)))
                    .partitionBy(new HashPartitioner(tasks))
                    .mapValues(this::attempt)
                    .repartitionAndSortWithinPartitions(new HashPartitioner(problems))
                    .values()
                    .mapPartitionsWithIndex(
                            (problem, rests) -> merge(problem, rests, shared).iterator(), true));
        } finally {
            shared.unpersist();
        }
    }

    private DeferredProblem load(Broadcast<byte[]> places, int problem) throws IOException {
        JournalPosition place =
                (JournalPosition) Codec.unpack(places.value(), List.class).get(problem);
        Iterator<byte[]> deferred = round.journal().deferred(place.segment);
        for (long i = 0; i < place.index; i++) {
            deferred.next();
        }
        return Journal.decode(deferred.next());
    }

    private Iterator<Tuple2<Integer, byte[]>> cut(int problem, DeferredProblem deferred) throws IOException {
        Divisible whole = (Divisible) deferred.problem();
        byte[] bare = Codec.pack(whole.at(null));
        Stored graph = new Stored(
                round.journal().share(round.round(), bare),
                new ContentHash().add(bare).finish());
        List<Checkpoint> shares = whole.split((tasks - problem + problems - 1) / problems);
        ItemLimits left = round.itemLimits().minus(deferred.spent());
        List<Tuple2<Integer, byte[]>> parts = new ArrayList<>();
        for (int i = 0; i < shares.size(); i++) {
            long slice = whole.at(shares.get(i))
                    .slice(round.slice(), deferred.spent().nodes() / shares.size() + 1);
            Share part = new Share(graph, Codec.pack(shares.get(i)), left.share(i, shares.size()), slice);
            parts.add(new Tuple2<>(i * problems + problem, Codec.pack(part)));
        }
        MemoryPool.release();
        return parts.iterator();
    }

    private byte[] attempt(byte[] packed) throws IOException {
        Share part = Codec.unpack(packed, Share.class);
        Divisible problem = graph(part.graph).at(Codec.unpack(part.share, Checkpoint.class));
        MemoryPool.keep(problem.memory());
        Attempt attempt = problem.attempt(part.itemLimits.options(part.slice));
        MemoryPool.release();
        Worker.checkNotCanceled(attempt.outcome());
        return Codec.pack(new Rest(Codec.pack(((Divisible) attempt.rest()).progress()), attempt.cost()));
    }

    private Divisible graph(Stored stored) throws IOException {
        synchronized (GRAPHS) {
            SoftReference<Divisible> cached = GRAPHS.get(stored.hash);
            Divisible graph = cached == null ? null : cached.get();
            if (graph == null) {
                graph = Codec.read(round.journal().open(stored.file), Divisible.class);
                GRAPHS.put(stored.hash, new SoftReference<>(graph));
            }
            return graph;
        }
    }

    private List<Segment> merge(int problem, Iterator<byte[]> packed, Broadcast<byte[]> places) throws IOException {
        List<Rest> rests = new ArrayList<>();
        packed.forEachRemaining(bytes -> rests.add(Codec.unpack(bytes, Rest.class)));
        DeferredProblem before = load(places, problem);
        Divisible whole = (Divisible) before.problem();
        // Each share repeats the order of the vertices, so only one at a time is unpacked.
        Checkpoint merged = whole.progress().merge(new AbstractList<>() {
            @Override
            public Checkpoint get(int index) {
                return Codec.unpack(rests.get(index).share, Checkpoint.class);
            }

            @Override
            public int size() {
                return rests.size();
            }
        });
        DeferredProblem after = new DeferredProblem(
                whole.at(merged), rests.stream().map(Rest::cost).reduce(before.spent(), SearchCost::then));
        // An attempt of no nodes tells whether the problem is finished, out of allowance, or deferred again.
        return round.run(
                problem, List.<WorkItem>of(worker -> worker.proceed(after, 0)).iterator());
    }
}
