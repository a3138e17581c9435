package dev.cliquemill;

import dev.cliquemill.spark.sql.Functions;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * The commonest uses of the operations, from Datasets to a Dataset with the columns of their results folders. Each is
 * short for an {@link Action}, whose {@link Action#rows} says how the rows are computed.
 */
public final class CliqueMill {
    private CliqueMill() {}

    /** The maximum clique of each row of a graph collection, plain or packed. Other columns pass through. */
    public static Dataset<Row> solve(Dataset<Row> graphs, Options options) {
        return Solve.defaults()
                .with(options)
                .with(Solve.INPUT, Input.of(graphs))
                .rows(graphs.sparkSession());
    }

    /** A row for each graph and each of the option {@code algorithms}. */
    public static Dataset<Row> compare(Dataset<Row> graphs, Options options) {
        return Compare.defaults()
                .with(options)
                .with(Compare.INPUT, Input.of(graphs))
                .rows(graphs.sparkSession());
    }

    /** The collection in its packed form. */
    public static Dataset<Row> pack(Dataset<Row> graphs, Options options) {
        return Pack.defaults().with(options).with(Pack.INPUT, Input.of(graphs)).rows(graphs.sparkSession());
    }

    /** A collection of generated graphs. */
    public static Dataset<Row> generate(SparkSession spark, Options options) {
        return Generate.defaults().with(options).rows(spark);
    }

    /** The hits among compounds, all against all. The Dataset has a column of SMILES and one of ids. */
    public static Dataset<Row> screen(Dataset<Row> library, Options options) {
        return Screen.defaults()
                .with(options)
                .with(Screen.LIBRARY, Input.of(library))
                .rows(library.sparkSession());
    }

    /** Each query's hits in the library. */
    public static Dataset<Row> screen(Dataset<Row> queries, Dataset<Row> library, Options options) {
        return Screen.defaults()
                .with(options)
                .with(Screen.QUERIES, Input.of(queries))
                .with(Screen.LIBRARY, Input.of(library))
                .rows(queries.sparkSession());
    }

    /** A result for each row of a table with {@code query_smiles} and {@code target_smiles}. */
    public static Dataset<Row> screenPairs(Dataset<Row> pairs, Options options) {
        return Screen.defaults()
                .with(options)
                .with(Screen.PAIRS, Input.of(pairs))
                .rows(pairs.sparkSession());
    }

    /** A result for each row of a table whose {@code query_id} and {@code target_id} are in the library. */
    public static Dataset<Row> screenPairs(Dataset<Row> pairs, Dataset<Row> library, Options options) {
        return Screen.defaults()
                .with(options)
                .with(Screen.PAIRS, Input.of(pairs))
                .with(Screen.LIBRARY, Input.of(library))
                .rows(pairs.sparkSession());
    }

    /** A row for each compound, with its Taylor-Butina cluster. */
    public static Dataset<Row> cluster(Dataset<Row> library, Options options) {
        return Cluster.defaults()
                .with(options)
                .with(Cluster.LIBRARY, Input.of(library))
                .rows(library.sparkSession());
    }

    /** A row for each of the groups that the option {@code group-by} makes of some compounds, with its core. */
    public static Dataset<Row> core(Dataset<Row> library, Options options) {
        return Core.defaults()
                .with(options)
                .with(Core.LIBRARY, Input.of(library))
                .rows(library.sparkSession());
    }

    /**
     * Superposes structures, all against all. The Dataset has {@code id} and {@code structure}, which is the text of a
     * molfile or of a PDB or mmCIF file; or, for the features {@code points}, a point in each row.
     */
    public static Dataset<Row> align(Dataset<Row> library, Options options) {
        return Align.defaults()
                .with(options)
                .with(Align.LIBRARY, Input.of(library))
                .rows(library.sparkSession());
    }

    /** Superposes the library's structures on each query. */
    public static Dataset<Row> align(Dataset<Row> queries, Dataset<Row> library, Options options) {
        return Align.defaults()
                .with(options)
                .with(Align.QUERIES, Input.of(queries))
                .with(Align.LIBRARY, Input.of(library))
                .rows(queries.sparkSession());
    }

    /** A result for each row of a table whose {@code query_id} and {@code target_id} are in the library. */
    public static Dataset<Row> alignPairs(Dataset<Row> pairs, Dataset<Row> library, Options options) {
        return Align.defaults()
                .with(options)
                .with(Align.PAIRS, Input.of(pairs))
                .with(Align.LIBRARY, Input.of(library))
                .rows(pairs.sparkSession());
    }

    /** Adds the SQL functions {@code max_clique} and {@code mces}. */
    public static void register(SparkSession spark) {
        Functions.register(spark);
    }
}
