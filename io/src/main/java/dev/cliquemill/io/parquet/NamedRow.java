package dev.cliquemill.io.parquet;

import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A row that knows its schema. Spark's public API makes only rows that do not. */
final class NamedRow implements Row {
    private static final long serialVersionUID = 1;

    private final StructType schema;
    private final @Nullable Object[] values;

    NamedRow(StructType schema, @Nullable Object[] values) {
        this.schema = schema;
        this.values = values;
    }

    @Override
    public StructType schema() {
        return schema;
    }

    @Override
    public int fieldIndex(String name) {
        return schema.fieldIndex(name);
    }

    @Override
    public int length() {
        return values.length;
    }

    @Override
    public @Nullable Object get(int index) {
        return values[index];
    }

    @Override
    public Row copy() {
        return this;
    }

    // Row defines these three, but a Java class would inherit Object's.

    @Override
    public boolean equals(@Nullable Object other) {
        return Row.super.equals(other);
    }

    @Override
    public int hashCode() {
        return Row.super.hashCode();
    }

    @Override
    public String toString() {
        return Row.super.toString();
    }
}
