package dev.cliquemill.io.archive;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.Decompression;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RawStream;
import dev.cliquemill.io.fs.Storage;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.apache.commons.io.input.ProxyInputStream;

/** Opens a file that holds others. Together they may expand no further than one compressed file may. */
public final class Archive {
    /** One file or sheet. It can be read until the next one is asked for. */
    public record ArchiveMember(String name, ContentOpener content) {}

    /** A fault that this throws, or its stream does, spoils only its member. */
    public interface ContentOpener {
        InputStream open() throws IOException;
    }

    private final InputFile file;
    private final InputLimits limits;
    private long expanded;

    private Archive(InputFile file, InputLimits limits) {
        this.file = file;
        this.limits = limits;
    }

    public static boolean recognizes(InputStream content) throws IOException {
        return Decompression.isZip(content) || Decompression.isTar(content);
    }

    /** The members of a file whose content was recognized, each expanded. The content is taken over. */
    public static Cursor<ArchiveMember> members(
            InputFile file, InputStream content, Storage storage, InputLimits limits) throws IOException {
        Archive archive = new Archive(file, limits);
        if (!Decompression.isZip(content)) {
            return archive.expanded(new TarMembers(content));
        }
        content.close();
        ZipMembers zip = ZipMembers.open(file, storage);
        return zip.isWorkbook() ? Cursor.over(zip, () -> archive.sheets(zip, storage)) : archive.expanded(zip);
    }

    /** The workbook's library checks neither sizes nor checksums, so its parts are read through first. */
    private Cursor<ArchiveMember> sheets(ZipMembers parts, Storage storage) throws IOException {
        for (ArchiveMember part = parts.next(); part != null; part = parts.next()) {
            try (InputStream in = counted(part.content.open())) {
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
        // It holds the file, and all of its distinct texts as strings.
        limits.heap().admit("the workbook", 2 * file.length() + expanded, 0);
        expanded = 0;
        try (InputStream stored = file.open(storage)) {
            return new Sheets(stored)
                    .map(sheet -> new ArchiveMember(
                            sheet.name, () -> new BufferedInputStream(counted(sheet.content.open()))));
        }
    }

    private Cursor<ArchiveMember> expanded(Cursor<ArchiveMember> stored) {
        return stored.map(member -> new ArchiveMember(
                member.name.replaceFirst("^(\\./)+", ""),
                () -> new BufferedInputStream(counted(Decompression.open(raw(member.content.open()), null, limits)))));
    }

    private InputStream counted(InputStream content) {
        return new ProxyInputStream(content) {
            @Override
            protected void afterRead(int count) throws BadRecordException {
                expanded += Math.max(count, 0);
                limits.checkExpansion(expanded, file.length());
            }
        };
    }

    /** The file's own storage throws unchecked, so what is caught here is damage within the archive. */
    private static RawStream raw(InputStream member) {
        return RawStream.of(member, thrown -> new UncheckedIOException(Decompression.damaged(thrown)));
    }
}
