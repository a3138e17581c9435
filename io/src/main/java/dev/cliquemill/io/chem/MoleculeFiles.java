package dev.cliquemill.io.chem;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.TextLines;
import dev.cliquemill.io.table.TableOptions;
import dev.cliquemill.io.table.TableOptions.NamedColumn;
import dev.cliquemill.io.table.TableReader.Place;
import dev.cliquemill.io.table.TextSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Files of molecules with coordinates, SDF or MOL2, and a table's cell that holds one. */
final class MoleculeFiles {
    /** A cell's opening quote, with none to close it on the line. */
    private static final Pattern OPEN_CELL = Pattern.compile("(.*[,;\\t|])?\"[^\"]*");

    private MoleculeFiles() {}

    /** A table whose cells hold molfiles has the same lines, but opens a quote before the first. */
    static boolean recognizes(List<String> head) {
        if (Mol2Reader.recognizes(head)) {
            return true;
        }
        int mark = IntStream.range(0, head.size())
                .filter(i -> SdfReader.isMark(head.get(i)))
                .findFirst()
                .orElse(-1);
        return mark >= 0
                && head.stream()
                        .limit(mark)
                        .skip(1)
                        .noneMatch(line -> StringUtils.countMatches(line, '"') % 2 == 1
                                && OPEN_CELL.matcher(line).matches());
    }

    static Cursor<StructureRecord> read(TextSource text, Place place, TableOptions options, InputLimits limits)
            throws IOException {
        NamedColumn field = options.idColumn();
        if (Mol2Reader.recognizes(text.head())) {
            if (text.split() != null) {
                throw TextSource.notSplittable();
            }
            if (field != null && !field.shared()) {
                throw BadRecordException.invalid(
                        0, "a MOL2 file has no data fields, so no '" + field.name() + "'. Leave out `id-column`.");
            }
            options.layouts().add(place.source(), "MOL2, ids from " + (options.rowIds() ? "record numbers" : "names"));
            return new Mol2Reader(text.lines(), place, options.rowIds(), limits);
        }
        SdfReader records = new SdfReader(text.wanted(), place, options, limits);
        if (text.split() != null && field != null && field.shared()) {
            records.takeIdsAs(new SdfReader(text.lines(), place, options, limits));
        }
        return records;
    }

    /** Trimming has taken a molfile's blank title, which reading the cell as an SDF restores. */
    static StructureRecord ofCell(String id, String cell, long line, Place place, InputLimits limits)
            throws IOException {
        TextLines lines = new TextLines(new ByteArrayInputStream(cell.getBytes(StandardCharsets.UTF_8)), limits);
        SdfReader records = new SdfReader(lines, new Place(id, place.source(line)), TableOptions.DEFAULTS, limits);
        StructureRecord read = records.next();
        if (read == null || records.next() != null) {
            throw BadRecordException.invalid(
                    line, "the row has " + (read == null ? "no structure." : "several molecules in one cell."));
        }
        return new StructureRecord(id, place.source(), line, read.format(), read.text(), read.error());
    }
}
