package dev.cliquemill.io.parquet;

import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.parquet.io.api.Converter;
import org.apache.spark.sql.types.DataType;

/**
 * How a stored field is read.
 *
 * @param type the Spark type of one value, even if the field is repeated
 * @param converter makes the converter that hands each value to a consumer, as a {@code Row} would hold it
 */
record FieldDecoder(DataType type, Function<Consumer<Object>, Converter> converter) {
    /** The same field, with each of its values changed. */
    FieldDecoder map(DataType changedType, Function<Object, Object> change) {
        return new FieldDecoder(changedType, out -> converter.apply(value -> out.accept(change.apply(value))));
    }
}
