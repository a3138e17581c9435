/** The SQL functions and the data sources, by which SQL, PySpark and R reach the library. */
package dev.cliquemill.spark.sql;
