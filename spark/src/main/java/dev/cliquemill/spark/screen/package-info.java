/** The part of {@code screen} that is its own: parsing compounds, and finding their common substructure. */
package dev.cliquemill.spark.screen;
