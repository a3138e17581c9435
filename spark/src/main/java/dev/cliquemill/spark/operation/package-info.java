/** What an operation is, the list of all, and how one runs to a folder or to a Dataset. */
package dev.cliquemill.spark.operation;
