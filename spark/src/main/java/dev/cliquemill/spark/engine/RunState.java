package dev.cliquemill.spark.engine;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cliquemill.RunSettings;
import dev.cliquemill.io.folder.Json;
import dev.cliquemill.io.folder.Manifest;
import dev.cliquemill.io.folder.OutputFolder;
import dev.cliquemill.io.fs.Cleanup;
import dev.cliquemill.io.fs.Resources;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * The head of an unfinished run's journal: all that decides which task does which work.
 *
 * @param id names the folder of the run's segments, which a stray task of another run therefore cannot add to
 * @param replaces when the results in the output folder were finished, if the run reuses any
 * @param copies the copies that the run reads in place of its databases and catalog tables
 */
record RunState(
        int formatVersion,
        String productVersion,
        String id,
        Resources resources,
        String command,
        Map<String, String> options,
        String inputHash,
        String replaces,
        Map<String, InputCopies.Copy> copies) {
    private static final int FORMAT_VERSION = 4;
    private static final String STAMPS = "inputs.gz";

    static @Nullable RunState read(OutputFolder output) throws IOException {
        JsonNode json = Json.read(output.fileSystem(), output.journalHead());
        return json.isObject() ? Json.convert(json, RunState.class) : null;
    }

    /** Discards any earlier journal and begins a new one. */
    static RunState begin(OutputFolder output, Request request, RunContext context) throws IOException {
        output.deleteJournal();
        RunState state = new RunState(
                FORMAT_VERSION,
                BuildInfo.version(),
                UUID.randomUUID().toString(),
                context.resources(),
                request.command(),
                request.options(),
                request.stamps().hash(),
                replaced(output, request),
                Objects.requireNonNull(context.copies()).all());
        try (Cleanup unlessBegun = new Cleanup(output::deleteJournal)) {
            context.session().storage().createFolder(state.segments(output));
            request.stamps().write(output.fileSystem(), new Path(output.journal(), STAMPS));
            Json.write(output.fileSystem(), output.journalHead(), state);
            unlessBegun.cancel();
        }
        return state;
    }

    Path segments(OutputFolder output) {
        return new Path(output.journal(), id);
    }

    /** Whether this release wrote the state. Of another's, only the versions can be relied on. */
    boolean isCurrent() {
        return formatVersion == FORMAT_VERSION && productVersion.equals(BuildInfo.version());
    }

    /** Why the run cannot be continued for this request, in words. */
    Optional<String> obstacle(Request now, OutputFolder output) throws IOException {
        if (!isCurrent()) {
            return Optional.of("it was started by cliquemill " + productVersion);
        }
        Optional<String> difference = now.differenceFrom(command, options);
        if (difference.isPresent()) {
            return difference;
        }
        if (!inputHash.equals(now.stamps().hash())) {
            return Optional.of(now.stamps().differenceFrom(output.fileSystem(), new Path(output.journal(), STAMPS)));
        }
        return replaces.equals(replaced(output, now))
                ? Optional.empty()
                : Optional.of("the earlier results there have changed");
    }

    private static String replaced(OutputFolder output, Request request) {
        Manifest previous = output.previous();
        return previous == null || !request.options().containsKey(RunSettings.REUSE.name())
                ? ""
                : previous.times().finished();
    }
}
