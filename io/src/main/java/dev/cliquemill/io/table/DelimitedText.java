package dev.cliquemill.io.table;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cleanup;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.TextLines;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table in a text file. Its delimiter and header are found from its first lines and from what the reader expects. */
public final class DelimitedText implements Cursor<TableRow> {
    private static final int SAMPLE_LINES = 60;
    private static final int SAMPLE_CHARACTERS = 1 << 20;
    private static final int MOST_LINES_OF_A_CELL = 50;

    /** A cell that holds a molfile may have more lines. */
    private static final Pattern MOLFILE_VERSION = Pattern.compile("\\d V[23]000\\s*$");

    private record Line(long number, long offset, String text) {}

    private TextLines lines;
    private final Predicate<List<String>> isData;
    private final Deque<Line> ahead = new ArrayDeque<>();
    private final Deque<TableRow> sampled = new ArrayDeque<>();
    private final List<String> header;
    private final List<String> spelled;
    private final char delimiter;
    private final String layout;
    private long headerOffset = -1;
    private boolean inSplit;

    private DelimitedText(
            TextLines lines, Predicate<List<String>> isHeader, Predicate<List<String>> isData, TableOptions options)
            throws IOException {
        this.lines = lines;
        this.isData = isData;
        for (long size = 0; ahead.size() < SAMPLE_LINES && size < SAMPLE_CHARACTERS && readAhead(); ) {
            size += ahead.getLast().text.length();
        }
        if (ahead.isEmpty()) {
            throw BadRecordException.invalid(1, "the file is empty.");
        }
        Dialect dialect = Dialect.of(ahead.stream().map(Line::text).toList(), isHeader, isData, options);
        this.spelled = dialect.header();
        this.header = Dialect.normalized(spelled);
        this.delimiter = dialect.delimiter();
        long headerLine = 0;
        for (int i = 0; i < dialect.linesAboveRows(); i++) {
            headerLine = ahead.getFirst().number;
            headerOffset = ahead.remove().offset;
        }
        this.layout = dialect.delimiters()
                + (headerLine == 0 ? ", no header" : ", header on line " + headerLine)
                + (ahead.isEmpty() ? ", no rows" : "");
    }

    /**
     * Takes over the lines.
     *
     * @param isHeader tells a header by its normalized names; whatever stands above one is a title
     * @param isData tells whether a line was split rightly
     */
    public static TableCursor open(TextLines lines, Predicate<List<String>> isHeader, Predicate<List<String>> isData)
            throws IOException {
        return open(lines, isHeader, isData, TableOptions.DEFAULTS);
    }

    /** The same, as far as the user has not said otherwise. */
    public static TableCursor open(
            TextLines lines, Predicate<List<String>> isHeader, Predicate<List<String>> isData, TableOptions options)
            throws IOException {
        try (Cleanup unlessOpened = new Cleanup(lines)) {
            DelimitedText text = new DelimitedText(lines, isHeader, isData, options);
            List<TableRow> sample = new ArrayList<>();
            for (TableRow row; !text.ahead.isEmpty() && (row = text.next()) != null; ) {
                sample.add(row);
            }
            text.sampled.addAll(sample);
            TableCursor table = new TableCursor(text.header, text.spelled, sample, text.delimiter, text.layout, text);
            unlessOpened.cancel();
            return table;
        }
    }

    /** As the other, but of a split only its own rows are given. The dialect and the sample are the file's. */
    static TableCursor open(
            TextSource source, Predicate<List<String>> isHeader, Predicate<List<String>> isData, TableOptions options)
            throws IOException {
        TableCursor table = open(source.lines(), isHeader, isData, options);
        TextLines split = source.split();
        if (split != null) {
            DelimitedText text = (DelimitedText) table.rows();
            text.sampled.clear();
            text.lines = split;
            text.inSplit = true;
        }
        return table;
    }

    @Override
    public @Nullable TableRow next() throws IOException {
        if (!sampled.isEmpty()) {
            return sampled.remove();
        }
        while (!ahead.isEmpty() || readAhead()) {
            Line line = ahead.remove();
            if (isComment(line.text)) {
                continue;
            }
            List<String> cells = cellsFrom(line);
            if (cells == null) {
                return new TableRow(line.number, List.of(), "a quote is opened and never closed.");
            }
            int used = usedCells(cells);
            boolean headerAgain = !header.isEmpty()
                    && header.get(0).equalsIgnoreCase(cells.get(0))
                    && header.equals(Dialect.normalized(cells));
            if (used > 0 && !headerAgain) {
                // Under a header of two words, the rest of a line may be one name. The reader decides that.
                boolean shifted = header.size() > (delimiter == ' ' ? 2 : 0) && used > header.size();
                String flaw = shifted
                        ? "the row has " + used + " cells and the header " + header.size()
                                + ". Quote a cell that holds the delimiter."
                        : null;
                return new TableRow(line.number, cells.subList(0, used), flaw);
            }
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    /** An id may start with # or %, so such a line is a comment only if it does not look like a row. */
    private boolean isComment(String text) {
        if (!Dialect.hasCommentMark(text)) {
            return false;
        }
        List<String> cells = Fields.split(text, delimiter);
        return cells == null || cells.get(0).length() == 1 || !isData.test(cells);
    }

    /** The cells of the line and of any that a quoted cell runs on into. Null, with only this line used, if it never ends. */
    private @Nullable List<String> cellsFrom(Line first) throws IOException {
        List<String> cells = Fields.split(first.text, delimiter);
        if (cells != null) {
            return cells;
        }
        if (inSplit) {
            // The next split might begin inside this cell, and could not tell.
            throw TextSource.notSplittable();
        }
        List<Line> taken = new ArrayList<>();
        StringBuilder text = new StringBuilder(first.text);
        boolean molfile = false;
        while (cells == null
                && (molfile || taken.size() < MOST_LINES_OF_A_CELL)
                && text.length() < SAMPLE_CHARACTERS
                && (!ahead.isEmpty() || readAhead())) {
            Line line = ahead.remove();
            taken.add(line);
            text.append('\n').append(line.text);
            molfile |= MOLFILE_VERSION.matcher(line.text).find();
            cells = line.text.contains("\"") ? Fields.split(text.toString(), delimiter) : null;
        }
        // A stray quote must not swallow rows, so lines that are rows by themselves end the attempt.
        boolean swallowed = !molfile
                && taken.stream()
                        .map(line -> Fields.split(line.text, delimiter))
                        .anyMatch(own -> own != null
                                && own.size() >= Math.max(2, header.size())
                                && isData.test(own)
                                && own.stream().noneMatch(cell -> cell.contains("\"")));
        if (cells == null || swallowed) {
            for (int i = taken.size() - 1; i >= 0; i--) {
                ahead.addFirst(taken.get(i));
            }
            return null;
        }
        return cells;
    }

    private boolean readAhead() throws IOException {
        while (lines.next()) {
            String text = lines.text();
            if (!text.isBlank() && lines.offset() > headerOffset) {
                return ahead.add(new Line(lines.number(), lines.offset(), text));
            }
        }
        return false;
    }

    private static int usedCells(List<String> cells) {
        int used = cells.size();
        while (used > 0 && cells.get(used - 1).isEmpty()) {
            used--;
        }
        return used;
    }
}
