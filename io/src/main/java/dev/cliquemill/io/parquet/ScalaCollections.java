package dev.cliquemill.io.parquet;

import java.lang.reflect.Method;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Map;
import scala.collection.immutable.Map$;

/**
 * The sequences and maps that a {@link Row} holds. The methods that make them return other types in Scala 2.13 than in
 * 2.12, so they are found by name.
 */
final class ScalaCollections {
    private static final Method TO_SEQ = method(Row.class, "toSeq");
    private static final Method EMPTY = method(Map$.class, "empty");
    private static final Method UPDATED = method(Map.class, "updated", Object.class, Object.class);

    private ScalaCollections() {}

    static Object sequence(List<@Nullable Object> elements) {
        return call(TO_SEQ, RowFactory.create(elements.toArray()));
    }

    /** Each entry is a {@link Row} of a key and a value. */
    static Object map(List<@Nullable Object> entries) {
        Object map = call(EMPTY, Map$.MODULE$);
        for (Object entry : entries) {
            map = call(UPDATED, map, ((Row) entry).get(0), ((Row) entry).get(1));
        }
        return map;
    }

    private static Method method(Class<?> type, String name, Class<?>... parameters) {
        try {
            return type.getMethod(name, parameters);
        } catch (NoSuchMethodException e) {
            throw new LinkageError(type + " has no method " + name, e);
        }
    }

    private static Object call(Method method, Object target, @Nullable Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(method + " failed", e);
        }
    }
}
