/** Files that hold others: zip and tar archives, and workbooks, whose sheets are tables. */
package dev.cliquemill.io.archive;
