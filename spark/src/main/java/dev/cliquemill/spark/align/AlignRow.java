package dev.cliquemill.spark.align;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.refine.Score;
import dev.cliquemill.spark.pairs.PairResult;
import dev.cliquemill.spark.row.Columns;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The columns of {@code align}. {@code rotation * x + translation} moves the target onto the query.
 *
 * @param score the parts of the similarity, which only the refined kinds have
 */
@SuppressWarnings("ArrayRecordComponent")
public record AlignRow(
        double similarity,
        AlignedSide query,
        AlignedSide target,
        @Nullable Double rmsd,
        boolean mirrored,
        double[] rotation,
        double[] translation,
        @Nullable Score score)
        implements PairResult.Overlap {

    /**
     * One structure's chosen conformer, from 0, its number of points, and those that are paired, in pairing order.
     *
     * @param ligand what marks its site, if it is one
     */
    public record AlignedSide(
            int conformer,
            int points,
            String[] paired,
            @Nullable String ligand) {}

    private static final StructType PAIR =
            new StructType().add("query", DataTypes.StringType).add("target", DataTypes.StringType);

    private static final Columns<AlignRow> COLUMNS = new Columns<>();
    private static final String SIMILARITY =
            COLUMNS.add(PairResult.SIMILARITY, DataTypes.DoubleType, AlignRow::similarity);
    public static final String CLIQUE_SIZE =
            COLUMNS.add("clique_size", DataTypes.IntegerType, row -> row.query.paired.length);
    public static final String QUERY_POINTS =
            COLUMNS.add("query_points", DataTypes.IntegerType, row -> row.query.points);
    public static final String TARGET_POINTS =
            COLUMNS.add("target_points", DataTypes.IntegerType, row -> row.target.points);
    public static final String POINT_PAIRS =
            COLUMNS.add("point_pairs", DataTypes.createArrayType(PAIR), AlignRow::pointPairs);
    public static final String RMSD = COLUMNS.add("rmsd", DataTypes.DoubleType, AlignRow::rmsd);
    public static final String MIRRORED = COLUMNS.add("mirrored", DataTypes.BooleanType, AlignRow::mirrored);
    public static final String ROTATION =
            COLUMNS.add("rotation", DataTypes.createArrayType(DataTypes.DoubleType), AlignRow::rotation);
    public static final String TRANSLATION =
            COLUMNS.add("translation", DataTypes.createArrayType(DataTypes.DoubleType), AlignRow::translation);
    public static final String QUERY_CONFORMER =
            COLUMNS.add("query_conformer", DataTypes.IntegerType, row -> row.query.conformer);
    public static final String TARGET_CONFORMER =
            COLUMNS.add("target_conformer", DataTypes.IntegerType, row -> row.target.conformer);
    private static final String QUERY_LIGAND =
            COLUMNS.add("query_ligand", DataTypes.StringType, row -> row.query.ligand);
    private static final String TARGET_LIGAND =
            COLUMNS.add("target_ligand", DataTypes.StringType, row -> row.target.ligand);

    private static final Columns<Score.Overlaps> OVERLAPS = new Columns<>();
    private static final String SHAPE_SIMILARITY =
            OVERLAPS.add("shape_similarity", DataTypes.DoubleType, Score.Overlaps::shape);
    private static final String FEATURE_SIMILARITY =
            OVERLAPS.add("feature_similarity", DataTypes.DoubleType, Score.Overlaps::features);

    private static final Columns<Score.Pockets> POCKETS = new Columns<>();
    private static final String PART_SIMILARITY =
            POCKETS.add("part_similarity", DataTypes.DoubleType, Score.Pockets::part);

    private static final Columns<Score.TmScores> TM_SCORES = new Columns<>();
    private static final String QUERY_TM_SCORE =
            TM_SCORES.add("query_tm_score", DataTypes.DoubleType, Score.TmScores::query);
    private static final String TARGET_TM_SCORE =
            TM_SCORES.add("target_tm_score", DataTypes.DoubleType, Score.TmScores::target);

    private static final StructType OF_CLIQUES = COLUMNS.appendTo(PairResult.commonColumns());
    private static final StructType OF_SHAPES = OVERLAPS.appendTo(OF_CLIQUES);
    private static final StructType OF_POCKETS = POCKETS.appendTo(OF_SHAPES);
    private static final StructType OF_FOLDS = TM_SCORES.appendTo(OF_CLIQUES);

    static StructType schema(FeatureKind kind) {
        return switch (kind) {
            case SHAPE -> OF_SHAPES;
            case POCKET -> OF_POCKETS;
            case FOLD -> OF_FOLDS;
            default -> OF_CLIQUES;
        };
    }

    /** The columns that a kind has behind those of every kind. */
    static List<String> parts(FeatureKind kind) {
        return Stream.of(schema(kind).fieldNames()).skip(OF_CLIQUES.size()).toList();
    }

    static AlignRow of(Row row, FeatureKind kind) {
        List<Row> pairs = row.getList(row.fieldIndex(POINT_PAIRS));
        return new AlignRow(
                row.getAs(SIMILARITY),
                new AlignedSide(
                        row.getAs(QUERY_CONFORMER),
                        row.getAs(QUERY_POINTS),
                        names(pairs, 0),
                        ligand(row, QUERY_LIGAND)),
                new AlignedSide(
                        row.getAs(TARGET_CONFORMER),
                        row.getAs(TARGET_POINTS),
                        names(pairs, 1),
                        ligand(row, TARGET_LIGAND)),
                row.getAs(RMSD),
                row.getAs(MIRRORED),
                doubles(row, ROTATION),
                doubles(row, TRANSLATION),
                score(row, kind));
    }

    /** Where a point of the target ends up. */
    public double[] move(double[] point) {
        double[] moved = translation.clone();
        for (int i = 0; i < 9; i++) {
            moved[i / 3] += rotation[i] * point[i % 3];
        }
        return moved;
    }

    /** The inverse of a rotation is its transpose. */
    @Override
    public AlignRow swapped() {
        double[] inverse = new double[9];
        double[] back = new double[3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                inverse[3 * i + j] = rotation[3 * j + i];
                back[i] -= rotation[3 * j + i] * translation[j];
            }
        }
        return new AlignRow(
                similarity, target, query, rmsd, mirrored, inverse, back, score == null ? null : score.reversed());
    }

    @Override
    public void addCells(List<@Nullable Object> cells) {
        COLUMNS.addCells(this, cells);
        if (score instanceof Score.Overlaps parts) {
            OVERLAPS.addCells(parts, cells);
        } else if (score instanceof Score.Pockets parts) {
            OVERLAPS.addCells(parts.whole(), cells);
            POCKETS.addCells(parts, cells);
        } else if (score instanceof Score.TmScores parts) {
            TM_SCORES.addCells(parts, cells);
        }
    }

    private Row[] pointPairs() {
        Row[] pairs = new Row[query.paired.length];
        Arrays.setAll(pairs, i -> RowFactory.create(query.paired[i], target.paired[i]));
        return pairs;
    }

    private static @Nullable Score score(Row row, FeatureKind kind) {
        return switch (kind) {
            case SHAPE -> overlaps(row);
            case POCKET -> new Score.Pockets(overlaps(row), row.getAs(PART_SIMILARITY));
            case FOLD -> new Score.TmScores(row.getAs(QUERY_TM_SCORE), row.getAs(TARGET_TM_SCORE));
            default -> null;
        };
    }

    private static Score.Overlaps overlaps(Row row) {
        return new Score.Overlaps(row.getAs(SHAPE_SIMILARITY), row.getAs(FEATURE_SIMILARITY));
    }

    /** Stored rows may lack the column. None of those is reused for a site, whose hash covers its ligand's name. */
    private static @Nullable String ligand(Row row, String column) {
        return List.of(row.schema().fieldNames()).contains(column) ? row.getAs(column) : null;
    }

    private static String[] names(List<Row> pairs, int side) {
        return pairs.stream().map(pair -> pair.getString(side)).toArray(String[]::new);
    }

    private static double[] doubles(Row row, String column) {
        return row.<Double>getList(row.fieldIndex(column)).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
