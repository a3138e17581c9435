/** The operation {@code core}: the largest connected substructure of each group of compounds. */
package dev.cliquemill.spark.core;
