package dev.cliquemill.io.fs;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;

/** Bytes as they are stored. Its failures are {@link StorageException}s, which sets them apart from a decoder's. */
public abstract class RawStream extends InputStream {
    /** Opens the same bytes from their start, on each call. */
    public interface Reopener {
        RawStream open() throws IOException;
    }

    /** Any stream, named {@code source} in messages. Closing the result closes it. */
    public static RawStream of(InputStream in, String source) {
        return of(in, thrown -> new StorageException(source, thrown));
    }

    /** For a stream whose failures are not those of the storage. */
    public static RawStream of(InputStream in, Function<IOException, RuntimeException> failure) {
        return new RawStream() {
            private long position;

            @Override
            public long position() {
                return position;
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                try {
                    int count = in.read(into, offset, length);
                    position += Math.max(count, 0);
                    return count;
                } catch (IOException e) {
                    throw failure.apply(e);
                }
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }

    /** The offset of the next byte. */
    public abstract long position();

    @Override
    public abstract int read(byte[] into, int offset, int length);

    @Override
    public final int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }
}
