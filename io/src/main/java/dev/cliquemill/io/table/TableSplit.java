package dev.cliquemill.io.table;

import dev.cliquemill.io.archive.Archive;
import dev.cliquemill.io.fs.ByteRange;
import dev.cliquemill.io.fs.Cleanup;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.Decompression;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.TextLines;
import dev.cliquemill.io.parquet.ParquetFile;
import dev.cliquemill.io.table.TableReader.Place;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.LongSupplier;
import org.apache.commons.io.IOUtils;

/** What one task reads of a table file: all of it, or a range with the counts of what lies before. */
record TableSplit(InputFile file, ByteRange range, long linesBefore, long recordsBefore) {
    /** The split's records, and how many lines or Parquet rows they have covered so far. */
    record Opened<T>(Cursor<T> records, LongSupplier lines) {}

    static TableSplit whole(InputFile file) {
        return new TableSplit(file, ByteRange.ALL, 0, 0);
    }

    Place place() {
        return new Place(file.id(), file.source(), recordsBefore);
    }

    <T> Opened<T> open(TableReader<T> reader, Storage storage, InputLimits limits) throws IOException {
        InputStream content = Decompression.openAny(file, storage, limits);
        try (Cleanup unlessOpened = new Cleanup(content)) {
            if (ParquetFile.hasMagic(Decompression.peek(content, 4))) {
                content.close();
                return openParquet(reader, storage);
            }
            if (Archive.recognizes(content)) {
                if (!range.equals(ByteRange.ALL)) {
                    throw TextSource.notSplittable();
                }
                Cursor<T> records =
                        new MemberRecords<>(Archive.members(file, content, storage, limits), place(), reader, limits);
                unlessOpened.cancel();
                return new Opened<>(records, () -> 0);
            }
            List<String> head = TextLines.head(content);
            TextLines lines = new TextLines(content, limits);
            TextLines split =
                    range.equals(ByteRange.ALL) ? null : TextLines.open(file, range, linesBefore, storage, limits);
            TextSource text = new TextSource(head, lines, split);
            Cursor<T> records = Cursor.over(() -> IOUtils.close(content, split), () -> reader.readText(text, place()));
            unlessOpened.cancel();
            return new Opened<>(records, text.wanted()::linesInRange);
        }
    }

    private <T> Opened<T> openParquet(TableReader<T> reader, Storage storage) throws IOException {
        ParquetFile parquet = ParquetFile.open(file, range, storage);
        Cursor<T> records = Cursor.over(parquet, () -> reader.readParquet(parquet, linesBefore, place()));
        return new Opened<>(records, parquet::rowCount);
    }
}
