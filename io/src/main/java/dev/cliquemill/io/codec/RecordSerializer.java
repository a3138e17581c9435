package dev.cliquemill.io.codec;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;

/** Spark's Kryo is older than records, and cannot set their final fields. */
final class RecordSerializer<T> extends Serializer<T> {
    private final Method[] accessors;
    private final Class<?>[] types;

    /** Whether a component's declared type is its class, which then need not be written. */
    private final boolean[] exact;

    private final Constructor<T> constructor;

    RecordSerializer(Class<T> type) {
        RecordComponent[] components = type.getRecordComponents();
        accessors = Arrays.stream(components).map(RecordComponent::getAccessor).toArray(Method[]::new);
        types = Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        exact = new boolean[types.length];
        for (int i = 0; i < types.length; i++) {
            exact[i] = Modifier.isFinal(types[i].getModifiers());
            accessors[i].setAccessible(true);
        }
        try {
            constructor = type.getDeclaredConstructor(types);
        } catch (NoSuchMethodException e) {
            throw new AssertionError("every record has a canonical constructor", e);
        }
        constructor.setAccessible(true);
    }

    @Override
    public void write(Kryo kryo, Output out, T record) {
        try {
            for (int i = 0; i < accessors.length; i++) {
                Object value = accessors[i].invoke(record);
                if (exact[i]) {
                    kryo.writeObjectOrNull(out, value, types[i]);
                } else {
                    kryo.writeClassAndObject(out, value);
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new KryoException(e);
        }
    }

    @Override
    public T read(Kryo kryo, Input in, Class<T> type) {
        Object[] values = new Object[accessors.length];
        Arrays.setAll(values, i -> exact[i] ? kryo.readObjectOrNull(in, types[i]) : kryo.readClassAndObject(in));
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new KryoException(e);
        }
    }
}
