/**
 * The API on Spark. Each operation has a class with its settings, such as {@link dev.cliquemill.Solve}, and runs as an
 * {@link dev.cliquemill.Action}. {@link dev.cliquemill.CliqueMill} has short forms for Datasets.
 */
package dev.cliquemill;
