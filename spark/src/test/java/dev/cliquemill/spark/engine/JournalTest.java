package dev.cliquemill.spark.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.spark.pairs.PairResult;
import dev.cliquemill.spark.row.Statistics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private static final ItemLimits UNLIMITED = new ItemLimits(Long.MAX_VALUE, Long.MAX_VALUE);

    @TempDir
    Path folder;

    @Test
    void overlappingAndTornSegmentsOfEarlierAttemptsGiveEachItemOnce() throws IOException {
        Journal journal = new Journal(new org.apache.hadoop.fs.Path(folder.toUri()), new Storage(new Configuration()));
        commit(journal, 0, 3);
        commit(journal, 0, 5);
        commit(journal, 3, 6);
        commit(journal, 5, 6);
        Path torn = folder.resolve(commit(journal, 6, 9).file());
        byte[] whole = Files.readAllBytes(torn);
        Files.write(torn, Arrays.copyOf(whole, whole.length - 1));

        List<Integer> solved = new ArrayList<>();
        List<WorkItem> work = IntStream.range(0, 10)
                .<WorkItem>mapToObj(item -> worker -> {
                    solved.add(item);
                    worker.emit(row(item));
                })
                .toList();
        List<Segment> chain = new PartitionRun(journal, 0, UNLIMITED, 1, Instant.now(), new LongAccumulator())
                .run(0, work.iterator());

        List<String> ids = new ArrayList<>();
        for (Segment segment : chain) {
            journal.rows(segment).forEachRemaining(row -> ids.add(row.keys().get(0)));
        }
        assertThat(solved).containsExactly(6, 7, 8, 9);
        assertThat(String.join("", ids)).isEqualTo("0123456789");
    }

    @Test
    void aDaysRunMakesAboutAHundredFilesForEachCore() {
        int files = 0;
        for (Duration running = Duration.ZERO; running.toHours() < 24; files++) {
            Duration interval = PartitionRun.commitInterval(running);
            assertThat(interval).isBetween(Duration.ofSeconds(10), Duration.ofMinutes(15));
            running = running.plus(interval);
        }
        assertThat(files).isLessThan(120);
    }

    private static Segment commit(Journal journal, int from, int to) throws IOException {
        Journal.Writer writer = journal.new Writer(0, 0, from);
        Worker worker = new Worker(UNLIMITED, 1, writer::add, writer::add, writer::countFinished);
        IntStream.range(from, to).forEach(item -> worker.emit(row(item)));
        return writer.commit(to, false, worker);
    }

    private static PairResult row(int item) {
        return new PairResult(
                "" + item, null, Statistics.of(RecordError.invalid("here", "why")), new PairResult.None(0));
    }
}
