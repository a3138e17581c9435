package dev.cliquemill.io.table;

import dev.cliquemill.io.archive.Archive.ArchiveMember;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.Decompression;
import dev.cliquemill.io.fs.FileNames;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.TextLines;
import dev.cliquemill.io.parquet.ParquetFile;
import dev.cliquemill.io.table.TableReader.Place;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** The records of all files in an archive. One that cannot be read gets a record that says so, and the next follows. */
final class MemberRecords<T> implements Cursor<T> {
    private final Cursor<ArchiveMember> members;
    private final Place archive;
    private final TableReader<T> reader;
    private final InputLimits limits;
    private @Nullable Place place;
    private Cursor<T> records = () -> null;
    private boolean any;

    MemberRecords(Cursor<ArchiveMember> members, Place archive, TableReader<T> reader, InputLimits limits) {
        this.members = members;
        this.archive = archive;
        this.reader = reader;
        this.limits = limits;
    }

    @Override
    public @Nullable T next() throws IOException {
        for (ArchiveMember member = null; ; ) {
            try {
                records = member == null ? records : open(member);
                T record = records.next();
                if (record != null) {
                    return record;
                }
            } catch (IOException | RuntimeException e) {
                Place spoiled = Objects.requireNonNull(place);
                endMember();
                return reader.unreadable(spoiled, RecordError.of(spoiled.source(), e));
            }
            endMember();
            member = nextWithData();
            if (member == null) {
                return null;
            }
        }
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(records, members);
    }

    private @Nullable ArchiveMember nextWithData() throws IOException {
        for (ArchiveMember member = members.next(); member != null; member = members.next()) {
            if (!FileNames.isNotData(member.name())) {
                any = true;
                return member;
            }
            reader.options()
                    .layouts()
                    .add(archive.source() + "/" + member.name(), "skipped, since its name says that it is not data");
        }
        if (!any) {
            throw BadRecordException.invalid(0, "the archive or workbook holds no data.");
        }
        return null;
    }

    private Cursor<T> open(ArchiveMember member) throws IOException {
        InputFile named = InputFile.unlisted(archive.source() + "/" + member.name(), member.name());
        Place within = new Place(archive.id() + "/" + named.id(), named.source());
        place = within;
        InputStream content = member.content().open();
        return Cursor.over(content, () -> {
            if (ParquetFile.hasMagic(Decompression.peek(content, 4))) {
                throw BadRecordException.invalid(0, "Parquet is not read within an archive. Unpack it.");
            }
            return reader.readText(
                    new TextSource(TextLines.head(content), new TextLines(content, limits), null), within);
        });
    }

    private void endMember() throws IOException {
        Cursor<T> ended = records;
        records = () -> null;
        ended.close();
    }
}
