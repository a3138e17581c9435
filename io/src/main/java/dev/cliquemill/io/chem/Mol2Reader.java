package dev.cliquemill.io.chem;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.TextLines;
import dev.cliquemill.io.table.TableReader.Place;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a MOL2 file into its molecules. The id is a molecule's name. */
final class Mol2Reader implements Cursor<StructureRecord> {
    private static final String START = "@<TRIPOS>MOLECULE";

    /** Tripos fills in stars for a missing name. */
    private static final Pattern NO_NAME = Pattern.compile("\\**");

    private static final Pattern ATOM_COUNT = Pattern.compile("\\s*(\\d{1,18})\\b.*");

    private final TextLines lines;
    private final Place place;
    private final boolean rowIds;
    private final InputLimits limits;
    private boolean atStart;
    private long count;

    Mol2Reader(TextLines lines, Place place, boolean rowIds, InputLimits limits) throws IOException {
        this.lines = lines;
        this.place = place;
        this.rowIds = rowIds;
        this.limits = limits;
        while (!atStart && lines.next()) {
            atStart = isStart(lines.text());
        }
    }

    static boolean recognizes(List<String> head) {
        return head.stream().anyMatch(Mol2Reader::isStart);
    }

    @Override
    public @Nullable StructureRecord next() throws IOException {
        if (!atStart) {
            return null;
        }
        long first = lines.number();
        StringBuilder text = new StringBuilder(START).append('\n');
        long size = 0;
        atStart = false;
        while (!atStart && lines.next()) {
            String line = lines.text();
            atStart = isStart(line);
            size += atStart ? 0 : line.length() + 1;
            if (!atStart && size <= limits.textBytes()) {
                InputLimits.growText(size);
                text.append(line).append('\n');
            }
        }
        return record(text.toString(), first, size);
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private StructureRecord record(String text, long line, long size) {
        List<String> top = text.lines().limit(3).toList();
        String name = top.size() > 1 ? top.get(1).strip() : "";
        count++;
        String id = rowIds || NO_NAME.matcher(name).matches() ? place.id(count) : name;
        try {
            if (size > limits.textBytes()) {
                throw limits.tooLong("the record", size, line);
            }
            Matcher atoms = ATOM_COUNT.matcher(top.get(top.size() - 1));
            if (top.size() == 3 && atoms.matches()) {
                limits.checkAtoms(Long.parseLong(atoms.group(1)), line);
            }
            return new StructureRecord(id, place.source(), line, StructureRecord.TextFormat.MOLFILE, text, null);
        } catch (BadRecordException e) {
            return StructureRecord.unreadable(id, place.source(), line, RecordError.of(place.source(), e));
        }
    }

    private static boolean isStart(String line) {
        return line.strip().equals(START);
    }
}
