/** The API for graph files. */
package dev.cliquemill.io;
