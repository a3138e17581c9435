package dev.cliquemill.spark.operation;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * What {@code show} and {@code report} need to know about an operation's results.
 *
 * @param mainColumns those that a table for the terminal has, as far as the results do
 * @param report null if the results have none
 * @param lastOwnColumn the one behind which come the user's, if these are to be shown
 * @param structure what an SDF of the results is made of, if there can be one
 */
public record Presentation(
        List<String> mainColumns,
        @Nullable ReportKind report,
        @Nullable String lastOwnColumn,
        @Nullable StructureCells structure) {
    /** The columns with a compound's id and SMILES. */
    public record StructureCells(String id, String smiles) {}

    public Presentation(List<String> mainColumns, @Nullable ReportKind report) {
        this(mainColumns, report, null, null);
    }

    /** Those of some stored columns that came from the input. */
    public List<StructField> userColumns(StructType stored) {
        return Arrays.stream(stored.fields())
                .dropWhile(field -> !field.name().equals(lastOwnColumn))
                .skip(1)
                .toList();
    }
}
