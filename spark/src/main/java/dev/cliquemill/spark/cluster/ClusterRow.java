package dev.cliquemill.spark.cluster;

import dev.cliquemill.spark.pairs.PairResult;
import dev.cliquemill.spark.row.Columns;
import dev.cliquemill.spark.row.Result;
import dev.cliquemill.spark.row.Statistics;
import java.util.Collections;
import java.util.List;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code cluster}. No search is a compound's own, so of the common columns it has only the status and the message.
 *
 * @param membership null for a record that was not compared
 */
public record ClusterRow(
        String id, Statistics statistics, @Nullable Membership membership) implements Result {
    /** A compound's place in its cluster. */
    public record Membership(String smiles, String center, int size, double similarity, int neighbors) {}

    public static final String ID = "id";

    private static final Columns<Membership> COLUMNS = new Columns<>();
    public static final String SMILES = COLUMNS.add("smiles", DataTypes.StringType, Membership::smiles);
    public static final String CLUSTER_ID = COLUMNS.add("cluster_id", DataTypes.StringType, Membership::center);
    public static final String CLUSTER_SIZE = COLUMNS.add("cluster_size", DataTypes.IntegerType, Membership::size);
    public static final String SIMILARITY =
            COLUMNS.add(PairResult.SIMILARITY, DataTypes.DoubleType, Membership::similarity);
    public static final String NEIGHBORS = COLUMNS.add("neighbors", DataTypes.IntegerType, Membership::neighbors);

    static StructType schema() {
        return COLUMNS.appendTo(new StructType()
                .add(ID, DataTypes.StringType)
                .add(Statistics.STATUS, DataTypes.StringType)
                .add(Statistics.MESSAGE, DataTypes.StringType));
    }

    /** The center's id, or its own if it is in no cluster. */
    String cluster() {
        return membership == null ? id : membership.center;
    }

    ClusterRow withSize(int size) {
        return membership == null
                ? this
                : new ClusterRow(
                        id,
                        statistics,
                        new Membership(
                                membership.smiles,
                                membership.center,
                                size,
                                membership.similarity,
                                membership.neighbors));
    }

    @Override
    public List<@Nullable String> keys() {
        return Collections.singletonList(id);
    }

    @Override
    public void addStatistics(Statistics shown, List<@Nullable Object> cells) {
        cells.add(shown.status().toString());
        cells.add(shown.message());
    }

    @Override
    public void addOwnCells(List<@Nullable Object> cells) {
        COLUMNS.addCells(membership, cells);
    }
}
