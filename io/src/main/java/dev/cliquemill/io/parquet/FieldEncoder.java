package dev.cliquemill.io.parquet;

import java.util.function.BiConsumer;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.types.DataType;

/**
 * How the values of a Spark type are stored.
 *
 * @param type what Spark is told that they are
 * @param writer writes a value that is not null
 */
record FieldEncoder(DataType type, Layout layout, BiConsumer<RecordConsumer, Object> writer) {
    /** A Parquet type that does not have its place in a group yet. */
    interface Layout {
        Type named(String name, Type.Repetition repetition);
    }

    Type field(String name, boolean nullable) {
        return layout.named(name, nullable ? Type.Repetition.OPTIONAL : Type.Repetition.REQUIRED);
    }
}
