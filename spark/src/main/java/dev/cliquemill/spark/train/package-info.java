/** {@code train}: learns from a comparison which algorithm to use. */
package dev.cliquemill.spark.train;
