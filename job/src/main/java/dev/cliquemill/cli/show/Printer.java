package dev.cliquemill.cli.show;

import dev.cliquemill.Status;
import dev.cliquemill.io.folder.OutputFolder;
import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.operation.Operations;
import dev.cliquemill.spark.operation.Presentation;
import dev.cliquemill.spark.row.Statistics;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.spark.sql.Row;

/** Prints a results folder. It reads the files on the driver, a row at a time, and starts no Spark job. */
public record Printer(ResultsFolder folder, Storage storage) {
    public static final int TABLE_ROWS = 50;

    private static final int ROWS_BETWEEN_CHECKS = 1024;

    /** How rows are printed. */
    public enum Format {
        TABLE,
        CSV,
        JSON
    }

    /** Prints up to {@code limit} rows, of the given statuses or, if there are none, of any. */
    public void print(Format format, long limit, List<Status> statuses, PrintWriter out, Consumer<String> notices)
            throws IOException {
        OutputFolder.Content content = folder.manifest().content();
        if (content != OutputFolder.Content.RESULTS) {
            throw new UsageException(
                    Storage.display(folder.path()) + " holds " + content.words() + ", not results. Run "
                            + (content == OutputFolder.Content.INDEX ? "screen" : "solve") + " on it first.");
        }
        List<String> all = List.of(folder.schema(storage).fieldNames());
        List<String> columns = format == Format.TABLE ? tableColumns(all) : all;
        TextTable table = new TextTable(columns);
        if (format == Format.CSV) {
            out.println(columns.stream().map(CellText::csv).collect(Collectors.joining(",")));
        }
        boolean complete = forEach(limit, statuses, out, row -> {
            switch (format) {
                case TABLE -> table.add(columns.stream().map(row::<Object>getAs).toList());
                case CSV ->
                    out.println(columns.stream()
                            .map(name -> CellText.csv(row.getAs(name)))
                            .collect(Collectors.joining(",")));
                case JSON -> out.println(CellText.json(row));
            }
        });
        if (format == Format.TABLE) {
            table.print(out);
            if (!complete) {
                notices.accept("There are more than these " + limit + " rows. See 'cliquemill show --help'.");
            }
        }
    }

    private List<String> tableColumns(List<String> all) {
        return Operations.presentation(folder.manifest()).map(Presentation::mainColumns).orElse(all).stream()
                .filter(all::contains)
                .toList();
    }

    /** Returns false if rows were left out. */
    private boolean forEach(long limit, List<Status> statuses, PrintWriter out, Consumer<Row> action) {
        long printed = 0;
        for (Iterator<Row> rows = folder.rows(storage); rows.hasNext(); ) {
            Row row = rows.next();
            if (statuses.isEmpty() || statuses.contains(Status.of(row.getAs(Statistics.STATUS)))) {
                // An error means that the reader of a pipe has gone.
                if (printed++ == limit || (printed % ROWS_BETWEEN_CHECKS == 0 && out.checkError())) {
                    return false;
                }
                action.accept(row);
            }
        }
        return true;
    }
}
