package dev.cliquemill.io;

import java.util.Locale;

/** The formats in which graphs are read. docs/inputs.md has an example of each. */
public enum GraphFormat {
    PARQUET,
    DIMACS,
    DIMACS_BINARY,
    MATRIX,
    EDGE_LIST,
    MATRIX_MARKET,
    GRAPH6,
    SPARSE6,
    GRAPHML,
    JSONL,
    EDGE_TABLE;

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
