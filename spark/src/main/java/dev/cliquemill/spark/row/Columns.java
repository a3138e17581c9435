package dev.cliquemill.spark.row;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Some columns of a kind of result, each declared once with its name, its type and its value. */
public final class Columns<R> {
    /** Gives a column's value, in Spark's external type. */
    public interface CellOf<R> {
        @Nullable
        Object of(R result);
    }

    private final List<StructField> fields = new ArrayList<>();
    private final List<CellOf<R>> cells = new ArrayList<>();

    /** Declares the next column, and returns its name. */
    public String add(String name, DataType type, CellOf<R> cell) {
        fields.add(DataTypes.createStructField(name, type, true));
        cells.add(cell);
        return name;
    }

    public StructType appendTo(StructType earlier) {
        return new StructType(
                Stream.concat(Arrays.stream(earlier.fields()), fields.stream()).toArray(StructField[]::new));
    }

    /** Adds a result's values to a row, or nulls if there is no result. */
    public void addCells(@Nullable R result, List<@Nullable Object> row) {
        for (CellOf<R> cell : cells) {
            row.add(result == null ? null : cell.of(result));
        }
    }
}
