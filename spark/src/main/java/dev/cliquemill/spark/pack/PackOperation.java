package dev.cliquemill.spark.pack;

import dev.cliquemill.Pack;
import dev.cliquemill.Setting;
import dev.cliquemill.io.folder.Manifest;
import dev.cliquemill.io.folder.OutputFolder;
import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.io.graph.CollectionWriter;
import dev.cliquemill.io.graph.GraphRecord;
import dev.cliquemill.io.graph.GraphSource;
import dev.cliquemill.spark.engine.Cache;
import dev.cliquemill.spark.engine.Counters;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.InputCopies;
import dev.cliquemill.spark.engine.Request;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.Session;
import dev.cliquemill.spark.input.GraphInput;
import dev.cliquemill.spark.operation.Claims;
import dev.cliquemill.spark.operation.Completion;
import dev.cliquemill.spark.operation.LazyRows;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.SettingGroups;
import dev.cliquemill.spark.setting.Values;
import dev.cliquemill.spark.solve.SolvePlan;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.Row;

/** Runs {@link Pack}. */
public final class PackOperation implements Operation {
    private static final String PACKED = "packed";

    @Override
    public Manual manual() {
        return new Manual(
                "pack",
                "Rewrite graphs as the compact Parquet collection, for repeated runs.",
                List.of("--input graphs --output packed"));
    }

    @Override
    public List<Setting<?, ?>> settings() {
        return Operation.join(SettingGroups.GRAPHS, SettingGroups.OUTPUT, SettingGroups.LIMITS);
    }

    @Override
    public Completion write(Values values, Host host) throws IOException {
        GraphInput graphs = GraphInput.open(values, CollectionWriter::packingMemory, host);
        String output = values.get(Pack.OUTPUT);
        try (Claims claims = new Claims(List.of(graphs), values.get(Pack.OVERWRITE), host.storage())) {
            OutputFolder folder = claims.claim(output, OutputFolder.Content.GRAPHS);
            Map<String, Long> totals = pack(graphs, Request.of(values, graphs.names()), claims.start(host), folder)
                    .totals();
            return Completion.of(
                    String.format(Locale.ROOT, "Packed %,d graphs into %s.", totals.get(PACKED), output), totals);
        }
    }

    @Override
    public LazyRows rows(Values values, Host host) throws IOException {
        GraphInput graphs = GraphInput.open(values, CollectionWriter::packingMemory, host);
        RunContext context = RunContext.withoutFolder(host.session());
        return new LazyRows(
                CollectionWriter.packedSchema(graphs.source(context).passThrough()),
                () -> graphs.source(context).records().map(CollectionWriter::packedRow));
    }

    private static Manifest pack(GraphInput graphs, Request request, Session session, OutputFolder folder)
            throws IOException {
        Instant started = Instant.now();
        try (InputCopies copies = new InputCopies(folder, session);
                Cache.InMemory cache = new Cache.InMemory()) {
            RunContext context = new RunContext(session, session.resources(), copies, cache);
            Request stamped = request.withStamps(graphs.prepare(context, copies));
            GraphSource source = graphs.source(context);
            Counters counters = Counters.on(session.spark());
            session.spark().setJobDescription("Pack the graphs");
            return folder.publish(staging -> {
                List<StagedFile> files = staging.writeParquet(
                        source.records().map(record -> row(record, counters)),
                        CollectionWriter.packedSchema(source.passThrough()));
                Map<String, Long> totals = counters.value();
                List<String> layouts = counters.layouts().lines().stream()
                        .map(session.messages().spelling()::of)
                        .toList();
                layouts.forEach(session.messages()::say);
                counters.findings().forEach(session.messages()::say);
                UsageException.require(totals.containsKey(PACKED), "no graph could be read, so nothing was written.");
                return new OutputFolder.Written(stamped.manifest(started, layouts, Map.of(), totals, 0), files);
            });
        }
    }

    private static Row row(GraphRecord record, Counters counters) {
        if (record instanceof GraphRecord.Parsed parsed) {
            counters.count(PACKED, 1);
            counters.reportSelfLoops(record.origin().source(), parsed.selfLoops());
            SolvePlan.reportLayout(record.origin(), counters);
        } else {
            counters.report(
                    "unreadable", 1, ((GraphRecord.Unreadable) record).error().message());
        }
        return CollectionWriter.packedRow(record);
    }
}
