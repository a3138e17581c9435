package dev.cliquemill.io;

import java.util.Locale;

/** The formats in which graphs are read. docs/inputs.md has an example of each. */
public enum GraphFormat {
    /** A collection with a graph in each row. Only Spark reads it. */
    PARQUET,
    /** DIMACS text: a {@code p} line, {@code e} lines for edges and {@code n} lines for weights. */
    DIMACS,
    /** A DIMACS preamble, and the bits of the lower triangle of the adjacency matrix. */
    DIMACS_BINARY,
    /** An adjacency matrix as text. */
    MATRIX,
    /** Two numbers or names on each line. */
    EDGE_LIST,
    /** Matrix Market, as coordinates or an array. */
    MATRIX_MARKET,
    /** The graph6 encoding, with a graph on each line. */
    GRAPH6,
    /** The sparse6 encoding, with a graph on each line. */
    SPARSE6,
    /** GraphML, whose node ids, or igraph's names, become labels. */
    GRAPHML,
    /** JSON Lines: an object with a collection's columns on each line. */
    JSONL,
    /** The columns {@code graph_id}, {@code src} and {@code dst}, with an edge in each row. */
    EDGE_TABLE,
    /** METIS: the counts, and then each vertex's neighbors on a line, from 1. */
    METIS,
    /** The PACE challenges' format: a {@code p} line, and then two numbers on each line. */
    PACE,
    /** The Graph Modelling Language. */
    GML,
    /** A Pajek network. */
    PAJEK,
    /** Gephi's GEXF. */
    GEXF,
    /** LAD: the vertex count, and then each vertex's degree and neighbors on a line, from 0. */
    LAD,
    /** JSON with the lists {@code nodes} and {@code links}, as NetworkX and D3 have it. */
    NODE_LINK;

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
