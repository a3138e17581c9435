package dev.cliquemill.cli;

import dev.cliquemill.io.GraphFormat;
import dev.cliquemill.io.fs.Heap;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Listing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that reads graphs. */
final class GraphInputOptions {
    @Option(
            names = "--input",
            required = true,
            arity = "1..*",
            paramLabel = "PATH",
            description = "Files, folders or globs, on any Hadoop file system; or one table:NAME.")
    List<String> paths = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "One of ${COMPLETION-CANDIDATES}. Default: recognized by content.")
    @Nullable
    GraphFormat format;

    /** {@code work} is what the command does with each graph. */
    GraphInput open(InputLimits limits, Heap.GraphWork work, Environment environment) throws IOException {
        if (paths.stream().noneMatch(CatalogTable::isMeant)) {
            Listing listing = Listing.of(paths, environment.storage(), environment.console()::say);
            return new GraphInput.InFiles(listing, format, limits, work);
        }
        Subcommand.require(
                paths.size() == 1 && format == null,
                "a table: must be the only --input, and has no --format. Unite tables in a view.");

        return new GraphInput.InTable(paths.get(0), limits, work);
    }
}
