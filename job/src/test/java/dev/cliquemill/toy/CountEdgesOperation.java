package dev.cliquemill.toy;

import dev.cliquemill.GraphSettings;
import dev.cliquemill.Setting;
import dev.cliquemill.Status;
import dev.cliquemill.io.graph.GraphRecord;
import dev.cliquemill.io.graph.GraphSource;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.Plan;
import dev.cliquemill.spark.engine.Request;
import dev.cliquemill.spark.engine.SearchCost;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.input.GraphInput;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.Presentation;
import dev.cliquemill.spark.operation.SearchOperation;
import dev.cliquemill.spark.operation.SettingGroups;
import dev.cliquemill.spark.operation.Workload;
import dev.cliquemill.spark.row.Columns;
import dev.cliquemill.spark.row.Result;
import dev.cliquemill.spark.row.Statistics;
import dev.cliquemill.spark.setting.Declaration;
import dev.cliquemill.spark.setting.ValueType;
import dev.cliquemill.spark.setting.Values;
import dev.cliquemill.spark.solve.GraphWorkload;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** All that it takes to add an operation, apart from one line in {@code META-INF/services}. */
public final class CountEdgesOperation extends SearchOperation {
    public static final Setting<GraphSettings, Integer> TIMES = Declaration.of(
                    "times", ValueType.integer("N"), "Count each edge this often.")
            .byDefault(1)
            .atLeast(1)
            .changingAnswers();

    @Override
    public Manual manual() {
        return new Manual("count-edges", "Count the edges of each graph.", List.of("--input graphs --output counts"));
    }

    @Override
    protected List<Setting<?, ?>> ownSettings() {
        return Operation.join(SettingGroups.GRAPHS, List.of(TIMES));
    }

    @Override
    protected Workload open(Values values, Host host) throws IOException {
        GraphInput graphs = GraphInput.open(values, (vertices, edges) -> 0, host);
        return new GraphWorkload(
                Request.of(values, graphs.names()),
                graphs,
                (source, earlier) -> new Counting(source, values.get(TIMES)));
    }

    @Override
    public Presentation presentation(Map<String, String> options) {
        return new Presentation(List.of("graph_id", Count.EDGE_COUNT), null);
    }

    private record Counting(GraphSource source, int times) implements Plan {
        @Override
        public String items() {
            return "graphs";
        }

        @Override
        public long size() {
            return source.size();
        }

        @Override
        public JavaRDD<WorkItem> work() {
            int factor = times;
            return source.records().map(record -> worker -> worker.emit(Count.of(record, factor)));
        }

        @Override
        public StructType schema() {
            return Count.COLUMNS.appendTo(Statistics.columnsAfter("graph_id"));
        }
    }

    private record Count(String id, Statistics statistics, Long count) implements Result {
        static final Columns<Count> COLUMNS = new Columns<>();
        static final String EDGE_COUNT = COLUMNS.add("edge_count", DataTypes.LongType, Count::count);

        static Count of(GraphRecord record, int times) {
            return record instanceof GraphRecord.Parsed parsed
                    ? new Count(
                            record.origin().id(),
                            SearchCost.NONE.statistics(Status.OPTIMAL, null, 0, "count", null),
                            times * parsed.graph().edgeCount())
                    : new Count(record.origin().id(), Statistics.of(((GraphRecord.Unreadable) record).error()), null);
        }

        @Override
        public List<String> keys() {
            return List.of(id);
        }

        @Override
        public void addOwnCells(List<Object> cells) {
            COLUMNS.addCells(this, cells);
        }
    }
}
