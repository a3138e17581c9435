/** The API for compounds and 3D structures. It needs no Spark. */
package dev.cliquemill.chem;
