package dev.cliquemill.io.fs;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Opens a file that is plain, gzip, bzip2, xz or zstd, as its first bytes say. */
public final class Decompression {
    private static final int BUFFER = 1 << 14;

    private static final String GZIP = "\u001f\u008b";
    private static final Pattern BZIP2 = Pattern.compile("(?s)BZh[1-9](1AY&SY|\u0017rE8P).*");

    private static final String XZ = "\u00fd7zXZ";

    /** In KiB. The strongest preset of xz needs a quarter of it, and a file can ask for gigabytes. */
    private static final int MOST_XZ_MEMORY = 256 << 10;

    /** A tar file has its mark this far into its first header. */
    private static final int TAR_MARK = 257;

    private Decompression() {}

    /** The file's content. The stream supports {@link #peek}. */
    public static InputStream open(InputFile file, Storage storage, InputLimits limits) throws IOException {
        return open(file.open(storage), () -> file.open(storage), limits);
    }

    /** The same for a caller that also reads archives. */
    public static InputStream openAny(InputFile file, Storage storage, InputLimits limits) throws IOException {
        return expand(file.open(storage), () -> file.open(storage), limits);
    }

    /** The content of a stream, which is taken over. {@code again} is null if the bytes cannot be read twice. */
    public static InputStream open(RawStream stored, RawStream.@Nullable Reopener again, InputLimits limits)
            throws IOException {
        InputStream content = expand(stored, again, limits);
        try (Cleanup unlessOpened = new Cleanup(content)) {
            if (isZip(content) || isTar(content)) {
                throw BadRecordException.invalid(
                        0,
                        "this is a " + (isZip(content) ? "zip or Excel" : "tar")
                                + " file, which is read only as a library or a table, and not within another. Unpack it.");
            }
            unlessOpened.cancel();
            return content;
        }
    }

    /** An empty zip file has only the mark of its end. */
    public static boolean isZip(InputStream content) throws IOException {
        return isZip(new String(peek(content, 4), StandardCharsets.ISO_8859_1));
    }

    public static boolean isTar(InputStream content) throws IOException {
        String head = new String(peek(content, TAR_MARK + 8), StandardCharsets.ISO_8859_1);
        return head.startsWith("ustar\0", TAR_MARK) || head.startsWith("ustar  \0", TAR_MARK);
    }

    private static boolean isZip(String magic) {
        return magic.startsWith("PK\u0003\u0004") || magic.startsWith("PK\u0005\u0006");
    }

    private static InputStream expand(RawStream stored, RawStream.@Nullable Reopener again, InputLimits limits)
            throws IOException {
        DryRun dryRun = again == null
                ? null
                : () -> {
                    try (InputStream whole = expand(again.open(), null, limits)) {
                        whole.transferTo(OutputStream.nullOutputStream());
                    }
                };
        try {
            InputStream raw = new BufferedInputStream(stored, BUFFER);
            String magic = new String(peek(raw, 10), StandardCharsets.ISO_8859_1);
            InputStream expanding;
            if (magic.startsWith(GZIP)) {
                // The JDK's decoder takes a later member whose header is cut or damaged for the end of the file.
                expanding = new GzipCompressorInputStream(raw, true);
            } else if (BZIP2.matcher(magic).matches()) {
                expanding = new BZip2CompressorInputStream(raw, true);
            } else if (isZstd(magic)) {
                expanding = new ZstdInputStreamNoFinalizer(new LastByteAlone(raw));
            } else if (magic.startsWith(XZ)) {
                expanding = new XZCompressorInputStream(raw, true, MOST_XZ_MEMORY);
            } else {
                return raw;
            }
            return new BufferedInputStream(new Guard(expanding, stored, limits, dryRun), BUFFER);
        } catch (IOException e) {
            stored.close();
            throw damaged(e);
        } catch (RuntimeException e) {
            stored.close();
            throw e;
        }
    }

    /** Up to {@code count} of the next bytes, which stay unread. */
    public static byte[] peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] head = in.readNBytes(count);
        in.reset();
        return head;
    }

    /** Whether a file that starts with these ten bytes has to be expanded from its start. */
    static boolean isCompressed(byte[] head) {
        String magic = new String(head, StandardCharsets.ISO_8859_1);
        return magic.startsWith(GZIP) || BZIP2.matcher(magic).matches() || isZstd(magic) || magic.startsWith(XZ);
    }

    private static boolean isZstd(String magic) {
        return magic.startsWith("(\u00b5/\u00fd") || magic.startsWith("P*M\u0018");
    }

    public static IOException damaged(IOException thrown) {
        return thrown instanceof EOFException || thrown instanceof BadRecordException
                ? thrown
                : BadRecordException.invalid(
                        0, "the compressed data is damaged or cut short (" + thrown.getMessage() + "). Copy it again.");
    }

    /**
     * zstd-jni notices an unfinished frame only if it has read again since the frame before ended. Holding back a byte
     * of each read makes sure that it has.
     */
    private static final class LastByteAlone extends PushbackInputStream {
        LastByteAlone(InputStream stored) {
            super(stored);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            if (count > 1) {
                unread(into[offset + --count]);
            }
            return count;
        }
    }

    /** Expands the whole file and discards the bytes. It throws if the file expands past the limit. */
    private interface DryRun {
        void run() throws IOException;
    }

    /**
     * Enforces the limit. Parsing up to it would take far more time and memory than expanding does, so the first
     * stretch that expands suspiciously starts a dry run. Ordinary files are expanded only once.
     */
    private static final class Guard extends FilterInputStream {
        private static final int STRETCH = 2 << 20;

        private final RawStream stored;
        private final InputLimits limits;
        private @Nullable DryRun dryRun;
        private long expanded;
        private long expandedBeforeStretch;
        private long storedBeforeStretch;

        Guard(InputStream expanding, RawStream stored, InputLimits limits, @Nullable DryRun dryRun) {
            super(expanding);
            this.stored = stored;
            this.limits = limits;
            this.dryRun = dryRun;
        }

        @Override
        public int available() {
            return 0;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count;
            try {
                count = in.read(into, offset, length);
            } catch (IOException e) {
                throw damaged(e);
            }
            expanded += Math.max(count, 0);
            if (dryRun != null && expanded - expandedBeforeStretch >= STRETCH) {
                if (stored.position() - storedBeforeStretch < STRETCH / InputLimits.ORDINARY_RATIO) {
                    dryRun.run();
                    dryRun = null;
                }
                expandedBeforeStretch = expanded;
                storedBeforeStretch = stored.position();
            }
            limits.checkExpansion(expanded, stored.position());
            return count;
        }
    }
}
