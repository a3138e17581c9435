package dev.cliquemill.chem.refine;

/**
 * A similarity and its parts, each from 0 to 1. They have four decimals, so that the rounding of a file's
 * coordinates does not keep a moved copy from 1.
 */
public sealed interface Score {
    double similarity();

    /** The same with query and target exchanged. */
    Score reversed();

    /** The Tanimoto coefficients of the overlap of two shapes and of their features. The similarity is their mean. */
    record Overlaps(double shape, double features) implements Score {
        public Overlaps {
            shape = rounded(shape);
            features = rounded(features);
        }

        @Override
        public double similarity() {
            return rounded((shape + features) / 2);
        }

        @Override
        public Score reversed() {
            return this;
        }
    }

    /**
     * Two pockets as wholes, and by how much a part of them coincides beyond chance. The part closes that share of the
     * gap between the wholes' similarity and 1.
     */
    record Pockets(Overlaps whole, double part) implements Score {
        public Pockets {
            part = rounded(part);
        }

        @Override
        public double similarity() {
            return rounded(whole.similarity() + (1 - whole.similarity()) * part);
        }

        @Override
        public Score reversed() {
            return this;
        }
    }

    /** The TM-scores by the query's length and by the target's. The similarity is their geometric mean. */
    record TmScores(double query, double target) implements Score {
        public TmScores {
            query = rounded(query);
            target = rounded(target);
        }

        @Override
        public double similarity() {
            return rounded(Math.sqrt(query * target));
        }

        @Override
        public Score reversed() {
            return new TmScores(target, query);
        }
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }
}
