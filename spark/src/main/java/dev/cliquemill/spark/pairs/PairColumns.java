package dev.cliquemill.spark.pairs;

import dev.cliquemill.PairSettings;
import dev.cliquemill.io.chem.PairRow;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.input.CellColumns;
import dev.cliquemill.spark.input.TableInput;
import dev.cliquemill.spark.row.Result;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The user's columns in the results of a pair operation.
 *
 * @param passing the other columns of a pairs table
 * @param sides those of the queries and of the targets, if any were asked for
 */
public record PairColumns(CellColumns passing, List<RecordColumns> sides) {
    public static final PairColumns NONE = new PairColumns(CellColumns.NONE, List.of());

    /** Looks at the inputs. {@code wanted} is null unless the user has asked for columns. */
    static PairColumns of(
            TableInput<PairRow> pairs,
            TableInput<StructureRecord> queries,
            TableInput<StructureRecord> library,
            @Nullable List<String> wanted,
            RunContext context) {
        CellColumns passing = pairs.columns(context, PairRow::otherCells);
        if (wanted == null) {
            return new PairColumns(passing, List.of());
        }
        CellColumns ofTargets = library.columns(context, StructureRecord::usableCells);
        CellColumns ofQueries = queries.isGiven() ? queries.columns(context, StructureRecord::usableCells) : ofTargets;
        // A name that only the pairs table has is in the results anyway.
        List<String> joined = wanted.stream()
                .filter(name -> ofTargets.has(name)
                        || Stream.of("", "query_", "target_").noneMatch(prefix -> passing.has(prefix + name)))
                .toList();
        CellColumns.require(PairSettings.COLUMNS, CellColumns.named(joined), ofQueries, ofTargets);
        return new PairColumns(
                passing,
                List.of(
                        new RecordColumns(queries.isGiven() ? queries : library, ofQueries.only(joined), 0, "query_"),
                        new RecordColumns(library, ofTargets.only(joined), 1, "target_")));
    }

    StructType appendTo(StructType own) {
        StructType schema = passing.appendTo(own, "");
        for (RecordColumns side : sides) {
            schema = side.appendTo(schema);
        }
        return schema;
    }

    /** The results must have the passing columns already. */
    JavaRDD<Result> join(JavaRDD<Result> results, RunContext context) {
        JavaRDD<Result> rows = results;
        for (RecordColumns side : sides) {
            rows = side.join(rows, context);
        }
        return rows;
    }
}
