package dev.cliquemill.io.archive;

import dev.cliquemill.io.archive.Archive.ArchiveMember;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.ValueText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.stream.Collectors;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of an .xlsx workbook that are not empty, each as text with tabs. So titles and headers are found as in a
 * text table, and a line's number is its row's unless a cell above it has several lines.
 */
final class Sheets implements Cursor<ArchiveMember> {
    /** The most that Excel has. A row's number is not to be trusted further. */
    private static final int MOST_ROWS = 1 << 20;

    private final ReadableWorkbook workbook;
    private final Iterator<Sheet> sheets;

    Sheets(InputStream file) throws IOException {
        this.workbook = new ReadableWorkbook(file);
        this.sheets = workbook.getSheets().iterator();
    }

    @Override
    public @Nullable ArchiveMember next() throws IOException {
        while (sheets.hasNext()) {
            Sheet sheet = sheets.next();
            Iterator<Row> rows = sheet.openStream()
                    .filter(row -> row.getFirstNonEmptyCell().isPresent())
                    .iterator();
            if (rows.hasNext()) {
                return new ArchiveMember(sheet.getName(), () -> text(rows));
            }
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    private static InputStream text(Iterator<Row> rows) {
        int[] last = {0};
        Iterator<InputStream> lines = Iterators.map(rows, row -> {
            int skipped = Math.max(0, Math.min(MOST_ROWS, row.getRowNum()) - last[0] - 1);
            last[0] += skipped + 1;
            // A tab ends every cell, so that a lone column is not split at its blanks.
            String line = row.stream()
                    .map(cell -> text(cell) + '\t')
                    .collect(Collectors.joining("", "\n".repeat(skipped), "\n"));
            return new ByteArrayInputStream(line.getBytes(StandardCharsets.UTF_8));
        });
        return new SequenceInputStream(IteratorUtils.asEnumeration(lines));
    }

    /** A formula gives its stored result, and a number the digits that Excel shows without a format. */
    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        String text =
                cell.getType() == CellType.NUMBER ? ValueText.of(cell.asNumber().doubleValue()) : cell.getText();
        return StringUtils.containsAny(text, "\t\r\n\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
