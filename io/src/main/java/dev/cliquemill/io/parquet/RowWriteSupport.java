package dev.cliquemill.io.parquet;

import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Hands rows to Parquet's writer, and leaves in the footer what Spark looks for there. */
final class RowWriteSupport extends WriteSupport<Row> {
    /** Spark takes a file's schema from here. Intervals, user-defined types and column metadata are nowhere else. */
    private static final String SCHEMA_KEY = "org.apache.spark.sql.parquet.row.metadata";

    /** It tells Spark which calendar old dates are in. */
    private static final String VERSION_KEY = "org.apache.spark.version";

    private final FieldEncoder encoder;
    private final String sparkVersion;
    private @Nullable RecordConsumer out;

    RowWriteSupport(StructType schema, String sparkVersion) {
        this.encoder = GroupEncoders.row(schema);
        this.sparkVersion = sparkVersion;
    }

    @Override
    public WriteContext init(Configuration hadoop) {
        GroupType columns =
                encoder.layout().named("row", Type.Repetition.REQUIRED).asGroupType();
        return new WriteContext(
                new MessageType("spark_schema", columns.getFields()),
                Map.of(SCHEMA_KEY, encoder.type().json(), VERSION_KEY, sparkVersion));
    }

    @Override
    public void prepareForWrite(RecordConsumer consumer) {
        out = consumer;
    }

    @Override
    public void write(Row row) {
        RecordConsumer consumer = Objects.requireNonNull(out);
        consumer.startMessage();
        encoder.writer().accept(consumer, row);
        consumer.endMessage();
    }
}
