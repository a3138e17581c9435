package dev.cliquemill.io.codec;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;

/**
 * The one form in which values cross a shuffle, reach the driver or enter the journal. Spark's own serializer sees only
 * strings, numbers and bytes, so the library works in any session, and a new record needs no registration.
 */
public final class Codec {
    private static final ThreadLocal<Kryo> KRYO = ThreadLocal.withInitial(RecordKryo::new);

    private Codec() {}

    public static byte[] pack(Object value) {
        Output out = new Output(1 << 8, -1);
        write(out, value);
        return out.toBytes();
    }

    public static <T> T unpack(byte[] bytes, Class<T> type) {
        // Kryo changes its input while it reads a string, and other tasks may share these bytes.
        return read(new Input(bytes.clone()), type);
    }

    /** Appends a value to others. */
    public static void write(Output out, Object value) {
        KRYO.get().writeClassAndObject(out, value);
    }

    public static <T> T read(Input in, Class<T> type) {
        return type.cast(KRYO.get().readClassAndObject(in));
    }
}
