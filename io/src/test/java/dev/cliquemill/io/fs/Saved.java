package dev.cliquemill.io.fs;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.apache.commons.lang3.ArrayUtils;

/** The ways in which one text gets saved. */
public enum Saved {
    PLAIN,
    MARKED,
    UTF_16_LITTLE,
    UTF_16_BIG,
    UTF_16_UNMARKED,
    WINDOWS_1252,
    CRLF,
    CR,
    NO_FINAL_NEWLINE,
    TRAILING_BLANK_LINES,
    GZIP,
    BZIP2,
    ZSTD,
    XZ,
    GZIP_MEMBERS,
    BZIP2_MEMBERS,
    ZSTD_MEMBERS;

    public byte[] bytes(String text) {
        byte[] plain = text.getBytes(UTF_8);
        return switch (this) {
            case PLAIN -> plain;
            case MARKED -> ("\ufeff" + text).getBytes(UTF_8);
            case UTF_16_LITTLE -> ("\ufeff" + text).getBytes(UTF_16LE);
            case UTF_16_BIG -> ("\ufeff" + text).getBytes(UTF_16BE);
            case UTF_16_UNMARKED -> text.getBytes(UTF_16LE);
            case WINDOWS_1252 -> text.getBytes(Charset.forName("windows-1252"));
            case CRLF -> text.replace("\n", "\r\n").getBytes(UTF_8);
            case CR -> text.replace('\n', '\r').getBytes(UTF_8);
            case NO_FINAL_NEWLINE -> text.stripTrailing().getBytes(UTF_8);
            case TRAILING_BLANK_LINES -> (text + "\n \n").getBytes(UTF_8);
            case GZIP -> gzip(plain);
            case BZIP2 -> bzip2(plain);
            case ZSTD -> Zstd.compress(plain);
            case XZ -> compress(plain, XZCompressorOutputStream::new);
            case GZIP_MEMBERS -> inHalves(plain, Saved::gzip);
            case BZIP2_MEMBERS -> inHalves(plain, Saved::bzip2);
            case ZSTD_MEMBERS -> inHalves(plain, Zstd::compress);
        };
    }

    public static byte[] gzip(byte[] plain) {
        return compress(plain, GZIPOutputStream::new);
    }

    private static byte[] bzip2(byte[] plain) {
        return compress(plain, out -> new BZip2CompressorOutputStream(out, 1));
    }

    private interface Codec {
        OutputStream wrap(OutputStream out) throws IOException;
    }

    private static byte[] compress(byte[] plain, Codec codec) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = codec.wrap(bytes)) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static byte[] inHalves(byte[] plain, UnaryOperator<byte[]> codec) {
        int half = plain.length / 2;
        return ArrayUtils.addAll(
                codec.apply(Arrays.copyOf(plain, half)), codec.apply(Arrays.copyOfRange(plain, half, plain.length)));
    }
}
