package dev.cliquemill.io.chem;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.TextLines;
import dev.cliquemill.io.table.OtherCell;
import dev.cliquemill.io.table.TableCursor;
import dev.cliquemill.io.table.TableOptions;
import dev.cliquemill.io.table.TableReader.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts an SDF into molfiles, V2000 or V3000. The id is the title, or a data field that the user names. */
final class SdfReader implements Cursor<StructureRecord> {
    private static final Pattern COUNTS =
            Pattern.compile("[ \\d]{2}\\d[ \\d]{2}\\d([ \\d]*[vV][23]000|[ \\d]{3,})\\s*");
    private static final Pattern V3000_COUNTS = Pattern.compile("M  V30 COUNTS +(\\d{1,18}).*");
    private static final Pattern FIELD = Pattern.compile(">[^<]*<(.*)>.*");
    private static final Pattern VERSION = Pattern.compile("[ \\d]+[vV][23]000\\s*");

    /** Even an empty line takes memory. Counting this much for each makes millions of them hit the size limit. */
    private static final int LEAST_LINE_BYTES = 64;

    private static final int HEADER_LINES = 3;

    private final TextLines lines;
    private final Place place;
    private final TableOptions options;
    private final InputLimits limits;

    /** Settled at the first record, since a field that was named for several inputs need not be in this one. */
    private @Nullable String idField;

    private boolean idsSettled;
    private long count;
    private boolean ended;

    /** Of a split, it reads the records that follow the {@code $$$$} lines in it. */
    SdfReader(TextLines lines, Place place, TableOptions options, InputLimits limits) throws IOException {
        this.lines = lines;
        this.place = place;
        this.options = options;
        this.limits = limits;
        for (boolean atRecord = lines.range().start() == 0; !atRecord && !ended; ) {
            ended = !lines.next();
            atRecord = !ended && lines.text().startsWith("$$$$");
        }
        lines.readPastRange();
    }

    /** Whether only an SDF has such a line. */
    static boolean isMark(String line) {
        return line.startsWith("M  END")
                || line.startsWith("$$$$")
                || VERSION.matcher(line).matches();
    }

    /** For a split: takes its ids from where a reader at the file's start does. */
    void takeIdsAs(SdfReader fromStart) throws IOException {
        fromStart.next();
        idField = fromStart.idField;
        idsSettled = true;
    }

    @Override
    public @Nullable StructureRecord next() throws IOException {
        List<String> record = new ArrayList<>();
        long size = 0;
        long first = lines.number() + 1;
        while (!ended && lines.next()) {
            String line = lines.text();
            if (!line.startsWith("$$$$")) {
                size += Math.max(line.length() + 1, LEAST_LINE_BYTES);
                if (size <= limits.textBytes()) {
                    InputLimits.growText(size);
                    record.add(line);
                }
                continue;
            }
            ended = lines.isPastRange();
            if (!isNothing(record, size)) {
                break;
            }
            record.clear();
            size = 0;
            first = lines.number() + 1;
        }
        if (isNothing(record, size)) {
            return null;
        }
        StructureRecord entry = entry(record, first, size);
        return options.otherColumns() ? entry.withOtherCells(otherFields(record)) : entry;
    }

    private boolean isNothing(List<String> record, long size) {
        return size <= limits.textBytes() && record.stream().allMatch(String::isBlank);
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private StructureRecord entry(List<String> record, long first, long size) {
        // Editors add and drop blank lines at a record's start, so the header is counted back from the counts line.
        int counts = countsLine(record);
        int start = counts < record.size() ? counts - HEADER_LINES : 0;
        settleIds(record);
        String name = idField != null
                ? field(record, idField)
                : options.rowIds() || start < 0 || record.isEmpty()
                        ? ""
                        : record.get(start).strip();
        String id = name.isEmpty() ? place.id(count + 1) : name;
        long line = first + Math.max(0, start);
        count++;
        try {
            if (size > limits.textBytes()) {
                throw limits.tooLong("the record", size, line);
            }
            if (idField != null && name.isEmpty()) {
                throw BadRecordException.invalid(
                        line, "the record has no data field '" + idField + "'. Check `id-column`.");
            }
            String text = "\n".repeat(Math.max(0, -start)) + molfile(record, Math.max(0, start), counts, line);
            return new StructureRecord(id, place.source(), line, StructureRecord.TextFormat.MOLFILE, text, null);
        } catch (BadRecordException e) {
            return StructureRecord.unreadable(id, place.source(), line, RecordError.of(place.source(), e));
        }
    }

    private void settleIds(List<String> first) {
        if (idsSettled) {
            return;
        }
        idsSettled = true;
        TableOptions.NamedColumn named = options.idColumn();
        boolean present = named != null && first.stream().anyMatch(line -> isField(line, named.name()));
        idField = named != null && (present || !named.shared()) ? named.name() : null;
        if (named != null && present) {
            options.layouts().found(named);
        }
        options.layouts()
                .add(
                        place.source(),
                        "SDF, ids from "
                                + (idField != null
                                        ? "'" + idField + "'"
                                        : options.rowIds() ? "record numbers" : "titles"));
    }

    /** The index of the counts line, or the record's size if it has none. A title of digits can look like one, so a
     * line with V2000 or V3000, or in the usual place, is preferred. */
    private static int countsLine(List<String> record) {
        int[] candidates = IntStream.range(0, record.size())
                .filter(i -> COUNTS.matcher(record.get(i)).matches())
                .toArray();
        return IntStream.of(candidates)
                .filter(i -> i == HEADER_LINES || VERSION.matcher(record.get(i)).matches())
                .findFirst()
                .orElse(candidates.length > 0 ? candidates[0] : record.size());
    }

    private String molfile(List<String> record, int start, int counts, long line) throws BadRecordException {
        if (counts == record.size()) {
            throw BadRecordException.invalid(line, "the record has no counts line, so it is not a molfile.");
        }
        limits.checkAtoms(Long.parseLong(record.get(counts).substring(0, 3).replace(" ", "")), line);
        for (int i = counts; i < record.size(); i++) {
            Matcher large = V3000_COUNTS.matcher(record.get(i));
            if (large.matches()) {
                limits.checkAtoms(Long.parseLong(large.group(1)), line);
            }
            if (record.get(i).startsWith("M  END")) {
                if (record.subList(i + 1, record.size()).stream().anyMatch(later -> later.startsWith("M  END"))) {
                    throw BadRecordException.invalid(line, "there is no '$$$$' between this molecule and the next.");
                }
                return String.join("\n", record.subList(start, i + 1)) + "\n";
            }
        }
        throw BadRecordException.invalid(line, "the record has no 'M  END'. It was probably cut short.");
    }

    /** A data field's value ends at a blank line. */
    private List<OtherCell> otherFields(List<String> record) {
        Stream.Builder<OtherCell> fields = Stream.builder();
        int at = (int)
                record.stream().takeWhile(line -> !line.startsWith("M  END")).count();
        while (at < record.size()) {
            String line = record.get(at++);
            Matcher field = FIELD.matcher(line);
            if (field.matches()) {
                int start = at;
                while (at < record.size()
                        && !record.get(at).isBlank()
                        && !FIELD.matcher(record.get(at)).matches()) {
                    at++;
                }
                if (!TableCursor.normalize(field.group(1)).isEmpty() && (idField == null || !isField(line, idField))) {
                    String value = String.join("\n", record.subList(start, at)).strip();
                    fields.add(new OtherCell(field.group(1).strip(), value));
                }
            }
        }
        return OtherCell.withDistinctNames(fields.build());
    }

    private static boolean isField(String line, String name) {
        Matcher field = FIELD.matcher(line);
        return field.matches() && TableCursor.normalize(field.group(1)).equals(TableCursor.normalize(name));
    }

    private static String field(List<String> record, String name) {
        for (int i = 0; i + 1 < record.size(); i++) {
            if (isField(record.get(i), name)) {
                return record.get(i + 1).strip();
            }
        }
        return "";
    }
}
