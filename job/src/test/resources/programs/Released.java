import dev.cliquemill.CliqueMill;
import dev.cliquemill.Options;
import dev.cliquemill.graph.Graph;
import dev.cliquemill.search.MaxClique;
import dev.cliquemill.search.SearchOptions;
import java.time.Duration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Written against release 0.1.0, and compiled against its API. Never change it. */
public class Released {
    public static void main(String[] args) {
        SparkSession spark = SparkSession.builder().getOrCreate();
        Options none = Options.defaults();
        Options options = none.withTimeLimit(Duration.ofSeconds(30)).with("--max-atoms", "100").with("verbose");

        Dataset<Row> graphs = CliqueMill.generate(spark, none.with("hamming", "6,4"));
        print(CliqueMill.solve(CliqueMill.pack(graphs, none), options.with("weighted", false)), "graph_id", "omega");
        print(CliqueMill.compare(graphs, options.with("algorithms", "auto,mcq")), "algorithm", "omega");
        print(CliqueMill.generate(spark, none.with("vertices", "5..9:4").with("density", 0.5f)), "graph_id", "size(src)");

        Dataset<Row> library = spark.sql("select * from values ('CCO.Cl'), ('OCC'), ('CCOCC') t(smiles)").coalesce(1);
        print(CliqueMill.screen(library, options.with("keep", "ALL").with("threshold", 0.8)), "query_id", "target_id");
        print(CliqueMill.screen(library, library, options.with("top", 1)), "query_id", "target_id");
        Dataset<Row> pairs = spark.sql("select 'CCOCC' query_smiles, 'CCNCC' target_smiles");
        print(CliqueMill.screenPairs(pairs, options.with("connected")), "common_bonds");

        Dataset<Row> points = spark.sql("select * from values ('a', 'C', 0, 0, 0), ('a', 'N', 1, 0, 0),"
                + " ('b', 'C', 0, 0, 0), ('b', 'N', 0, 3, 0) t(id, type, x, y, z)");
        print(CliqueMill.align(points, options.with("features", "points").with("tolerance", 2)), "clique_size");

        CliqueMill.register(spark);
        print(graphs, "max_clique(vertex_count, src, dst).omega", "mces('CCO', 'CCN').common_bonds");
        try {
            CliqueMill.screen(library, none.with("threshold", 2));
        } catch (IllegalArgumentException e) {
            System.out.println("refused");
        }
        Graph triangle = Graph.builder(4).edge(0, 1).edge(1, 2).edge(0, 2).build();
        System.out.println(MaxClique.solve(triangle, SearchOptions.defaults()).clique().length);
        System.out.println(options.with("time-limit", "1m"));
        spark.stop();
    }

    private static void print(Dataset<Row> rows, String... columns) {
        System.out.println(rows.selectExpr(columns).collectAsList().stream()
                .map(row -> row.mkString("|"))
                .sorted()
                .toList());
    }
}
