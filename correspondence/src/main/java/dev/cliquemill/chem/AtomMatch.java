package dev.cliquemill.chem;

/** Which atoms of two compounds may be paired. */
public enum AtomMatch {
    /** Those of one element, or of one class of elements. */
    ELEMENT,
    /** Any two. */
    ANY
}
