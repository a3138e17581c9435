package dev.cliquemill.io.chem;

import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.io.parquet.ParquetFile;
import dev.cliquemill.io.table.OtherCell;
import dev.cliquemill.io.table.TableOptions;
import dev.cliquemill.io.table.TableReader;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The columns in which an index keeps its library's records as they were read, so that it can stand in for them anywhere. */
public final class IndexRecords {
    public static final int VERSION = 1;

    public static final String ID = "id";
    public static final String MESSAGE = "message";
    public static final String TOO_LARGE = "too_large";
    private static final String INDEX_VERSION = "index_version";
    private static final String SMILES = "smiles";
    private static final String STRUCTURE = "structure";
    private static final String FILE = "file";
    private static final String LINE = "line";
    private static final String COLUMNS = "columns";

    public static final StructType SCHEMA = new StructType()
            .add(INDEX_VERSION, DataTypes.IntegerType)
            .add(ID, DataTypes.StringType)
            .add(SMILES, DataTypes.StringType)
            .add(STRUCTURE, DataTypes.StringType)
            .add(FILE, DataTypes.StringType)
            .add(LINE, DataTypes.LongType)
            .add(COLUMNS, DataTypes.createMapType(DataTypes.StringType, DataTypes.StringType))
            .add(MESSAGE, DataTypes.StringType)
            .add(TOO_LARGE, DataTypes.BooleanType);

    private IndexRecords() {}

    /**
     * A record's cells.
     *
     * @param smiles that of a molfile, if it could be parsed
     * @param error why the record is not compared, which may also be a fault that only parsing shows
     */
    public static List<@Nullable Object> cells(
            StructureRecord record, @Nullable String smiles, @Nullable RecordError error) {
        Map<String, String> columns = new LinkedHashMap<>();
        record.otherCells().forEach(cell -> columns.put(cell.column(), cell.text()));
        return Arrays.asList(
                VERSION,
                record.id(),
                record.format() == StructureRecord.TextFormat.SMILES ? record.text() : smiles,
                record.format() == StructureRecord.TextFormat.MOLFILE ? record.text() : null,
                record.file(),
                record.line(),
                columns,
                error == null ? null : error.message(),
                error == null ? null : error.tooLarge());
    }

    /** The record of a row that has all of {@link #SCHEMA}. A map keeps no order, so its cells are in that of their names. */
    public static StructureRecord record(Row row, boolean otherColumns) {
        checkVersion(row.getAs(INDEX_VERSION));
        String id = row.getAs(ID);
        String file = row.getAs(FILE);
        long line = row.<Long>getAs(LINE);
        String molfile = row.getAs(STRUCTURE);
        String text = molfile == null ? row.getAs(SMILES) : molfile;
        StructureRecord.TextFormat format =
                molfile == null ? StructureRecord.TextFormat.SMILES : StructureRecord.TextFormat.MOLFILE;
        StructureRecord record = text == null
                ? StructureRecord.unreadable(id, file, line, error(row))
                : new StructureRecord(id, file, line, format, text, null);
        return otherColumns
                ? record.withOtherCells(row.<String, String>getJavaMap(row.fieldIndex(COLUMNS)).entrySet().stream()
                        .sorted(Map.Entry.comparingByKey(String.CASE_INSENSITIVE_ORDER))
                        .map(cell -> new OtherCell(cell.getKey(), cell.getValue()))
                        .toList())
                : record;
    }

    /** Of a row that has a message. */
    public static RecordError error(Row row) {
        return new RecordError(row.getAs(MESSAGE), row.getAs(TOO_LARGE));
    }

    public static void checkVersion(int version) {
        UsageException.require(
                version <= VERSION,
                "the index has format version " + version + ", and this release reads up to " + VERSION
                        + ". Upgrade cliquemill.");
    }

    /** Says how the index was read. Its ids and structures are those of the columns that it was built from. */
    public static void report(String source, TableOptions options) {
        options.layouts().add(source, "an index, with the ids that it was built with");
    }

    static boolean recognizes(ParquetFile file) {
        return file.columnNames().containsAll(List.of(SCHEMA.fieldNames()));
    }

    static Cursor<StructureRecord> read(ParquetFile file, TableReader.Place place, TableOptions options) {
        report(place.source(), options);
        return file.rows(SCHEMA).map(row -> record(row, options.otherColumns()));
    }
}
