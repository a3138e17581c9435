package dev.cliquemill.io.chem;

import dev.cliquemill.io.fs.RecordError;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One compound, conformer, protein or point, as text.
 *
 * @param otherCells its further columns or data fields, if the reader was asked for them
 * @param file and {@code line} put the records of one id in order
 */
public record StructureRecord(
        String id,
        String file,
        long line,
        TextFormat format,
        String text,
        @Nullable RecordError error,
        List<OtherCell> otherCells) {
    public static final Comparator<StructureRecord> INPUT_ORDER = Comparator.comparing(StructureRecord::file)
            .thenComparingLong(StructureRecord::line)
            .thenComparing(StructureRecord::text);

    /** What the text is. */
    public enum TextFormat {
        SMILES,
        MOLFILE,
        PROTEIN,
        /** Lines of {@code column=value}. */
        POINT,
        /** There is no text, and the fault says why. */
        UNREADABLE
    }

    /** A value that is not empty, as text, under its column's normalized name. */
    public record OtherCell(String column, String value) {}

    public StructureRecord(
            String id, String file, long line, TextFormat format, String text, @Nullable RecordError error) {
        this(id, file, line, format, text, error, List.of());
    }

    /** A name that comes again gets its count behind it, as in {@code price_2}. */
    StructureRecord withOtherCells(Stream<OtherCell> cells) {
        Map<String, String> byName = new LinkedHashMap<>();
        cells.forEach(cell -> {
            String name = cell.column;
            for (int count = 2; byName.containsKey(name); count++) {
                name = cell.column + "_" + count;
            }
            byName.put(name, cell.value);
        });
        List<OtherCell> kept = byName.entrySet().stream()
                .filter(cell -> !cell.getValue().isEmpty())
                .map(cell -> new OtherCell(cell.getKey(), cell.getValue()))
                .toList();
        return new StructureRecord(id, file, line, format, text, error, kept);
    }

    public static StructureRecord unreadable(String id, String file, long line, RecordError error) {
        return new StructureRecord(id, file, line, TextFormat.UNREADABLE, "", error);
    }

    /** What a table's row says, without where it stands. An id that was made of its number is left out. */
    public String content() {
        return String.join("\0", id.endsWith("#" + line) ? "" : id, format.name(), text)
                + (otherCells.isEmpty() ? "" : otherCells.toString());
    }

    public String source() {
        return line > 0 ? file + ":" + line : file;
    }
}
