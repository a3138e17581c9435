package dev.cliquemill.io.chem;

import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.table.OtherCell;
import java.util.Comparator;
import java.util.List;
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

    public StructureRecord(
            String id, String file, long line, TextFormat format, String text, @Nullable RecordError error) {
        this(id, file, line, format, text, error, List.of());
    }

    StructureRecord withOtherCells(List<OtherCell> cells) {
        return new StructureRecord(id, file, line, format, text, error, cells);
    }

    /**
     * The cells as results get them. Those of a record that cannot be read, such as a row of units, are empty. Null if such
     * a record has none, since it may stand for a whole file.
     */
    public @Nullable List<OtherCell> usableCells() {
        if (error == null) {
            return otherCells;
        }
        return otherCells.isEmpty()
                ? null
                : otherCells.stream().map(OtherCell::emptied).toList();
    }

    public static StructureRecord unreadable(String id, String file, long line, RecordError error) {
        return new StructureRecord(id, file, line, TextFormat.UNREADABLE, "", error);
    }

    /** What a table's row says, without where it stands. An id that was made of its number is left out. */
    public String content() {
        return String.join("\0", id.endsWith("#" + line) ? "" : id, format.name(), text)
                + OtherCell.content(otherCells);
    }

    public String source() {
        return line > 0 ? file + ":" + line : file;
    }
}
