package dev.cliquemill.spark.operation;

import dev.cliquemill.RunSettings;
import dev.cliquemill.io.folder.Manifest;
import dev.cliquemill.io.folder.OutputFolder;
import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.spark.engine.Cache;
import dev.cliquemill.spark.engine.Counters;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.InputCopies;
import dev.cliquemill.spark.engine.ItemLimits;
import dev.cliquemill.spark.engine.Pipeline;
import dev.cliquemill.spark.engine.Plan;
import dev.cliquemill.spark.engine.Request;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.Session;
import dev.cliquemill.spark.engine.Stamps;
import dev.cliquemill.spark.input.RunInput;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One run of a search to its results folder, and to the folders that are exported from that. */
final class FolderRun {
    private final Workload workload;
    private final Values values;
    private final Host host;
    private final String output;
    private @Nullable Reuse earlier;
    private @Nullable Plan plan;

    FolderRun(Workload workload, Values values, Host host) {
        this.workload = workload;
        this.values = values;
        this.host = host;
        this.output = values.get(RunSettings.OUTPUT);
    }

    Completion run() throws IOException {
        boolean mayExist = values.get(RunSettings.OVERWRITE) || values.get(RunSettings.RESUME);
        try (Claims claims = new Claims(workload.inputs(), mayExist, host.storage())) {
            OutputFolder folder = claims.claim(output, OutputFolder.Content.RESULTS);
            Map<OutputFolder, Workload.Export> exports = new LinkedHashMap<>();
            for (Workload.Export export : workload.exports()) {
                exports.put(claims.claim(export.folder(), OutputFolder.Content.GRAPHS), export);
            }
            return summarize(publish(folder, exports, claims));
        }
    }

    private Pipeline.Published publish(OutputFolder folder, Map<OutputFolder, Workload.Export> exports, Claims claims)
            throws IOException {
        String reuse = values.find(RunSettings.REUSE);
        boolean reusesOutput = reuse != null && host.storage().resolve(reuse).equals(folder.path());
        ResultsFolder old = null;
        if (reusesOutput && folder.previous() == null) {
            host.messages().say("There are no earlier results in " + output + ", so nothing is reused.");
        } else if (reuse != null) {
            old = ResultsFolder.open(reuse, host.storage());
        }
        Session session = claims.start(host);
        Instant started = Instant.now();
        Request request = workload.request();
        earlier = old == null ? null : workload.reuse(old, session);
        try (InputCopies copies = new InputCopies(folder, session);
                Cache.InMemory cache = new Cache.InMemory()) {
            RunContext context = new RunContext(session, session.resources(), copies, cache);
            for (RunInput input : workload.inputs()) {
                request = request.withStamps(input.prepare(context, copies));
            }
            // The output's own files change with every run, and would keep a finished one from being recognized.
            request = request.withStamps(old == null || reusesOutput ? Stamps.NONE : Stamps.of("", old.files()));
            boolean overwrite = values.get(RunSettings.OVERWRITE);
            Pipeline.Existing existing =
                    new Pipeline.Existing(values.get(RunSettings.RESUME), overwrite, reusesOutput && overwrite);
            Pipeline.Published published =
                    new Pipeline(context, folder, request, started).run(this::plan, ItemLimits.of(values), existing);
            for (Map.Entry<OutputFolder, Workload.Export> export : exports.entrySet()) {
                export(export.getValue(), export.getKey(), context, request, started);
            }
            return published;
        }
    }

    private void export(
            Workload.Export export, OutputFolder folder, RunContext context, Request request, Instant started)
            throws IOException {
        context.session().spark().setJobDescription("Export to " + export.folder());
        folder.publish(staging -> {
            List<StagedFile> files =
                    export.writer().write(ResultsFolder.open(output, host.storage()), this::plan, context, staging);
            return new OutputFolder.Written(request.manifest(started, Map.of()), files);
        });
    }

    /** A run that turns out to be finished needs no plan, unless an export does. */
    private Plan plan(RunContext context) throws IOException {
        if (plan == null) {
            plan = workload.plan(context, earlier);
        }
        return plan;
    }

    private Completion summarize(Pipeline.Published published) {
        Manifest manifest = published.manifest();
        manifest.layouts().forEach(host.messages()::say);
        published.examples().forEach((name, example) -> {
            long count = manifest.totals().getOrDefault(name, manifest.counts().getOrDefault(name, 0L));
            host.messages().say(Counters.finding(name, count, example));
        });
        String counts = manifest.counts().entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> String.format(Locale.ROOT, "%,d %s", count.getValue(), count.getKey()))
                .collect(Collectors.joining(", "));
        long reused = manifest.totals().getOrDefault("reused", 0L);
        String text = String.format(
                Locale.ROOT,
                "Done in %.1f s: %s%s. Results are in %s.",
                manifest.times().seconds(),
                counts.isEmpty() ? "nothing to solve" : counts,
                reused == 0 ? "" : String.format(Locale.ROOT, " (%,d reused)", reused),
                output);
        return new Completion(
                text,
                manifest.counts(),
                Map.copyOf(manifest.totals()),
                Pipeline.hasUsableInput(manifest)
                        ? null
                        : "no input could be read. The rows in " + output + " say why.");
    }
}
