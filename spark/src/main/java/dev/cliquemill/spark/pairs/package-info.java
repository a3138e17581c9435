/**
 * The work items of {@code screen} and {@code align}: pairs from a table, or tiles of a library. What is compared, and
 * how, is a {@link dev.cliquemill.spark.pairs.PairMatcher}.
 */
package dev.cliquemill.spark.pairs;
