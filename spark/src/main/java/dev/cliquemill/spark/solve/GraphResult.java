package dev.cliquemill.spark.solve;

import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.graph.Origin;
import dev.cliquemill.io.graph.PassThrough;
import dev.cliquemill.spark.row.Columns;
import dev.cliquemill.spark.row.Result;
import dev.cliquemill.spark.row.Statistics;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code solve}. There is no answer for a record that was not solved.
 *
 * @param listed null unless the run has those columns
 */
public record GraphResult(
        Origin origin,
        Statistics statistics,
        @Nullable Answer answer,
        @Nullable ListedCliques listed) implements Result {
    public static final String GRAPH_ID = "graph_id";

    private static final Columns<Answer> COLUMNS = new Columns<>();
    public static final String CLIQUE =
            COLUMNS.add("clique", DataTypes.createArrayType(DataTypes.LongType), Answer::clique);
    public static final String CLIQUE_LABELS =
            COLUMNS.add("clique_labels", DataTypes.createArrayType(DataTypes.StringType), Answer::labels);
    public static final String CLIQUE_SIZE =
            COLUMNS.add("clique_size", DataTypes.IntegerType, answer -> answer.clique.length);
    public static final String CLIQUE_WEIGHT = COLUMNS.add("clique_weight", DataTypes.LongType, Answer::weight);
    public static final String VERTICES = COLUMNS.add("vertices", DataTypes.IntegerType, Answer::vertices);
    public static final String EDGES = COLUMNS.add("edges", DataTypes.LongType, Answer::edges);
    public static final String DENSITY = COLUMNS.add("density", DataTypes.DoubleType, Answer::density);
    public static final String DEGREE_SPREAD = COLUMNS.add("degree_spread", DataTypes.DoubleType, Answer::degreeSpread);
    public static final String SELF_LOOPS = COLUMNS.add("self_loops", DataTypes.LongType, Answer::selfLoops);

    /** The last column before the user's own. */
    public static final String SOURCE = "source";

    /** The clique, numbered and labeled as the input has it, and the graph's measures. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Answer(
            long[] clique,
            String @Nullable [] labels,
            long weight,
            int vertices,
            long edges,
            double density,
            double degreeSpread,
            long selfLoops) {}

    public GraphResult(Origin origin, Statistics statistics, @Nullable Answer answer) {
        this(origin, statistics, answer, null);
    }

    static GraphResult unsolved(Origin origin, RecordError error, Goal goal) {
        return new GraphResult(origin, Statistics.of(error), null, goal.cliques() > 0 ? ListedCliques.NONE : null);
    }

    /** Reads a solved row back, without the user's columns. */
    static GraphResult of(Row row, boolean hasList) {
        int labels = row.fieldIndex(CLIQUE_LABELS);
        Answer answer = new Answer(
                row.<Long>getList(row.fieldIndex(CLIQUE)).stream()
                        .mapToLong(Long::longValue)
                        .toArray(),
                row.isNullAt(labels) ? null : row.<String>getList(labels).toArray(String[]::new),
                row.getAs(CLIQUE_WEIGHT),
                row.getAs(VERTICES),
                row.getAs(EDGES),
                row.getAs(DENSITY),
                row.getAs(DEGREE_SPREAD),
                row.getAs(SELF_LOOPS));
        Origin origin = new Origin(row.getAs(GRAPH_ID), row.getAs(SOURCE), new PassThrough.Cells(new Object[0]));
        return new GraphResult(origin, Statistics.of(row), answer, hasList ? ListedCliques.of(row) : null);
    }

    /** The degrees' standard deviation divided by their mean; 0 in a graph without edges. */
    public static double degreeSpread(Graph graph) {
        double mean = 2.0 * (double) graph.edgeCount() / graph.vertexCount();
        double squares = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            double deviation = graph.degree(v) - mean;
            squares += deviation * deviation;
        }
        return graph.edgeCount() == 0 ? 0 : Math.sqrt(squares / graph.vertexCount()) / mean;
    }

    public static StructType schema(PassThrough passThrough) {
        return schema(passThrough, false);
    }

    static StructType schema(PassThrough passThrough, boolean hasList) {
        StructType own = COLUMNS.appendTo(Statistics.columnsAfter(GRAPH_ID));
        return passThrough.appendTo(
                (hasList ? ListedCliques.COLUMNS.appendTo(own) : own).add(SOURCE, DataTypes.StringType));
    }

    @Override
    public List<@Nullable String> keys() {
        return List.of(origin.id());
    }

    @Override
    public void addOwnCells(List<@Nullable Object> cells) {
        COLUMNS.addCells(answer, cells);
        if (listed != null) {
            ListedCliques.COLUMNS.addCells(listed, cells);
        }
        cells.add(origin.source());
        cells.addAll(Arrays.asList(origin.cells().values()));
    }
}
