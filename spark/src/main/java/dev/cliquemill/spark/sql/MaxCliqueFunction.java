package dev.cliquemill.spark.sql;

import dev.cliquemill.Setting;
import dev.cliquemill.Solve;
import dev.cliquemill.io.fs.Heap;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.io.graph.CollectionColumns;
import dev.cliquemill.io.graph.CollectionWriter;
import dev.cliquemill.io.graph.Origin;
import dev.cliquemill.io.graph.PassThrough;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.input.RunInput;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.SettingGroups;
import dev.cliquemill.spark.row.Statistics;
import dev.cliquemill.spark.setting.Values;
import dev.cliquemill.spark.solve.Goal;
import dev.cliquemill.spark.solve.GraphItem;
import dev.cliquemill.spark.solve.GraphResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructType;

/** {@code max_clique}. Any type of number will do, and a value that is not whole gives the status {@code invalid}. */
final class MaxCliqueFunction extends SqlFunction {
    private static final long serialVersionUID = 1;
    private static final PassThrough NOTHING = PassThrough.of(List.of());
    private static final StructType PLAIN = CollectionWriter.plainSchema(false);
    private static final StructType WEIGHTED = CollectionWriter.plainSchema(true);

    MaxCliqueFunction() {
        super(
                "max_clique",
                "number, array of numbers, array of numbers [, array of weights]",
                GraphResult.schema(NOTHING),
                Set.of(GraphResult.GRAPH_ID, GraphResult.SOURCE, Statistics.CONTENT_HASH, GraphResult.CLIQUE_LABELS));
    }

    @Override
    boolean takes(List<DataType> types) {
        return (types.size() == 3 || types.size() == 4)
                && isNumber(types.get(0))
                && types.stream()
                        .skip(1)
                        .allMatch(type -> type instanceof ArrayType list
                                ? isNumber(list.elementType())
                                : type == DataTypes.NullType);
    }

    @Override
    List<Setting<?, ?>> settings() {
        return Operation.join(SettingGroups.GOAL, List.of(Solve.ALGORITHM, Solve.MAX_VERTICES, Solve.MAX_EDGES));
    }

    /** Weights that are passed are used, unless the settings say otherwise. */
    @Override
    WorkItem work(List<Object> arguments, Values values) {
        boolean hasWeights = arguments.size() == 4;
        Goal goal = Goal.of(values.withDefault(Solve.WEIGHTED, hasWeights));
        UsageException.require(
                hasWeights || !goal.weighted(), "`weighted` needs an array of weights as the fourth argument.");
        CollectionColumns columns = new CollectionColumns(
                hasWeights ? WEIGHTED : PLAIN,
                NOTHING,
                RunInput.limits(values).in(Heap.ofThisJvm().with(goal::memory)));
        List<Object> cells = new ArrayList<>(List.of(""));
        cells.addAll(arguments);
        return GraphItem.of(
                columns.read(RowFactory.create(cells.toArray()), new Origin("", name(), NOTHING.cells(Map.of()))),
                goal);
    }

    private static boolean isNumber(DataType type) {
        return type instanceof NumericType || type == DataTypes.NullType;
    }
}
