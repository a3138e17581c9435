package dev.cliquemill.cli.show;

import dev.cliquemill.Status;
import dev.cliquemill.io.folder.OutputFolder;
import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.operation.Operations;
import dev.cliquemill.spark.operation.Presentation;
import dev.cliquemill.spark.row.Statistics;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Prints a results folder. It reads the files on the driver, a row at a time, and starts no Spark job. */
public record Printer(ResultsFolder folder, Storage storage) {
    public static final int TABLE_ROWS = 50;

    private static final int ROWS_BETWEEN_CHECKS = 1024;
    private static final int MOST_USER_COLUMNS = 6;

    /** How rows are printed. */
    public enum Format {
        TABLE,
        CSV,
        JSON,
        SDF
    }

    /**
     * Which rows are printed.
     *
     * @param statuses none for any
     * @param sort as {@link RowOrder} takes it; none for the folder's own order
     */
    public record RowChoice(long limit, List<Status> statuses, List<String> sort) {
        public static final RowChoice FIRST = new RowChoice(TABLE_ROWS, List.of(), List.of());
    }

    public void print(Format format, RowChoice choice, PrintWriter out, Consumer<String> notices) throws IOException {
        OutputFolder.Content content = folder.manifest().content();
        if (content != OutputFolder.Content.RESULTS) {
            throw new UsageException(
                    Storage.display(folder.path()) + " holds " + content.words() + ", not results. Run "
                            + (content == OutputFolder.Content.INDEX ? "screen" : "solve") + " on it first.");
        }
        StructType schema = folder.schema(storage);
        List<String> all = List.of(schema.fieldNames());
        RowOrder order = new RowOrder(choice.sort, all);
        Presentation presentation = Operations.presentation(folder.manifest()).orElse(new Presentation(all, null));
        Iterator<Row> rows = order.sort(() -> rows(choice.statuses), choice.limit);
        switch (format) {
            case TABLE -> {
                List<String> columns = tableColumns(presentation, schema, order.columns());
                TextTable table = new TextTable(columns);
                forEach(
                        rows,
                        choice.limit,
                        out,
                        row -> table.add(
                                columns.stream().map(row::<Object>getAs).toList()));
                table.print(out);
                if (rows.hasNext()) {
                    notices.accept(
                            "There are more than these " + choice.limit + " rows. See 'cliquemill show --help'.");
                }
            }
            case CSV -> {
                out.println(all.stream().map(CellText::csv).collect(Collectors.joining(",")));
                forEach(
                        rows,
                        choice.limit,
                        out,
                        row -> out.println(all.stream()
                                .map(name -> CellText.csv(row.getAs(name)))
                                .collect(Collectors.joining(","))));
            }
            case JSON -> forEach(rows, choice.limit, out, row -> out.println(CellText.json(row)));
            case SDF -> {
                SdfRows records = new SdfRows(structure(presentation), notices);
                forEach(rows, choice.limit, out, row -> records.print(row, out));
            }
        }
    }

    private Presentation.StructureCells structure(Presentation presentation) {
        Presentation.StructureCells cells = presentation.structure();
        if (cells == null) {
            throw new UsageException("--format sdf is for the results of screen and cluster, and these are of "
                    + folder.manifest().command() + ". align writes structures with --export-structures.");
        }
        return cells;
    }

    /** The main columns, with those that are sorted by and the user's first ones before the long texts at the end. */
    private static List<String> tableColumns(Presentation presentation, StructType schema, List<String> sorted) {
        List<String> columns = new ArrayList<>(presentation.mainColumns());
        columns.retainAll(List.of(schema.fieldNames()));
        int at = columns.size();
        while (at > 0 && schema.apply(columns.get(at - 1)).dataType().equals(DataTypes.StringType)) {
            at--;
        }
        Stream<String> own =
                presentation.userColumns(schema).stream().map(StructField::name).limit(MOST_USER_COLUMNS);
        columns.addAll(
                at,
                Stream.concat(sorted.stream(), own)
                        .distinct()
                        .filter(name -> !columns.contains(name))
                        .toList());
        return columns;
    }

    private Iterator<Row> rows(List<Status> statuses) {
        return Iterators.flatMap(
                folder.rows(storage),
                row -> statuses.isEmpty() || statuses.contains(Status.of(row.getAs(Statistics.STATUS)))
                        ? List.of(row).iterator()
                        : Collections.emptyIterator());
    }

    private static void forEach(Iterator<Row> rows, long limit, PrintWriter out, Consumer<Row> action) {
        for (long printed = 0; printed < limit && rows.hasNext(); ) {
            action.accept(rows.next());
            // An error means that the reader of a pipe has gone.
            if (++printed % ROWS_BETWEEN_CHECKS == 0 && out.checkError()) {
                return;
            }
        }
    }
}
