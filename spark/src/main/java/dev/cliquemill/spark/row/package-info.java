/** What the result rows of all operations share. */
package dev.cliquemill.spark.row;
