/**
 * The HTML report. Spark folds a run's rows into a {@code Digest} of bounded size, which goes into one self-contained
 * page as JSON. The page's script builds the charts and tables, and only ever inserts users' text as text.
 */
package dev.cliquemill.spark.report;
