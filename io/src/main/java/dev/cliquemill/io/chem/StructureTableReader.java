package dev.cliquemill.io.chem;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.TextLines;
import dev.cliquemill.io.parquet.ParquetFile;
import dev.cliquemill.io.table.TableCursor;
import dev.cliquemill.io.table.TableOptions;
import dev.cliquemill.io.table.TableReader;
import dev.cliquemill.io.table.TableReader.Place;
import dev.cliquemill.io.table.TableRow;
import dev.cliquemill.io.table.TextSource;
import java.io.IOException;
import java.util.List;

/** 3D structures of one format: the records of an SDF, a PDB or mmCIF file, or the rows of a table of points. */
public record StructureTableReader(StructureRecord.TextFormat format, TableOptions options, InputLimits limits)
        implements TableReader<StructureRecord> {
    private static final List<String> POINT_COLUMNS = List.of("type", "x", "y", "z");
    private static final List<String> BARE_POINT = List.of("id", "type", "x", "y", "z");

    @Override
    public boolean isHeader(List<String> names) {
        return names.containsAll(List.of("x", "y", "z"));
    }

    @Override
    public boolean isData(List<String> cells) {
        return cells.size() > POINT_COLUMNS.size()
                && cells.subList(2, 5).stream().allMatch(cell -> cell.matches("[-+\\d.,eE]+"));
    }

    @Override
    public StructureRecord unreadable(Place place, RecordError error) {
        return StructureRecord.unreadable(fileName(place), place.source(), 0, error);
    }

    @Override
    public Cursor<StructureRecord> readText(TextSource text, Place place) throws IOException {
        if (format == StructureRecord.TextFormat.POINT) {
            return TableReader.super.readText(text, place);
        }
        if (text.head().stream().allMatch(String::isBlank)) {
            throw BadRecordException.invalid(1, "the file is empty.");
        }
        NotTables.refuse(text.head());
        if (MoleculeFiles.recognizes(text.head()) != (format == StructureRecord.TextFormat.MOLFILE)) {
            throw wrongKind();
        }
        if (format == StructureRecord.TextFormat.MOLFILE) {
            return MoleculeFiles.read(text, place, options, limits);
        }
        if (text.split() != null) {
            throw TextSource.notSplittable();
        }
        options.layouts().add(place.source(), "one structure, named after its file");
        return protein(text.lines(), place);
    }

    /** An index of an SDF has its molfiles. */
    @Override
    public Cursor<StructureRecord> readParquet(ParquetFile file, long rowsBefore, Place place) throws IOException {
        if (!IndexRecords.recognizes(file)) {
            return TableReader.super.readParquet(file, rowsBefore, place);
        }
        return IndexRecords.read(file, place, options)
                .map(record -> record.format() == format || record.error() != null
                        ? record
                        : StructureRecord.unreadable(
                                record.id(),
                                record.file(),
                                record.line(),
                                RecordError.of(record.source(), wrongKind())));
    }

    @Override
    public Cursor<StructureRecord> read(TableCursor table, Place place) throws IOException {
        if (format != StructureRecord.TextFormat.POINT) {
            int name = idColumn(table, "structures from 'structure'", place);
            int text = table.required("structure");
            return table.rows()
                    .map(row -> whole(row.cell(name), row.cell(text), row, place)
                            .withOtherCells(options.otherColumns() ? table.otherCells(row, name, text) : List.of()));
        }
        boolean bare = table.header().isEmpty()
                && table.sample().stream().allMatch(row -> row.cells().size() <= 5);
        TableCursor named = bare
                ? new TableCursor(
                        BARE_POINT, BARE_POINT, table.sample(), table.delimiter(), table.layout(), table.rows())
                : table;
        int id = idColumn(named, "a point in each row", place);
        for (String name : POINT_COLUMNS) {
            named.required(name);
        }
        return named.rows().map(row -> point(row, named.header(), id, place));
    }

    /** Rows of one id belong together, so they cannot be numbered. */
    private int idColumn(TableCursor table, String content, Place place) throws IOException {
        TableOptions.NamedColumn named = options.idColumn();
        if (named == null && options.rowIds()) {
            throw BadRecordException.invalid(0, "a table of structures or points needs its ids. Leave out `row-ids`.");
        }
        String name = "id";
        if (named != null && (!named.shared() || table.column(named.name()) >= 0)) {
            options.layouts().found(named);
            name = named.name();
        }
        int column = table.required(name);
        options.layouts().add(place.source(), table.layout() + ", " + content + ", ids from '" + name + "'");
        return column;
    }

    private StructureRecord whole(String id, String cell, TableRow row, Place place) {
        long line = row.line();
        try {
            String flaw = row.flaw() == null && id.isEmpty() ? "the row has no id." : row.flaw();
            if (flaw != null) {
                throw BadRecordException.invalid(line, flaw);
            }
            return format == StructureRecord.TextFormat.MOLFILE
                    ? MoleculeFiles.ofCell(id, cell, line, place, limits)
                    : new StructureRecord(id, place.source(), line, format, cell + "\n", null);
        } catch (IOException e) {
            return StructureRecord.unreadable(id, place.source(), line, RecordError.of(place.source(), e));
        }
    }

    private static StructureRecord point(TableRow row, List<String> header, int id, Place place) {
        String flaw = row.cell(id).isEmpty() && row.flaw() == null ? "the point has no id." : row.flaw();
        if (flaw != null) {
            return StructureRecord.unreadable(
                    row.cell(id), place.source(), row.line(), RecordError.invalid(place.source(row.line()), flaw));
        }
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < header.size(); column++) {
            if (column != id
                    && !header.get(column).isEmpty()
                    && !row.cell(column).isEmpty()) {
                text.append(header.get(column).replace('=', '_'))
                        .append('=')
                        .append(row.cell(column).replace('\n', ' '))
                        .append('\n');
            }
        }
        return new StructureRecord(
                row.cell(id), place.source(), row.line(), StructureRecord.TextFormat.POINT, text.toString(), null);
    }

    private Cursor<StructureRecord> protein(TextLines lines, Place place) throws IOException {
        try (lines) {
            StringBuilder text = new StringBuilder();
            long size = 0;
            while (size <= limits.lineBytes() && lines.next()) {
                String line = lines.text();
                size += line.length() + 1;
                if (size <= limits.textBytes()) {
                    InputLimits.growText(size);
                    text.append(line).append('\n');
                }
            }
            if (size > limits.textBytes()) {
                throw limits.tooLong("the structure", size, 0);
            }
            return Cursor.of(new StructureRecord(
                    fileName(place), place.source(), 0, StructureRecord.TextFormat.PROTEIN, text.toString(), null));
        }
    }

    private BadRecordException wrongKind() {
        return BadRecordException.invalid(
                0,
                "these `features` need "
                        + (format == StructureRecord.TextFormat.MOLFILE
                                ? "an SDF or a MOL2 file with 3D coordinates."
                                : "a PDB or mmCIF file."));
    }

    private static String fileName(Place place) {
        return place.id().substring(place.id().lastIndexOf('/') + 1);
    }
}
