package dev.cliquemill.chem.align;

import dev.cliquemill.search.SearchOptions;
import java.util.List;

/** Compares two structures in 3D, and lays the target on the query. Any thread may use one. */
public sealed interface Superposer permits Aligner, Refiner {
    /** One that refuses any pair estimated to need more than {@code memoryAllowance} bytes. */
    static Superposer of(AlignOptions options, long memoryAllowance) {
        return options.kind().isRefined()
                ? new Refiner(options, memoryAllowance)
                : new Aligner(options, memoryAllowance);
    }

    /**
     * Compares every query conformer with every target conformer, and reports the pair of the highest similarity and,
     * among those, the lowest RMSD.
     *
     * @param threshold the least similarity of interest, from 0 to 1; it replaces any minimum in {@code limits}
     * @param limits totals for all conformer pairs, graph building included
     */
    default Alignment align(
            List<Shape> queryConformers, List<Shape> targetConformers, double threshold, SearchOptions limits)
            throws TooLargeException {
        if (queryConformers.isEmpty() || targetConformers.isEmpty()) {
            throw new IllegalArgumentException("a structure needs at least one conformer");
        }
        if (!(threshold >= 0 && threshold <= 1)) {
            throw new IllegalArgumentException("the threshold " + threshold + " is outside 0..1");
        }
        return search(queryConformers, targetConformers, threshold, limits);
    }

    /** As {@link #align}, for arguments that are known to be valid. */
    Alignment search(List<Shape> queries, List<Shape> targets, double threshold, SearchOptions limits)
            throws TooLargeException;

    /** A similarity that no alignment of the two exceeds. It takes no search. */
    double similarityBound(Shape query, Shape target);

    /**
     * Checks an alignment's pairs and motion against the points, without the code that found it.
     *
     * @throws IllegalStateException if it is wrong, which is a bug
     */
    void verify(Alignment alignment, List<Shape> queryConformers, List<Shape> targetConformers);

    /** Roughly the heap that a shape holds once it has been compared. */
    long memoryBytes(Shape shape);
}
