/** The collections of {@code generate}, made on the executors. */
package dev.cliquemill.spark.generate;
