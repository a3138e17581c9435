package dev.cliquemill.chem.align;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.graph.Graph;
import dev.cliquemill.search.Budget;
import dev.cliquemill.search.SearchOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the largest set of points that two structures share, and superposes them. */
public final class Aligner implements Superposer {
    /** The graph's bit matrix, and the solver's renumbered copies and search stack. */
    private static final int MATRIX_COPIES = 6;

    /** The builder's edge list, the neighbor lists made from it, and the sparse solver's oriented copy. */
    private static final int BYTES_PER_LISTED_EDGE = 24;

    private static final int BYTES_PER_VERTEX = 128;

    final AlignOptions options;
    private final long memoryAllowance;

    /** An aligner that refuses any pair estimated to need more than {@code memoryAllowance} bytes. */
    public Aligner(AlignOptions options, long memoryAllowance) {
        this.options = options;
        this.memoryAllowance = memoryAllowance;
    }

    @Override
    public Alignment search(List<Shape> queries, List<Shape> targets, double threshold, SearchOptions limits)
            throws TooLargeException {
        return new ConformerSearch(this, queries, targets, threshold, limits).run();
    }

    /** It comes from the type counts, and allocates nothing. */
    @Override
    public double similarityBound(Shape query, Shape target) {
        return PointMatch.similarity(cliqueBound(query, target), query, target);
    }

    @Override
    public void verify(Alignment alignment, List<Shape> queryConformers, List<Shape> targetConformers) {
        Verifier.verify(
                alignment.match,
                queryConformers.get(alignment.queryConformer()),
                targetConformers.get(alignment.targetConformer()),
                options);
    }

    @Override
    public long memoryBytes(Shape shape) {
        return shape.memoryBytes();
    }

    /** The graph that {@link #align} searches for this conformer pair. */
    public PointCorrespondenceGraph graph(Shape query, Shape target) throws TooLargeException {
        Pairings pairings = pairings(query, target);
        Graph graph = Objects.requireNonNull(build(pairings, new Budget(SearchOptions.defaults())));
        List<String> labels = new ArrayList<>(pairings.count);
        for (int cell = 0; cell < pairings.vertexOf.length; cell++) {
            if (pairings.vertexOf[cell] >= 0) {
                labels.add(query.name(cell / target.size()) + "=" + target.name(cell % target.size()));
            }
        }
        return new PointCorrespondenceGraph(graph, labels);
    }

    int cliqueBound(Shape query, Shape target) {
        if (options.kind() == FeatureKind.SITE) {
            return Math.min(pairable(query, target), pairable(target, query));
        }
        int bound = 0;
        for (int q = 0, t = 0; q < query.types.length && t < target.types.length; ) {
            int order = query.types[q].compareTo(target.types[t]);
            bound += order == 0 ? Math.min(query.typeCounts[q], target.typeCounts[t]) : 0;
            q += order <= 0 ? 1 : 0;
            t += order >= 0 ? 1 : 0;
        }
        return bound;
    }

    private int pairable(Shape own, Shape other) {
        int total = 0;
        for (int type = 0; type < own.types.length; type++) {
            int partners = 0;
            for (int partner = 0; partner < other.types.length; partner++) {
                partners += options.typesPair(own.types[type], other.types[partner]) ? other.typeCounts[partner] : 0;
            }
            total += Math.min(own.typeCounts[type], partners);
        }
        return total;
    }

    Pairings pairings(Shape query, Shape target) throws TooLargeException {
        if (Math.max(query.size(), target.size()) > SortedDistances.MOST_POINTS) {
            throw new TooLargeException(
                    query, target, "exceeds the limit of " + SortedDistances.MOST_POINTS + " each", -1, options);
        }
        requireRoom(query, target, tableBytes(query, target));
        return new Pairings(query, target, options);
    }

    /** The graph, or null if the budget ran out. */
    @Nullable
    Graph build(Pairings pairings, Budget budget) throws TooLargeException {
        double vertices = pairings.count;
        double fixed = tableBytes(pairings.query, pairings.target) + vertices * BYTES_PER_VERTEX;
        double matrix = vertices * vertices / 8;
        DistanceJoin join = new DistanceJoin(pairings, options, budget);
        if (fixed + MATRIX_COPIES * matrix > memoryAllowance || matrix / 8 > Integer.MAX_VALUE) {
            double edges = (double) join.edgeBound();
            if (budget.isExhausted()) {
                return null;
            }
            if (edges > Integer.MAX_VALUE / 4.0 && matrix / 8 > Integer.MAX_VALUE / 2.0) {
                throw new TooLargeException(pairings.query, pairings.target, "gives too many edges", -1, options);
            }
            // The sparse solver makes a matrix of one neighborhood at a time, of at most sqrt(2 * edges) vertices.
            double sparse = edges * BYTES_PER_LISTED_EDGE + MATRIX_COPIES * edges / 4;
            // Below a density of 1/16 the solver never makes a matrix of the whole graph.
            boolean listed = vertices > 2048 && edges < vertices * (vertices - 1) / 32;
            requireRoom(pairings.query, pairings.target, fixed + (listed ? sparse : MATRIX_COPIES * matrix));
        }
        return join.build();
    }

    /** Both shapes' distances, as much again for sorting them, and the table of vertices. */
    private static double tableBytes(Shape query, Shape target) {
        return 2.0 * (double) (query.memoryBytes() + target.memoryBytes()) + 5.0 * query.size() * target.size();
    }

    private void requireRoom(Shape query, Shape target, double bytes) throws TooLargeException {
        TooLargeException.requireRoom(query, target, bytes, memoryAllowance, options);
    }
}
