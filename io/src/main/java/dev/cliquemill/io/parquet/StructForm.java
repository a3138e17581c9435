package dev.cliquemill.io.parquet;

import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;
import org.jspecify.annotations.Nullable;

/**
 * The struct that Spark stores for an ML vector or a variant. Their classes come only with MLlib and with Spark 4, so
 * their getters are called by name. Other user-defined types give their parts only in Spark's internal classes.
 */
record StructForm(StructType fields, Function<Object, Row> parts) {
    private static final byte SPARSE = 0;
    private static final byte DENSE = 1;

    /** Null for any other type. */
    static @Nullable StructForm of(DataType type) {
        if (type instanceof UserDefinedType<?> defined
                && defined.userClass() != null
                && defined.userClass().getName().matches("org\\.apache\\.spark\\.ml(lib)?\\.linalg\\.Vector")) {
            return new StructForm((StructType) defined.sqlType(), StructForm::vector);
        }
        if (type.typeName().equals("variant")) {
            return new StructForm(
                    new StructType()
                            .add("value", DataTypes.BinaryType, false)
                            .add("metadata", DataTypes.BinaryType, false),
                    variant -> RowFactory.create(get(variant, "getValue"), get(variant, "getMetadata")));
        }
        return null;
    }

    private static Row vector(Object vector) {
        return vector.getClass().getSimpleName().equals("SparseVector")
                ? RowFactory.create(SPARSE, get(vector, "size"), get(vector, "indices"), get(vector, "values"))
                : RowFactory.create(DENSE, null, null, get(vector, "toArray"));
    }

    private static Object get(Object value, String getter) {
        try {
            return value.getClass().getMethod(getter).invoke(value);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(value.getClass() + " does not give its " + getter, e);
        }
    }
}
