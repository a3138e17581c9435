package dev.cliquemill.chem.mces;

/**
 * An atom's <em>star</em> is the multiset of its live bond ends, held in one {@code long}: each kind of end has a field
 * of bits, which counts in unary from its lowest bit. Two paired atoms can match at most as many ends as the AND of their
 * stars has bits.
 */
final class Stars {
    /** The bit above the last field must exist. */
    private static final int BITS = Long.SIZE - 1;

    private Stars() {}

    /** The bit that one more end of the field's kind would set. */
    static long nextEnd(long star, long field) {
        return (star & field) + (field & -field);
    }

    /** The bit that one end fewer would clear. */
    static long lastEnd(long star, long field) {
        return nextEnd(star, field) >>> 1;
    }

    /**
     * Gives each arc of a pair its field. Kinds for which there is no room share one, which only loosens the bounds.
     * Returns false, and leaves every field empty, if one atom has more bonds than a star has bits.
     */
    static boolean layOut(Side query, Side target) {
        Composition own = query.graph.composition;
        Composition other = target.graph.composition;
        int sharedWidth = Math.max(own.mostBonds, other.mostBonds);
        boolean fits = sharedWidth <= BITS;
        long shared = fits ? (1L << sharedWidth) - 1 : 0;
        int used = sharedWidth;
        for (int group = 0; group < query.graph.groupLabel.length; group++) {
            int counterpart = query.counterpart[group];
            if (counterpart < 0) {
                continue;
            }
            boolean reversible = Labeling.isReversible(query.graph.groupLabel[group]);
            long field = 0;
            for (int end = 0; end < 2; end++) {
                int width = Math.max(own.mostEnds[2 * group + end], other.mostEnds[2 * counterpart + end]);
                if (end == 0 || !reversible) {
                    field = used + width <= BITS ? ((1L << width) - 1) << used : shared;
                    used += width;
                }
                assign(query, group, end, field);
                assign(target, counterpart, end, field);
            }
        }
        return fits;
    }

    private static void assign(Side side, int group, int end, long field) {
        for (int bond = side.graph.groupStart[group]; bond < side.graph.groupStart[group + 1]; bond++) {
            side.fields[2 * bond + end] = field;
        }
    }
}
