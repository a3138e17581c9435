package dev.cliquemill.chem;

/** Which residues pair under {@link FeatureKind#RESIDUES}. */
public enum ResidueMatch {
    /** Those of the same amino acid. */
    NAME,
    /** Those of the same chemical class. */
    CLASS
}
