/** The work items of {@code solve}: ready-made graphs. */
package dev.cliquemill.spark.solve;
