package dev.cliquemill.chem;

/** Which components of a salt or mixture to keep. */
public enum Keep {
    /** The one with the most heavy atoms, then the most bonds; further ties go by structure, not by position. */
    LARGEST,
    /** Every component. */
    ALL,
    /** The largest of those that are left once common counter-ions and solvents are set aside. */
    PARENT
}
