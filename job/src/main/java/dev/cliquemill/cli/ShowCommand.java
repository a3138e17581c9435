package dev.cliquemill.cli;

import dev.cliquemill.Status;
import dev.cliquemill.cli.show.Printer;
import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.UsageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Print a results folder.",
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = Main.HELP_WIDTH,
        footerHeading = Main.EXAMPLES,
        footer = {
            "  cliquemill show results --status timeout,invalid",
            "  cliquemill show results --format csv > results.csv",
            "  cliquemill show hits --sort similarity:desc --limit 100 --format sdf > best.sdf"
        })
final class ShowCommand implements Callable<Integer> {
    private final Environment environment;

    @Parameters(paramLabel = "DIR", description = "The --output folder of a run.")
    String folder = "";

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description =
                    "table (the main columns; the default), csv, json (one object a line), or sdf (the targets, with the rows as data fields).")
    Printer.Format format = Printer.Format.TABLE;

    @Option(
            names = "--limit",
            paramLabel = "N",
            description = "The most rows to print. Default: " + Printer.TABLE_ROWS + " as a table, otherwise all.")
    @Nullable
    Long limit;

    @Option(
            names = "--status",
            split = ",",
            paramLabel = "S",
            description = "Only rows of these: ${COMPLETION-CANDIDATES}.")
    List<Status> statuses = new ArrayList<>();

    @Option(names = "--sort", split = ",", paramLabel = "COLUMN[:desc]", description = "Sort by these columns.")
    List<String> sort = new ArrayList<>();

    ShowCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() throws IOException {
        UsageException.require(limit == null || limit >= 0, "--limit is negative. Give 0 or more.");
        long usual = format == Printer.Format.TABLE ? Printer.TABLE_ROWS : Long.MAX_VALUE;
        Storage storage = environment.storage();
        new Printer(ResultsFolder.open(folder, storage), storage)
                .print(
                        format,
                        new Printer.RowChoice(limit == null ? usual : limit, statuses, sort),
                        environment.out(),
                        environment.console()::say);
        return ExitCode.DONE;
    }
}
