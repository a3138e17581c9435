package dev.cliquemill.chem.refine;

/**
 * A type of point. Two points of one channel at a distance of d angstroms overlap by {@code weight * exp(-decay * d²)}.
 * Points of different channels do not overlap.
 *
 * @param proposes whether its points are corners of the triangles that propose poses
 */
record Channel(String type, double weight, double decay, boolean proposes) {}
