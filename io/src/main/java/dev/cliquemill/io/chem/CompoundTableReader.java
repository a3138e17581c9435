package dev.cliquemill.io.chem;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.parquet.ParquetFile;
import dev.cliquemill.io.table.OtherCell;
import dev.cliquemill.io.table.TableCursor;
import dev.cliquemill.io.table.TableOptions;
import dev.cliquemill.io.table.TableOptions.NamedColumn;
import dev.cliquemill.io.table.TableReader;
import dev.cliquemill.io.table.TableRow;
import dev.cliquemill.io.table.TextSource;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A compound library: SDF, MOL2, or a table with SMILES or molfiles. */
public record CompoundTableReader(TableOptions options, InputLimits limits) implements TableReader<StructureRecord> {
    private static final Pattern COLUMN_NUMBER = Pattern.compile("[1-9]\\d{0,3}");

    /** Its rows go on behind the header's last column, with more cells for each further chain of the target. */
    private static final String BINDINGDB = "bindingdb_reactant_set_id";

    public CompoundTableReader(@Nullable String idColumn, @Nullable String smilesColumn, InputLimits limits) {
        this(TableOptions.naming(idColumn, smilesColumn), limits);
    }

    @Override
    public boolean isHeader(List<String> names) {
        NamedColumn named = options.smilesColumn();
        if (named == null || COLUMN_NUMBER.matcher(named.name()).matches()) {
            return StructureColumns.isHeader(names);
        }
        return names.contains(TableCursor.normalize(named.name()))
                || (named.shared() && StructureColumns.isHeader(names));
    }

    @Override
    public boolean isData(List<String> cells) {
        return cells.stream().anyMatch(Smiles::looksLike);
    }

    @Override
    public StructureRecord unreadable(Place place, RecordError error) {
        return StructureRecord.unreadable(place.id(), place.source(), 0, error);
    }

    @Override
    public Cursor<StructureRecord> readText(TextSource text, Place place) throws IOException {
        NotTables.refuse(text.head());
        if (MoleculeFiles.recognizes(text.head())) {
            return MoleculeFiles.read(text, place, options, limits);
        }
        NotTables.refuseProteins(text.head());
        return TableReader.super.readText(text, place);
    }

    @Override
    public Cursor<StructureRecord> readParquet(ParquetFile file, long rowsBefore, Place place) throws IOException {
        return IndexRecords.recognizes(file)
                ? IndexRecords.read(file, place, options)
                : TableReader.super.readParquet(file, rowsBefore, place);
    }

    @Override
    public Cursor<StructureRecord> read(TableCursor table, Place place) throws IOException {
        int chosenStructures = chosen(table, options.smilesColumn());
        int structures = table.used(chosenStructures >= 0 ? chosenStructures : StructureColumns.guess(table));
        int chosenId = chosen(table, options.idColumn());
        int group = options.groupColumn() == null ? -1 : table.column(options.groupColumn());
        int named = chosenId >= 0 || options.rowIds()
                ? chosenId
                : IdColumns.byName(group < 0 ? table : table.withoutName(group));
        boolean headed = !table.header().isEmpty();
        boolean idHasBlanks = table.delimiter() == ' ' && table.header().size() <= 2 && (chosenId < 0 || headed);
        IdColumns.IdOf idOf =
                (row, column) -> idHasBlanks ? withWholeId(row, structures).cell(1) : row.cell(column);
        int id = named >= 0 || options.rowIds() ? named : IdColumns.byPlace(table, structures, group, idOf);
        if (id >= 0) {
            table.used(id);
        }
        options.layouts()
                .add(
                        place.source(),
                        table.layout() + ", SMILES from " + name(table, structures) + ", ids from "
                                + (id < 0 ? "row numbers" : name(table, id))
                                + (id >= 0
                                                && table.sample().stream()
                                                        .anyMatch(row ->
                                                                row.cell(id).isEmpty())
                                        ? " or else row numbers"
                                        : ""));

        boolean twoCommaCells = !headed && table.delimiter() == ',' && table.usualWidth() == 2;
        boolean mayBeWider = table.delimiter() == '\t' && table.column(BINDINGDB) >= 0;
        long[] count = {0};
        return table.rows().map(split -> {
            TableRow row = idHasBlanks ? withWholeId(split, structures) : split;
            String name = id < 0 ? "" : idOf.in(split, id);
            String flaw = mayBeWider && !row.cells().isEmpty() ? null : row.flaw();
            if (twoCommaCells && row.cells().size() > 2) {
                flaw = "the row has more cells than the others. Quote a cell that holds a comma.";
            } else if (named < 0 && IdColumns.isMeasurement(name)) {
                flaw = RecordError.quote(name)
                        + " looks like a measurement, in the column that was taken for the ids. Give `row-ids`, or name the column with `id-column`.";
            }
            count[0]++;
            StructureRecord record = record(
                    new TableRow(row.line(), row.cells(), flaw),
                    name.isEmpty() ? place.id(count[0]) : name,
                    row.cell(idHasBlanks ? 0 : structures),
                    place);
            if (!options.otherColumns()) {
                return record;
            }
            if (!idHasBlanks) {
                return record.withOtherCells(table.otherCells(row, structures, id));
            }
            // The line has been made into a SMILES and the rest, which is a cell unless it is the id.
            boolean hasRest =
                    id < 0 && (row.cells().size() > 1 || table.header().size() > 1);
            return record.withOtherCells(
                    hasRest ? List.of(new OtherCell(table.name(structures == 0 ? 1 : 0), row.cell(1))) : List.of());
        });
    }

    /** A line of words as SMILES and id. The id is all the words behind a leading SMILES, or before a later one. */
    private static TableRow withWholeId(TableRow row, int smiles) {
        List<String> words = row.cells();
        if (words.size() < 2) {
            return row;
        }
        int last = words.size() - 1;
        boolean inPlace = smiles == 0 || (Smiles.looksLike(row.cell(smiles)) && !Smiles.looksLike(words.get(last)));
        int at = inPlace ? smiles : last;
        String id = String.join(" ", at == 0 ? words.subList(1, words.size()) : words.subList(0, at));
        return new TableRow(row.line(), List.of(words.get(at), id), row.flaw());
    }

    private StructureRecord record(TableRow row, String id, String cell, Place place) {
        try {
            if (row.flaw() == null && StructureColumns.isMolfile(cell)) {
                return MoleculeFiles.ofCell(id, cell, row.line(), place, limits);
            }
            String flaw = row.flaw() != null ? row.flaw() : cell.isEmpty() ? "there is no SMILES." : Smiles.flaw(cell);
            if (flaw != null) {
                throw BadRecordException.invalid(row.line(), flaw);
            }
            Smiles.checkSize(cell, limits, row.line());
            return new StructureRecord(id, place.source(), row.line(), StructureRecord.TextFormat.SMILES, cell, null);
        } catch (IOException e) {
            return StructureRecord.unreadable(id, place.source(), row.line(), RecordError.of(place.source(), e));
        }
    }

    /** The user's column by name or, if none has that name, by its number from 1. -1 if it is left to be guessed. */
    private int chosen(TableCursor table, @Nullable NamedColumn column) throws IOException {
        if (column == null) {
            return -1;
        }
        boolean absent = table.column(column.name()) < 0;
        boolean number = absent && COLUMN_NUMBER.matcher(column.name()).matches();
        if (absent && !number && column.shared()) {
            return -1;
        }
        options.layouts().found(column);
        return number ? Integer.parseInt(column.name()) - 1 : table.required(column.name());
    }

    private static String name(TableCursor table, int column) {
        return table.isNamed(column) ? "'" + table.header().get(column) + "'" : "column " + (column + 1);
    }
}
