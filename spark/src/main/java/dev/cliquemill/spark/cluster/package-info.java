/** The operation {@code cluster}: an all-against-all screen whose hits become Taylor-Butina clusters. */
package dev.cliquemill.spark.cluster;
