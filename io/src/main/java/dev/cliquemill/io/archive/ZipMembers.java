package dev.cliquemill.io.archive;

import dev.cliquemill.io.archive.Archive.ArchiveMember;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cleanup;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.Decompression;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.util.Enumeration;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/** The files of a zip archive, by its directory. That comes last, so an archive that is cut short gives none. */
final class ZipMembers implements Cursor<ArchiveMember> {
    private final ZipFile zip;
    private final Enumeration<ZipArchiveEntry> entries;

    private ZipMembers(ZipFile zip) {
        this.zip = zip;
        this.entries = zip.getEntriesInPhysicalOrder();
    }

    static ZipMembers open(InputFile file, Storage storage) throws IOException {
        StoredChannel channel = new StoredChannel(file.open(storage), file.length());
        try (Cleanup unlessOpened = new Cleanup(channel)) {
            ZipMembers members = new ZipMembers(new ZipFile(channel));
            unlessOpened.cancel();
            return members;
        } catch (IOException e) {
            throw BadRecordException.invalid(
                    0,
                    "the zip or Excel file is damaged or cut short, or is compressed once more. Copy it again, or unpack it.");
        }
    }

    boolean isWorkbook() throws BadRecordException {
        boolean workbook = zip.getEntry("xl/workbook.xml") != null;
        if (!workbook && (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null)) {
            throw BadRecordException.invalid(
                    0, "this is an office document other than .xlsx, such as .ods or .xlsb. Save it as .xlsx or CSV.");
        }
        return workbook;
    }

    @Override
    public @Nullable ArchiveMember next() {
        while (entries.hasMoreElements()) {
            ZipArchiveEntry entry = entries.nextElement();
            if (!entry.isDirectory()) {
                return new ArchiveMember(entry.getName(), () -> content(entry));
            }
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private InputStream content(ZipArchiveEntry entry) throws IOException {
        if (!zip.canReadEntryData(entry) || entry.isUnixSymlink()) {
            throw BadRecordException.invalid(
                    0, "the file is encrypted, a link, or packed by a rare method. Unpack the archive.");
        }
        CheckedInputStream checked = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        return new ProxyInputStream(checked) {
            @Override
            protected void afterRead(int count) throws IOException {
                if (count < 0 && checked.getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException("the checksum is wrong");
                }
            }

            @Override
            protected void handleIOException(IOException thrown) throws IOException {
                throw Decompression.damaged(thrown);
            }
        };
    }
}
