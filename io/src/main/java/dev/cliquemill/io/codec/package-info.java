/** How values travel between the driver, the tasks and the journal. */
package dev.cliquemill.io.codec;
