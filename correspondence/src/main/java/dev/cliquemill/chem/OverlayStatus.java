package dev.cliquemill.chem;

/** How the search for an {@link Overlay} ended. */
public enum OverlayStatus {
    /** The similarity is proved the highest. The RMSD is not proved the lowest among ties. */
    OPTIMAL,
    /** The search of a {@linkplain FeatureKind#isRefined refined kind} ran to its end. A better pose may exist. */
    REFINED,
    /** The similarity is below the threshold. For a refined kind, that is the similarity that a full search gives. */
    BELOW_THRESHOLD,
    /** The time limit ran out; the answer is the best found so far. */
    TIMEOUT,
    /** The node limit ran out, likewise. */
    NODE_LIMIT
}
