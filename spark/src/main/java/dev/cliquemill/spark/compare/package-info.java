/** The test environment and the meta-algorithm of Kumlander (2005): timing algorithms, and learning from the times. */
package dev.cliquemill.spark.compare;
