package dev.cliquemill.io.chem;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.table.TableCursor;
import dev.cliquemill.io.table.TableOptions;
import dev.cliquemill.io.table.TableReader;
import dev.cliquemill.io.table.TableRow;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ObjectUtils;

/**
 * A pairs table: ids, SMILES or both. Where only SMILES are given, they are the ids.
 *
 * @param withSmiles false if the table can only refer to a library
 */
public record PairTableReader(boolean withSmiles, TableOptions options) implements TableReader<PairRow> {
    private static final List<String> COLUMNS = List.of("query_id", "target_id", "query_smiles", "target_smiles");

    private static final Pattern NUMBERED_ID = Pattern.compile("(?![#%])[^\\d ]*+\\d[^ ]*+");

    public PairTableReader(boolean withSmiles) {
        this(withSmiles, TableOptions.DEFAULTS);
    }

    @Override
    public boolean isHeader(List<String> names) {
        return names.stream().anyMatch(COLUMNS::contains);
    }

    @Override
    public boolean isData(List<String> cells) {
        return cells.stream().filter(Smiles::looksLike).count() >= 2
                || (cells.size() == 2 && cells.stream().allMatch(NUMBERED_ID.asMatchPredicate()));
    }

    @Override
    public PairRow unreadable(Place place, RecordError error) {
        return new PairRow("", "", "", "", place.source(), error, List.of());
    }

    @Override
    public Cursor<PairRow> read(TableCursor table, Place place) throws IOException {
        int[] columns = table.header().isEmpty() ? byLooks(table) : byName(table);
        int width = table.header().isEmpty()
                ? IntStream.of(columns).max().orElseThrow() + 1
                : table.header().size();
        options.layouts()
                .add(
                        place.source(),
                        table.layout() + ", "
                                + IntStream.range(0, columns.length)
                                        .filter(i -> columns[i] >= 0)
                                        .mapToObj(i -> COLUMNS.get(i) + " from column " + (columns[i] + 1))
                                        .collect(Collectors.joining(", ")));
        return table.rows().map(row -> {
            String[] cells = IntStream.of(columns).mapToObj(row::cell).toArray(String[]::new);
            String query = cells[0].isEmpty() ? cells[2] : cells[0];
            String target = cells[1].isEmpty() ? cells[3] : cells[1];
            String flaw = row.flaw() == null && (query.isEmpty() || target.isEmpty())
                    ? "the row has no " + (query.isEmpty() ? "query." : "target.")
                    : row.flaw();
            if (flaw == null && row.cells().size() > width) {
                flaw = "the row has more cells than the others. Quote a cell that holds the delimiter.";
            }
            flaw = ObjectUtils.firstNonNull(flaw, Smiles.flaw(cells[2]), Smiles.flaw(cells[3]));
            String source = place.source(row.line());
            return new PairRow(
                    query,
                    target,
                    cells[2],
                    cells[3],
                    source,
                    flaw == null ? null : RecordError.invalid(source, flaw),
                    table.header().isEmpty() ? List.of() : table.otherCells(row, columns));
        });
    }

    private int[] byName(TableCursor table) throws IOException {
        int[] columns = new int[COLUMNS.size()];
        for (int i = 0; i < columns.length; i++) {
            boolean needed = i < 2 && (!withSmiles || table.column(COLUMNS.get(i + 2)) < 0);
            boolean present = table.column(COLUMNS.get(i)) >= 0 && (i < 2 || withSmiles);
            columns[i] = needed || present ? table.required(COLUMNS.get(i)) : -1;
        }
        return columns;
    }

    private static boolean mostlySmiles(List<TableRow> rows, int column) {
        long count =
                rows.stream().filter(row -> Smiles.looksLike(row.cell(column))).count();
        return 2 * count > rows.size();
    }

    /** Without a header: two ids, two SMILES, or two of each with the query first. */
    private int[] byLooks(TableCursor table) throws BadRecordException {
        List<TableRow> sample = table.sample();
        int width = sample.isEmpty() ? 2 : table.usualWidth();
        int[] smiles = IntStream.range(0, width)
                .filter(at -> withSmiles && mostlySmiles(sample, at))
                .toArray();
        if (width == 2) {
            return smiles.length == 2 ? new int[] {-1, -1, 0, 1} : new int[] {0, 1, -1, -1};
        }
        if (width != 4 || smiles.length != 2) {
            throw BadRecordException.invalid(1, "the columns are not clear. Add a header with query_id and target_id.");
        }
        int[] ids = IntStream.range(0, width)
                .filter(at -> at != smiles[0] && at != smiles[1])
                .toArray();
        return new int[] {ids[0], ids[1], smiles[0], smiles[1]};
    }
}
