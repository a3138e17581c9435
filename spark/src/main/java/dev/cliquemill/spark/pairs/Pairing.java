package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.fs.InputLimits;

/**
 * How pairs are compared and which are kept.
 *
 * @param top how many hits to keep for each query of a library run; 0 for all
 */
public record Pairing(StructureParser parser, PairMatcher<?> matcher, double threshold, int top, InputLimits limits) {}
