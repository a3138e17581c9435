package dev.cliquemill.spark.screen;

import dev.cliquemill.chem.Metric;
import dev.cliquemill.chem.mces.BondCorrespondenceGraph;
import dev.cliquemill.chem.mces.McesMatcher;
import dev.cliquemill.chem.mces.McesOptions;
import dev.cliquemill.chem.mces.McesResult;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.chem.parse.SmilesPairs;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Heap;
import dev.cliquemill.search.SearchOptions;
import dev.cliquemill.spark.engine.SearchCost;
import dev.cliquemill.spark.pairs.PairFilter;
import dev.cliquemill.spark.pairs.PairMatcher;
import dev.cliquemill.spark.pairs.PairResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Compares compounds by their maximum common edge substructure.
 *
 * @param heapBytes as {@link Heap#size}
 * @param spellsOut whether an answer has its mapping and pattern, or only its similarity
 */
public record McesPairMatcher(McesOptions options, long heapBytes, boolean spellsOut) implements PairMatcher<Molecule> {
    private static final StructType SCHEMA = ScreenRow.schema();
    private static final ThreadLocal<Map<McesPairMatcher, Workspace<Molecule>>> MATCHERS =
            ThreadLocal.withInitial(HashMap::new);

    /** The explicit graph is dense, and past this size has too many edges to export. */
    private static final int MOST_EXPORTED_VERTICES = 8192;

    public McesPairMatcher(McesOptions options, long heapBytes) {
        this(options, heapBytes, true);
    }

    @Override
    public StructType schema() {
        return spellsOut ? SCHEMA : BareSimilarity.SCHEMA;
    }

    @Override
    public boolean isSymmetric() {
        return options.metric() != Metric.QUERY_COVERAGE;
    }

    @Override
    public PairFilter filter() {
        return new CompoundFilter(options);
    }

    @Override
    public PairResult.Overlap overlap(Row row) {
        return spellsOut ? ScreenRow.of(row) : new BareSimilarity(row.getAs(PairResult.SIMILARITY));
    }

    @Override
    public Molecule unpack(byte[] packed) {
        return Molecule.fromBytes(packed);
    }

    @Override
    public Workspace<Molecule> workspace() {
        return MATCHERS.get()
                .computeIfAbsent(this, same -> new Mces(new McesMatcher(options), new Heap(heapBytes), spellsOut));
    }

    @Override
    public Labeled graph(Molecule query, Molecule target, PairResult.Overlap answer) throws BadRecordException {
        long vertices = BondCorrespondenceGraph.vertexCount(query, target, options);
        if (vertices > MOST_EXPORTED_VERTICES) {
            throw BadRecordException.tooLarge(0, "its graph has " + vertices + " vertices, and is not exported.");
        }
        BondCorrespondenceGraph built = BondCorrespondenceGraph.of(query, target, options);
        return new Labeled(built.graph(), built.labels());
    }

    private record BareSimilarity(double similarity) implements PairResult.Overlap {
        static final StructType SCHEMA = PairResult.commonColumns().add(PairResult.SIMILARITY, DataTypes.DoubleType);

        @Override
        public PairResult.Overlap swapped() {
            return this;
        }

        @Override
        public void addCells(List<@Nullable Object> cells) {
            cells.add(similarity);
        }
    }

    private record Mces(McesMatcher matcher, Heap heap, boolean spellsOut) implements Workspace<Molecule> {
        @Override
        public boolean mayReach(Molecule query, Molecule target, double threshold) {
            return matcher.mayReach(query, target, threshold);
        }

        @Override
        public Comparison compare(Molecule query, Molecule target, double threshold, SearchOptions limits)
                throws BadRecordException {
            heap.admit("the pair", McesMatcher.memoryBytes(query, target), 0);
            McesResult match = matcher.match(query, target, threshold, limits);
            // More bonds are better and, among equals, fewer atoms.
            double score = match.commonBonds() + 1.0 / (2 + match.commonAtoms());
            SearchCost cost = SearchCost.of(match.nodes(), match.elapsed(), score, match.bestFound());
            return new Comparison(
                    match.outcome(),
                    cost,
                    match.similarity(),
                    match.commonBonds(),
                    match.upperBound(),
                    "mces",
                    () -> checked(match, query, target));
        }

        private PairResult.Overlap checked(McesResult match, Molecule query, Molecule target) {
            match.verify(query, target);
            if (!spellsOut) {
                return new BareSimilarity(match.similarity());
            }
            List<McesResult.AtomPair> pairs = match.atomPairs();
            int[] queryAtoms =
                    pairs.stream().mapToInt(McesResult.AtomPair::query).toArray();
            int[] targetAtoms =
                    pairs.stream().mapToInt(McesResult.AtomPair::target).toArray();
            SmilesPairs inSmiles = SmilesPairs.of(query, target, queryAtoms, targetAtoms);
            return new ScreenRow(
                    match.similarity(),
                    match.commonBonds(),
                    query.smiles(),
                    target.smiles(),
                    queryAtoms,
                    targetAtoms,
                    match.smarts(),
                    inSmiles.query(),
                    inSmiles.target());
        }
    }
}
