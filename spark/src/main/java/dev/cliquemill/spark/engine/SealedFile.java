package dev.cliquemill.spark.engine;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.cliquemill.io.fs.Storage;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** A file that ends in the checksum of its content, and counts only if that holds. Nothing need be renamed or locked. */
final class SealedFile {
    private SealedFile() {}

    static void write(OutputStream file, Output... parts) throws IOException {
        CheckedOutputStream out = new CheckedOutputStream(file, new CRC32());
        for (Output part : parts) {
            out.write(part.getBuffer(), 0, part.position());
        }
        file.write(ByteBuffer.allocate(Long.BYTES)
                .putLong(out.getChecksum().getValue())
                .array());
    }

    /** The content, or null if the file is missing or was not written to the end. */
    static @Nullable Input read(Path file, Storage storage) throws IOException {
        byte[] bytes;
        try (InputStream in = storage.fileSystem(file).open(file)) {
            bytes = in.readAllBytes();
        } catch (FileNotFoundException e) {
            return null;
        }
        int length = bytes.length - Long.BYTES;
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, Math.max(length, 0));
        return length > 0 && checksum.getValue() == ByteBuffer.wrap(bytes).getLong(length)
                ? new Input(bytes, 0, length)
                : null;
    }

    /** The content of a file that was whole once. */
    static Input require(Path file, Storage storage) throws IOException {
        Input in = read(file, storage);
        if (in == null) {
            throw new LostWorkException(Storage.display(file) + " is damaged or missing. Run the command again.");
        }
        return in;
    }
}
