/**
 * The API for graph files: {@link dev.cliquemill.io.GraphReader}. It needs no Spark. The packages below this one are
 * internal, and may change.
 */
package dev.cliquemill.io;
