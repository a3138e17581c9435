package dev.cliquemill.spark.screen;

import dev.cliquemill.chem.parse.SmilesPairs;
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

/**
 * The columns of {@code screen}. Atom {@code queryAtoms[i]} is paired with {@code targetAtoms[i]} in the input records,
 * and {@code querySmilesAtoms[i]} with {@code targetSmilesAtoms[i]} in the SMILES.
 */
@SuppressWarnings("ArrayRecordComponent")
public record ScreenRow(
        double similarity,
        int bonds,
        String querySmiles,
        String targetSmiles,
        int[] queryAtoms,
        int[] targetAtoms,
        String smarts,
        int[] querySmilesAtoms,
        int[] targetSmilesAtoms)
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
            COLUMNS.add("atom_pairs", DataTypes.createArrayType(PAIR), row -> pairs(row.queryAtoms, row.targetAtoms));
    public static final String SMARTS = COLUMNS.add("smarts", DataTypes.StringType, ScreenRow::smarts);
    public static final String SMILES_PAIRS = COLUMNS.add(
            "smiles_pairs", DataTypes.createArrayType(PAIR), row -> pairs(row.querySmilesAtoms, row.targetSmilesAtoms));

    public static StructType schema() {
        return COLUMNS.appendTo(PairResult.commonColumns());
    }

    /** A stored row may lack {@code smiles_pairs}, which is then worked out from its other columns. */
    public static ScreenRow of(Row row) {
        String querySmiles = row.getAs(QUERY_SMILES);
        String targetSmiles = row.getAs(TARGET_SMILES);
        String smarts = row.getAs(SMARTS);
        int[] queryAtoms = side(row, ATOM_PAIRS, 0);
        int[] targetAtoms = side(row, ATOM_PAIRS, 1);
        boolean stored = Arrays.asList(row.schema().fieldNames()).contains(SMILES_PAIRS)
                && !row.isNullAt(row.fieldIndex(SMILES_PAIRS));
        SmilesPairs inSmiles = stored
                ? new SmilesPairs(side(row, SMILES_PAIRS, 0), side(row, SMILES_PAIRS, 1))
                : SmilesPairs.recover(querySmiles, targetSmiles, smarts, queryAtoms, targetAtoms);
        return new ScreenRow(
                row.getAs(SIMILARITY),
                row.getAs(COMMON_BONDS),
                querySmiles,
                targetSmiles,
                queryAtoms,
                targetAtoms,
                smarts,
                inSmiles.query(),
                inSmiles.target());
    }

    @Override
    public ScreenRow swapped() {
        List<Integer> order = IntStream.range(0, targetAtoms.length)
                .boxed()
                .sorted(Comparator.comparing(i -> targetAtoms[i]))
                .toList();
        int[] from = order.stream().mapToInt(i -> targetAtoms[i]).toArray();
        int[] to = order.stream().mapToInt(i -> queryAtoms[i]).toArray();
        SmilesPairs inSmiles = new SmilesPairs(querySmilesAtoms, targetSmilesAtoms).swapped();
        return new ScreenRow(
                similarity, bonds, targetSmiles, querySmiles, from, to, smarts, inSmiles.query(), inSmiles.target());
    }

    @Override
    public void addCells(List<@Nullable Object> cells) {
        COLUMNS.addCells(this, cells);
    }

    private static int[] side(Row row, String column, int field) {
        List<Row> pairs = row.getList(row.fieldIndex(column));
        return pairs.stream().mapToInt(pair -> pair.getInt(field)).toArray();
    }

    private static Row[] pairs(int[] queryAtoms, int[] targetAtoms) {
        Row[] pairs = new Row[queryAtoms.length];
        Arrays.setAll(pairs, i -> RowFactory.create(queryAtoms[i], targetAtoms[i]));
        return pairs;
    }
}
