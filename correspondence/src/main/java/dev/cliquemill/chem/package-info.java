/**
 * The API for compounds and 3D structures. It needs no Spark. {@link dev.cliquemill.chem.CommonSubstructure} compares
 * two compounds as {@code screen} does, and {@link dev.cliquemill.chem.Overlay} two structures as {@code align} does.
 * The packages below this one are internal, and may change.
 */
package dev.cliquemill.chem;
