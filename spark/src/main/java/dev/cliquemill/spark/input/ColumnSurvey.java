package dev.cliquemill.spark.input;

import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.io.graph.PassThrough;
import dev.cliquemill.io.parquet.ParquetOutput;
import dev.cliquemill.io.table.OtherCell;
import dev.cliquemill.io.table.TableCursor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Which columns some records have, and which types of values. */
final class ColumnSurvey {
    /** A column has a value of some type, which is {@code declared} as JSON or else guessed. */
    private record SeenCell(String column, @Nullable String declared, TextType guessed) {
        DataType type() {
            DataType type = declared == null ? guessed.sparkType() : DataType.fromJson(declared);
            return declared == null || ParquetOutput.canWrite(type) ? type : DataTypes.StringType;
        }
    }

    private final Set<SeenCell> seen = new LinkedHashSet<>();
    private boolean informed;

    /** Takes a record's cells. Null stands for one that tells nothing. */
    void add(@Nullable List<OtherCell> cells) {
        if (cells != null) {
            informed = true;
            cells.forEach(cell -> seen.add(new SeenCell(
                    cell.column(), cell.type(), cell.type() == null ? TextType.of(cell.text()) : TextType.TEXT)));
        }
    }

    /** Runs a job. */
    <T> void addAll(JavaRDD<T> records, TableInput.OtherCellsOf<T> cells) {
        List<ColumnSurvey> parts = Tasks.collect(records.mapPartitions(some -> {
            ColumnSurvey part = new ColumnSurvey();
            some.forEachRemaining(record -> part.add(cells.of(record)));
            return List.of(part).iterator();
        }));
        for (ColumnSurvey part : parts) {
            informed |= part.informed;
            seen.addAll(part.seen);
        }
    }

    /** A column has the first spelling that was seen. */
    CellColumns columns() {
        Map<String, String> spellings = new HashMap<>();
        List<StructField> each = new ArrayList<>();
        for (SeenCell cell : seen) {
            each.add(DataTypes.createStructField(
                    spellings.computeIfAbsent(TableCursor.normalize(cell.column), first -> cell.column),
                    cell.type(),
                    true));
        }
        return new CellColumns(PassThrough.of(each).appendTo(new StructType()).fields(), informed);
    }
}
