package dev.cliquemill.spark.core;

import dev.cliquemill.chem.mces.McesOptions;
import java.io.Serializable;

/**
 * What every group of a run is solved by.
 *
 * @param heapBytes as {@link Heap#size}
 */
record CoreRules(McesOptions matching, double minShare, long heapBytes) implements Serializable {}
