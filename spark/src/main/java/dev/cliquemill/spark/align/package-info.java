/** The part of {@code align} that is its own: parsing structures into points, comparing those, and exporting hits. */
package dev.cliquemill.spark.align;
