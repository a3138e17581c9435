package dev.cliquemill.chem;

/** What the points of a structure stand for. */
public enum FeatureKind {
    /** A molfile's heavy atoms, paired by element. */
    ATOMS(1.0),
    /** A molfile's donors, acceptors, charged groups, aromatic rings and hydrophobes. */
    PHARMACOPHORE(1.0),
    /** The convex and concave critical points of a molfile's molecular surface. */
    SURFACE(1.0),
    /** A protein's alpha carbons. */
    RESIDUES(2.0),
    /** A protein's functional groups around a ligand. */
    SITE(2.0),
    /** The user's own points. */
    POINTS(1.0),
    /** A molfile's atoms and chemical features, scored by how much they overlap. */
    SHAPE(1.0),
    /** A binding site's lining, cavity and functional groups, scored by how much they overlap. */
    POCKET(0.75),
    /** A protein's backbone, whatever its residues, scored by the TM-score. */
    FOLD(5.0);

    private final double defaultTolerance;

    FeatureKind(double defaultTolerance) {
        this.defaultTolerance = defaultTolerance;
    }

    /** By how many angstroms two distances may differ, unless the caller says otherwise. */
    public double defaultTolerance() {
        return defaultTolerance;
    }

    /** Whether cliques only propose poses, which are refined and scored. Otherwise the answer is a maximum clique. */
    public boolean isRefined() {
        return this == SHAPE || this == POCKET || this == FOLD;
    }

    /** Whether the points come from a PDB or mmCIF file. */
    public boolean isOfProtein() {
        return this == RESIDUES || this == FOLD || isOfSite();
    }

    /** Whether they are those of one binding site. */
    public boolean isOfSite() {
        return this == SITE || this == POCKET;
    }
}
