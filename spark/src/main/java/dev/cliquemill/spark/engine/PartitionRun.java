package dev.cliquemill.spark.engine;

import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.spark.util.LongAccumulator;

/**
 * One task of a round: skips what the journal already has of its partition, and commits the rest as it goes.
 *
 * @param started when the run began
 */
record PartitionRun(
        Journal journal, int round, ItemLimits itemLimits, long slice, Instant started, LongAccumulator progress)
        implements Serializable {
    private static final Duration SHORTEST_INTERVAL = Duration.ofSeconds(10);
    private static final Duration LONGEST_INTERVAL = Duration.ofMinutes(15);
    private static final long LARGEST_SEGMENT = 16 << 20;

    /** A quarter of the run so far: a crash costs no more than that, and a day's run makes a hundred files a core. */
    static Duration commitInterval(Duration running) {
        return ObjectUtils.max(SHORTEST_INTERVAL, ObjectUtils.min(LONGEST_INTERVAL, running.dividedBy(4)));
    }

    List<Segment> run(int partition, Iterator<? extends WorkItem> work) throws IOException {
        List<Segment> chain = journal.chain(round, partition);
        chain.forEach(segment -> progress.add(segment.finished()));
        if (!chain.isEmpty() && chain.get(chain.size() - 1).last()) {
            return chain;
        }
        long position = chain.isEmpty() ? 0 : chain.get(chain.size() - 1).end();
        for (long i = 0; i < position; i++) {
            if (!work.hasNext()) {
                throw new LostWorkException("the journal has more items than the input. Run the command again.");
            }
            work.next();
        }
        for (boolean last = false; !last; ) {
            Journal.Writer writer = journal.new Writer(round, partition, position);
            Worker worker = new Worker(itemLimits, slice, writer::add, writer::add, items -> {
                writer.countFinished(items);
                progress.add(items);
            });
            long due = System.nanoTime()
                    + commitInterval(Duration.between(started, Instant.now())).toNanos();
            for (boolean full = false; !full && work.hasNext(); position++) {
                work.next().run(worker);
                full = writer.bytes() >= LARGEST_SEGMENT || System.nanoTime() - due >= 0;
            }
            last = !work.hasNext();
            chain.add(writer.commit(position, last, worker));
        }
        return chain;
    }
}
