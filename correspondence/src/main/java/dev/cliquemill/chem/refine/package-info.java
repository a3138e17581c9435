/**
 * Superposition by score: cliques of corresponding points propose poses, which are refined and compared. It knows
 * coordinates alone, and no chemistry. Not API.
 */
package dev.cliquemill.chem.refine;
