package dev.cliquemill.spark.solve;

import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.graph.GraphRecord;
import dev.cliquemill.search.CliqueList;
import dev.cliquemill.spark.row.Columns;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * The columns that {@code --cliques} adds.
 *
 * @param cliques numbered as the input has them; null for a graph that was not searched
 */
@SuppressWarnings("ArrayRecordComponent")
public record ListedCliques(
        long @Nullable [][] cliques, @Nullable Boolean complete) {
    static final ListedCliques NONE = new ListedCliques(null, null);

    static final Columns<ListedCliques> COLUMNS = new Columns<>();
    private static final String CLIQUES = COLUMNS.add(
            "cliques",
            DataTypes.createArrayType(DataTypes.createArrayType(DataTypes.LongType)),
            ListedCliques::cliques);
    static final String CLIQUES_COMPLETE =
            COLUMNS.add("cliques_complete", DataTypes.BooleanType, ListedCliques::complete);

    /** Checks each clique against the graph, without the code that found it. */
    static ListedCliques of(CliqueList list, GraphRecord.Parsed input, Goal goal) {
        Graph graph = input.graph();
        List<int[]> cliques = list.cliques();
        long[][] numbers = new long[cliques.size()][];
        for (int i = 0; i < numbers.length; i++) {
            int[] clique = cliques.get(i);
            long weight = Arrays.stream(clique).mapToLong(graph::weight).sum();
            boolean valid = goal.isMetBy(graph, clique)
                    && (goal.maximal()
                            ? weight >= goal.minimum() && isMaximal(graph, clique, goal.independentSet())
                            : weight == list.best().weight())
                    && (i == 0 || !Arrays.equals(clique, cliques.get(i - 1)));
            if (!valid) {
                throw new IllegalStateException(
                        "a listed clique of " + input.origin().source()
                                + " fails its check, which is a bug in cliquemill: " + Arrays.toString(clique));
            }
            numbers[i] =
                    Arrays.stream(clique).mapToLong(input.vertices()::number).toArray();
        }
        return new ListedCliques(numbers, list.isComplete());
    }

    static ListedCliques of(Row row) {
        long[][] cliques = row.getList(row.fieldIndex(CLIQUES)).stream()
                .map(clique -> RowFactory.create(clique).<Long>getList(0).stream()
                        .mapToLong(Long::longValue)
                        .toArray())
                .toArray(long[][]::new);
        return new ListedCliques(cliques, row.getAs(CLIQUES_COMPLETE));
    }

    /** A vertex that could join a clique is a neighbor of its member of the least degree. */
    private static boolean isMaximal(Graph graph, int[] clique, boolean independentSet) {
        int[] others;
        if (independentSet) {
            others = IntStream.range(0, graph.vertexCount()).toArray();
        } else {
            int member = Arrays.stream(clique)
                    .boxed()
                    .min(Comparator.comparingInt(graph::degree))
                    .orElseThrow();
            others = new int[graph.degree(member)];
            graph.copyNeighbors(member, others);
        }
        for (int other : others) {
            int fitting = 0;
            while (fitting < clique.length
                    && clique[fitting] != other
                    && graph.hasEdge(clique[fitting], other) != independentSet) {
                fitting++;
            }
            if (fitting == clique.length) {
                return false;
            }
        }
        return true;
    }
}
