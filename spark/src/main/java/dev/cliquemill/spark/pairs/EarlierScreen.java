package dev.cliquemill.spark.pairs;

import dev.cliquemill.Status;
import dev.cliquemill.io.codec.Codec;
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
import dev.cliquemill.spark.engine.WorkItem;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * What an earlier library run has settled. Its misses have no rows, so it keeps a roster of what it compared: two
 * structures on the roster are a miss unless there is a row for them.
 */
final class EarlierScreen {
    private static final String ROSTER = "_compared.txt.gz";
    private static final String QUERY = "Q ";
    private static final String TARGET = "T ";

    private final Lookup sides;
    private final JavaRDD<PairResult> carried;

    EarlierScreen(
            Reuse reuse, PairMatcher<?> matcher, Lookup current, boolean symmetric, boolean topOnly, int partitions) {
        JavaRDD<String> roster = readRoster(reuse);
        JavaRDD<PairResult> rows = reuse.rows()
                .map(row -> PairResult.of(row, matcher))
                .filter(row -> row.queryId() != null && row.targetId() != null);
        JavaPairRDD<String, String> targets = known(current.targets(), TARGET, roster);
        JavaPairRDD<String, String> queries = symmetric ? targets : known(current.queries(), QUERY, roster);
        if (topOnly) {
            // Only the top K hits were stored. If one of them has left the library, the next best is unknown, so the
            // query is screened again.
            queries = queries.subtractByKey(rows.mapToPair(row -> new Tuple2<>(row.targetId(), row.queryId()))
                    .subtractByKey(targets)
                    .mapToPair(Tuple2::swap));
            targets = symmetric ? queries : targets;
        }
        this.carried = among(among(rows, targets, false), queries, true)
                .mapToPair(row -> new Tuple2<>(row.queryId() + '\0' + row.targetId(), Codec.pack(row)))
                .repartitionAndSortWithinPartitions(new HashPartitioner(partitions))
                .map(sorted -> Codec.unpack(sorted._2(), PairResult.class));
        ParsedStructures library = marked(current.targets(), targets);
        this.sides = new Lookup(symmetric ? library : marked(current.queries(), queries), library);
    }

    /** Writes a line for each usable structure. The driver holds one partition's hashes at a time. */
    static StagedFile writeRoster(Lookup sides, boolean symmetric, Staging staging) throws IOException {
        JavaRDD<String> targets = sides.targets().usable().map(structure -> TARGET + structure.hash());
        JavaRDD<String> lines = symmetric
                ? targets
                : targets.union(sides.queries().usable().map(structure -> QUERY + structure.hash()));
        return staging.write(ROSTER, file -> {
            long count = 0;
            try (Writer out = new OutputStreamWriter(new GZIPOutputStream(file), StandardCharsets.US_ASCII)) {
                for (Iterator<String> rest = lines.toLocalIterator(); rest.hasNext(); count++) {
                    out.write(rest.next() + "\n");
                }
            }
            return count;
        });
    }

    /** The current structures, with those marked as known that need no comparing with each other. */
    Lookup sides() {
        return sides;
    }

    /** The hits among known structures. */
    JavaRDD<WorkItem> hits() {
        return carried.filter(row -> row.statistics().status() == Status.OPTIMAL)
                .map(row -> worker -> worker.emitExtra(row));
    }

    /** The pairs of known structures that have to be compared again. */
    JavaRDD<PairResult> unfinished() {
        return carried.filter(row -> row.statistics().status() != Status.OPTIMAL);
    }

    private static JavaRDD<String> readRoster(Reuse reuse) {
        List<InputFile> files = reuse.folder().files().stream()
                .filter(file -> file.name().equals(ROSTER))
                .toList();
        Storage storage = reuse.session().storage();
        return Tasks.of(reuse.session().spark(), files, 1)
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

    /** The ids of the structures that are on the roster, as keys. */
    private static JavaPairRDD<String, String> known(ParsedStructures structures, String side, JavaRDD<String> roster) {
        return structures
                .usable()
                .mapToPair(structure -> new Tuple2<>(side + structure.hash(), structure.id()))
                .join(roster.mapToPair(line -> new Tuple2<>(line, "")))
                .mapToPair(Tuple2::_2);
    }

    private static JavaRDD<PairResult> among(
            JavaRDD<PairResult> rows, JavaPairRDD<String, String> ids, boolean byQuery) {
        return rows.mapToPair(row -> new Tuple2<>(byQuery ? row.queryId() : row.targetId(), Codec.pack(row)))
                .join(ids)
                .map(joined -> Codec.unpack(joined._2()._1(), PairResult.class));
    }

    private static ParsedStructures marked(ParsedStructures structures, JavaPairRDD<String, String> known) {
        return new ParsedStructures(structures
                .withoutErrors()
                .byId()
                .leftOuterJoin(known)
                .mapValues(joined -> joined._2().isPresent()
                        ? Codec.pack(
                                Codec.unpack(joined._1(), ParsedStructure.class).asKnown())
                        : joined._1()));
    }
}
