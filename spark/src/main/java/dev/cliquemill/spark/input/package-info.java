/** Opens what a setting names as an input: files, catalog tables, databases and Datasets. */
package dev.cliquemill.spark.input;
