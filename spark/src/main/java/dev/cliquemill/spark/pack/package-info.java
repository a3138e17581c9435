/** {@code pack}: rewrites graphs as the compact collection. */
package dev.cliquemill.spark.pack;
