package dev.cliquemill.io.archive;

import dev.cliquemill.io.archive.Archive.ArchiveMember;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.Decompression;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** The files of a tar archive, in their order. */
final class TarMembers implements Cursor<ArchiveMember> {
    private final InputStream content;
    private final TarArchiveInputStream tar;
    private boolean sawEnd;

    TarMembers(InputStream content) {
        this.content = content;
        // The library takes an archive that is cut between two files for a whole one.
        this.tar = new TarArchiveInputStream(content, StandardCharsets.UTF_8.name()) {
            @Override
            protected boolean isEOFRecord(byte @Nullable [] record) {
                boolean end = super.isEOFRecord(record);
                sawEnd |= end && record != null;
                return end;
            }
        };
    }

    @Override
    public @Nullable ArchiveMember next() throws IOException {
        try {
            for (TarArchiveEntry entry; (entry = tar.getNextTarEntry()) != null; ) {
                if (!entry.isCheckSumOK()) {
                    throw new IOException("a file's header has a wrong checksum");
                }
                if (!entry.isDirectory()) {
                    return new ArchiveMember(
                            entry.getName(),
                            entry.isLink() || entry.isSymbolicLink()
                                    ? TarMembers::refuseLink
                                    : () -> CloseShieldInputStream.wrap(tar));
                }
            }
            checkEnd();
            return null;
        } catch (IOException e) {
            throw Decompression.damaged(e);
        }
    }

    @Override
    public void close() throws IOException {
        content.close();
    }

    /** Reading on also brings the checksum of a compressed archive to light. */
    private void checkEnd() throws IOException {
        if (!sawEnd) {
            throw new EOFException();
        }
        for (int next = content.read(); next >= 0; next = content.read()) {
            if (next != 0) {
                throw BadRecordException.invalid(
                        0, "there is data behind the archive's end, as if two were joined. Give each by itself.");
            }
        }
    }

    private static InputStream refuseLink() throws BadRecordException {
        throw BadRecordException.invalid(
                0, "this is a link, which an archive's reader cannot follow. Unpack the archive.");
    }
}
