package dev.cliquemill.spark.sql;

import dev.cliquemill.chem.Keep;
import dev.cliquemill.chem.mces.McesOptions;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.folder.GraphResult;
import dev.cliquemill.io.fs.Heap;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.graph.CollectionColumns;
import dev.cliquemill.io.graph.CollectionWriter;
import dev.cliquemill.io.graph.Origin;
import dev.cliquemill.io.graph.PassThrough;
import dev.cliquemill.spark.engine.ItemLimits;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.engine.Worker;
import dev.cliquemill.spark.pairs.PairPlan;
import dev.cliquemill.spark.pairs.ParsedStructure;
import dev.cliquemill.spark.screen.CompoundParser;
import dev.cliquemill.spark.screen.McesPairMatcher;
import dev.cliquemill.spark.solve.Goal;
import dev.cliquemill.spark.solve.GraphItem;
import dev.cliquemill.spark.solve.Strategy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** {@code max_clique} and {@code mces}. Their structs have the result columns that do not merely repeat the input. */
public final class Functions {
    private static final String TIME_LIMIT = "spark.cliquemill.timeLimit";
    private static final Set<String> LEFT_OUT = Set.of(
            "graph_id",
            "query_id",
            "target_id",
            "query_smiles",
            "target_smiles",
            "source",
            "content_hash",
            "clique_labels");

    private static final PassThrough NOTHING = PassThrough.of(List.of());
    private static final StructType GRAPH_COLUMNS = GraphResult.schema(NOTHING);
    private static final Goal GOAL = new Goal(false, false, 0, Strategy.AUTO);
    private static final CollectionColumns GRAPHS = new CollectionColumns(
            CollectionWriter.plainSchema(false),
            NOTHING,
            InputLimits.DEFAULTS.in(Heap.ofThisJvm().with(GOAL::memory)));
    private static final McesPairMatcher SCREENING =
            new McesPairMatcher(McesOptions.defaults(), Heap.ofThisJvm().size());

    private Functions() {}

    /** {@code itemLimits} reads a time limit as the command line does. A null argument gives null. */
    public static void register(SparkSession spark, Function<String, ItemLimits> itemLimits) {
        UDF3<Number, Object, Object, Row> maxClique =
                (vertices, src, dst) -> vertices == null || src == null || dst == null
                        ? null
                        : run(graph(vertices, src, dst), GRAPH_COLUMNS, itemLimits);
        UDF2<String, String, Row> mces = (query, target) -> query == null || target == null
                ? null
                : run(
                        PairPlan.single(SCREENING, compound("query", query), compound("target", target)),
                        SCREENING.schema(),
                        itemLimits);
        spark.udf().register("max_clique", maxClique, kept(GRAPH_COLUMNS));
        spark.udf().register("mces", mces, kept(SCREENING.schema()));
    }

    private static WorkItem graph(Number vertices, Object src, Object dst) {
        Origin place = new Origin("", "max_clique", NOTHING.cells(Map.of()));
        return GraphItem.of(GRAPHS.read(RowFactory.create("", vertices, src, dst), place), GOAL);
    }

    private static ParsedStructure compound(String side, String smiles) {
        StructureRecord record = new StructureRecord(side, side, 0, StructureRecord.TextFormat.SMILES, smiles, null);
        return new CompoundParser(Keep.LARGEST).parse(List.of(record)).get(0);
    }

    private static Row run(WorkItem work, StructType columns, Function<String, ItemLimits> itemLimits)
            throws Exception {
        Row row = Worker.finish(work, itemLimits.call(SQLConf.get().getConfString(TIME_LIMIT, "60s")))
                .next()
                .toRow();
        return RowFactory.create(Arrays.stream(columns.fieldNames())
                .filter(name -> !LEFT_OUT.contains(name))
                .map(name -> row.get(columns.fieldIndex(name)))
                .toArray());
    }

    private static StructType kept(StructType columns) {
        return new StructType(Arrays.stream(columns.fields())
                .filter(field -> !LEFT_OUT.contains(field.name()))
                .toArray(StructField[]::new));
    }
}
