package dev.cliquemill.chem;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** The text and the name of a small file, plain or gzipped. */
final class StructureFile {
    private static final int MOST_EXPANDED_BYTES = 256 << 20;
    private static final Pattern SUFFIXES =
            Pattern.compile("(?i)(?<=.)(\\.(sdf?|mol|pdb|pdbqt|pqr|ent|cif|mmcif|txt))?(\\.gz)?$");

    /** How bzip2, zstd, zip and xz files start. */
    private static final Pattern OTHER_ARCHIVE =
            Pattern.compile("BZh[1-9]1AY|\\(\u00b5/\u00fd|PK\u0003\u0004|\u00fd7zXZ");

    private StructureFile() {}

    static String name(Path file) {
        return SUFFIXES.matcher(String.valueOf(file.getFileName())).replaceFirst("");
    }

    static String text(Path file) throws IOException {
        byte[] stored = Files.readAllBytes(file);
        if (OTHER_ARCHIVE.matcher(head(stored)).lookingAt()) {
            throw new StructureFormatException(file.toString(), "only gzip is expanded. Unpack the file.", null);
        }
        byte[] content = head(stored).startsWith("\u001f\u008b") ? expand(stored, file) : stored;
        if (head(content).startsWith("\u00ff\u00fe") || head(content).startsWith("\u00fe\u00ff")) {
            return new String(content, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(content, Charset.forName("windows-1252"));
        }
    }

    private static String head(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1);
    }

    private static byte[] expand(byte[] stored, Path file) {
        try (WholeGzip in = new WholeGzip(stored)) {
            byte[] content = in.readNBytes(MOST_EXPANDED_BYTES);
            if (in.read() >= 0) {
                String problem = "the file expands to more than " + (MOST_EXPANDED_BYTES >> 20) + " MiB. Unpack it.";
                throw new StructureFormatException(file.toString(), problem, null);
            }
            in.checkEnd(stored);
            return content;
        } catch (IOException e) {
            throw new StructureFormatException(
                    file.toString(), "the compressed data is damaged or cut short. Copy it again.", e);
        }
    }

    /** The JDK's decoder takes a later member whose header is cut or damaged for the end of the file. */
    private static final class WholeGzip extends GZIPInputStream {
        WholeGzip(byte[] stored) throws IOException {
            super(new ByteArrayInputStream(stored));
        }

        /** A member ends with its length, so the file must end with that of the last member read. */
        void checkEnd(byte[] stored) throws IOException {
            int length = ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN).getInt(stored.length - Integer.BYTES);
            if (length != inf.getBytesWritten()) {
                throw new IOException("there is data behind the last member");
            }
        }
    }
}
