package dev.cliquemill.io.codec;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.xerial.snappy.Snappy;

/** Values as compressed bytes, which is how the driver holds long lists. */
@SuppressWarnings("ArrayRecordComponent")
public record PackedList<T>(byte[] bytes) implements Iterable<T> {
    public static <T> PackedList<T> of(Iterator<T> values) {
        List<T> all = new ArrayList<>();
        values.forEachRemaining(all::add);
        return new PackedList<>(compress(Codec.pack(all)));
    }

    @Override
    @SuppressWarnings("unchecked")
    public Iterator<T> iterator() {
        return ((List<T>) Codec.unpack(expand(bytes), Object.class)).iterator();
    }

    /** Snappy is loaded anyway, for Parquet. */
    public static byte[] compress(byte[] plain) {
        try {
            return Snappy.compress(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] expand(byte[] compressed) {
        try {
            return Snappy.uncompress(compressed);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
