package dev.cliquemill.spark.screen;

import dev.cliquemill.spark.pairs.PairResult;
import dev.cliquemill.spark.row.Columns;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The columns of {@code screen}. Atom {@code queryAtoms[i]} is paired with {@code targetAtoms[i]}. */
@SuppressWarnings("ArrayRecordComponent")
public record ScreenRow(
        double similarity,
        int bonds,
        String querySmiles,
        String targetSmiles,
        int[] queryAtoms,
        int[] targetAtoms,
        String smarts)
        implements PairResult.Overlap {

    private static final StructType PAIR =
            new StructType().add("query", DataTypes.IntegerType).add("target", DataTypes.IntegerType);

    private static final Columns<ScreenRow> COLUMNS = new Columns<>();
    private static final String SIMILARITY =
            COLUMNS.add(PairResult.SIMILARITY, DataTypes.DoubleType, ScreenRow::similarity);
    public static final String COMMON_BONDS = COLUMNS.add("common_bonds", DataTypes.IntegerType, ScreenRow::bonds);
    public static final String COMMON_ATOMS =
            COLUMNS.add("common_atoms", DataTypes.IntegerType, row -> row.queryAtoms.length);
    public static final String QUERY_SMILES = COLUMNS.add("query_smiles", DataTypes.StringType, ScreenRow::querySmiles);
    public static final String TARGET_SMILES =
            COLUMNS.add("target_smiles", DataTypes.StringType, ScreenRow::targetSmiles);
    public static final String ATOM_PAIRS =
            COLUMNS.add("atom_pairs", DataTypes.createArrayType(PAIR), ScreenRow::atomPairs);
    public static final String SMARTS = COLUMNS.add("smarts", DataTypes.StringType, ScreenRow::smarts);

    public static StructType schema() {
        return COLUMNS.appendTo(PairResult.commonColumns());
    }

    public static ScreenRow of(Row row) {
        List<Row> pairs = row.getList(row.fieldIndex(ATOM_PAIRS));
        return new ScreenRow(
                row.getAs(SIMILARITY),
                row.getAs(COMMON_BONDS),
                row.getAs(QUERY_SMILES),
                row.getAs(TARGET_SMILES),
                pairs.stream().mapToInt(pair -> pair.getInt(0)).toArray(),
                pairs.stream().mapToInt(pair -> pair.getInt(1)).toArray(),
                row.getAs(SMARTS));
    }

    @Override
    public ScreenRow swapped() {
        List<Integer> order = IntStream.range(0, targetAtoms.length)
                .boxed()
                .sorted(Comparator.comparing(i -> targetAtoms[i]))
                .toList();
        int[] from = order.stream().mapToInt(i -> targetAtoms[i]).toArray();
        int[] to = order.stream().mapToInt(i -> queryAtoms[i]).toArray();
        return new ScreenRow(similarity, bonds, targetSmiles, querySmiles, from, to, smarts);
    }

    @Override
    public void addCells(List<@Nullable Object> cells) {
        COLUMNS.addCells(this, cells);
    }

    private Row[] atomPairs() {
        Row[] pairs = new Row[queryAtoms.length];
        Arrays.setAll(pairs, i -> RowFactory.create(queryAtoms[i], targetAtoms[i]));
        return pairs;
    }
}
