package dev.cliquemill.chem.refine;

/** The distances within a backbone, computed for one residue at a time. */
final class DistanceRows {
    /** The rows of a longer backbone are not kept, since together they would take more than 16 MiB. */
    private static final int MOST_KEPT = 2048;

    private final Backbone backbone;
    private final float[][] rows;

    DistanceRows(Backbone backbone) {
        this.backbone = backbone;
        rows = new float[backbone.size()][];
    }

    static long bytes(int residues) {
        return residues > MOST_KEPT ? 0 : (long) Float.BYTES * residues * residues;
    }

    /** To each residue, in angstroms. */
    float[] from(int residue) {
        float[] row = rows[residue];
        if (row == null) {
            row = new float[rows.length];
            for (int other = 0; other < row.length; other++) {
                row[other] = (float) Math.sqrt(
                        (float) Coordinates.squaredDistance(backbone.points, residue, backbone.points, other));
            }
            if (rows.length <= MOST_KEPT) {
                rows[residue] = row;
            }
        }
        return row;
    }
}
