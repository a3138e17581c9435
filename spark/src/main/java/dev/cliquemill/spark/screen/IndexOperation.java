package dev.cliquemill.spark.screen;

import dev.cliquemill.Index;
import dev.cliquemill.Setting;
import dev.cliquemill.chem.parse.MoleculeParser;
import dev.cliquemill.io.chem.IndexRecords;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.folder.Json;
import dev.cliquemill.io.folder.Manifest;
import dev.cliquemill.io.folder.OutputFolder;
import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.folder.Staging;
import dev.cliquemill.io.fs.FolderNames;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.io.table.TableOptions;
import dev.cliquemill.spark.engine.Cache;
import dev.cliquemill.spark.engine.Counters;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.InputCopies;
import dev.cliquemill.spark.engine.Messages;
import dev.cliquemill.spark.engine.Request;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.Session;
import dev.cliquemill.spark.input.TableInput;
import dev.cliquemill.spark.operation.Claims;
import dev.cliquemill.spark.operation.Completion;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.SettingGroups;
import dev.cliquemill.spark.row.Statistics;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Runs {@link Index}. */
public final class IndexOperation implements Operation {
    private static final String INDEXED = "indexed";
    private static final String REUSED = "reused";

    @Override
    public Manual manual() {
        return new Manual(
                "index",
                "Parse a library of compounds once, for screening it again and again.",
                List.of(
                        "--library examples/drugs.smi --output drugs-index",
                        "--library vendor.csv.gz --reuse vendor-index --output vendor-index --overwrite"));
    }

    @Override
    public List<Setting<?, ?>> settings() {
        return Operation.join(
                SettingGroups.COMPOUNDS, SettingGroups.OUTPUT, List.of(Index.REUSE), SettingGroups.LIMITS);
    }

    @Override
    public Completion write(Values values, Host host) throws IOException {
        TableInput<StructureRecord> library = CompoundInput.open(TableOptions::withOtherColumns, values, host);
        String output = values.get(Index.OUTPUT);
        try (Claims claims = new Claims(List.of(library), values.get(Index.OVERWRITE), host.storage())) {
            OutputFolder folder = claims.claim(output, OutputFolder.Content.INDEX);
            ResultsFolder earlier = earlier(values.find(Index.REUSE), folder, host);
            Map<String, Long> totals = index(
                            library, earlier, Request.of(values, library.names()), claims.start(host), folder)
                    .totals();
            long reused = totals.getOrDefault(REUSED, 0L);
            String text = String.format(Locale.ROOT, "Indexed %,d compounds", totals.get(INDEXED))
                    + (reused == 0 ? "" : String.format(Locale.ROOT, " (%,d reused)", reused));
            return Completion.of(text + " into " + output + ".", totals);
        }
    }

    /** The index to take molecules from, if there is one. */
    private static @Nullable ResultsFolder earlier(@Nullable String reuse, OutputFolder output, Host host)
            throws IOException {
        if (reuse == null) {
            return null;
        }
        if (output.previous() == null && host.storage().resolve(reuse).equals(output.path())) {
            host.messages().say("There is no earlier index in " + reuse + ", so nothing is reused.");
            return null;
        }
        ResultsFolder earlier = ResultsFolder.open(reuse, host.storage());
        UsageException.require(
                earlier.manifest().content() == OutputFolder.Content.INDEX,
                reuse + " was written by " + earlier.manifest().command() + ". Give `reuse` an index.");
        if (IndexSummary.readIfCurrent(earlier.path(), host.storage()) == null) {
            host.messages().say("Nothing is reused from " + reuse + ": its compounds were read by another release.");
            return null;
        }
        return earlier;
    }

    private static Manifest index(
            TableInput<StructureRecord> library,
            @Nullable ResultsFolder earlier,
            Request request,
            Session session,
            OutputFolder folder)
            throws IOException {
        Instant started = Instant.now();
        try (InputCopies copies = new InputCopies(folder, session);
                Cache.InMemory cache = new Cache.InMemory()) {
            RunContext context = new RunContext(session, session.resources(), copies, cache);
            Request stamped = request.withStamps(library.prepare(context, copies));
            session.spark().setJobDescription("Parse the library");
            JavaRDD<StructureRecord> records = library.read(context);
            JavaRDD<IndexRow> rows = IndexRows.sortBySize(cache.keep(IndexRows.parse(
                    records,
                    earlier == null ? session.spark().emptyRDD() : session.rows(earlier),
                    Math.max(2 * context.cores(), records.getNumPartitions()))));
            session.spark().setJobDescription("Write the index");
            return folder.publish(staging -> write(rows, stamped, started, context, staging));
        }
    }

    private static OutputFolder.Written write(
            JavaRDD<IndexRow> rows, Request request, Instant started, RunContext context, Staging staging)
            throws IOException {
        Messages messages = context.session().messages();
        Counters counters = Counters.on(context.session().spark());
        List<StagedFile> files =
                new ArrayList<>(staging.writeParquet(rows.map(row -> counted(row, counters)), IndexRow.SCHEMA));
        Map<String, Long> totals = counters.value();
        List<String> layouts = context.tables().layouts().lines().stream()
                .map(messages.spelling()::of)
                .toList();
        layouts.forEach(messages::say);
        counters.findings().forEach(messages::say);
        UsageException.require(totals.containsKey(INDEXED), "no compound could be read, so nothing was written.");
        List<IndexSummary.IndexPart> parts = Tasks.collect(rows.mapPartitions(IndexOperation::summarize));
        IndexSummary summary = new IndexSummary(
                IndexRecords.VERSION,
                MoleculeParser.VERSION,
                IntStream.range(0, parts.size())
                        .mapToObj(i -> parts.get(i).named(files.get(i).name()))
                        .toList());
        files.add(staging.write(FolderNames.INDEX, out -> {
            Json.write(out, summary);
            return 1;
        }));
        return new OutputFolder.Written(request.manifest(started, layouts, Map.of(), totals, 0), files);
    }

    private static Iterator<IndexSummary.IndexPart> summarize(Iterator<IndexRow> rows) {
        IndexSummary.IndexPart part = IndexSummary.IndexPart.EMPTY;
        while (rows.hasNext()) {
            part = part.with(rows.next());
        }
        return List.of(part).iterator();
    }

    private static Row counted(IndexRow row, Counters counters) {
        RecordError error = row.error();
        if (error != null) {
            counters.report(Statistics.of(error).status().toString(), 1, error.message());
        } else {
            counters.count(INDEXED, 1);
            counters.count(REUSED, row.reused() ? 1 : 0);
        }
        return row.toRow();
    }
}
