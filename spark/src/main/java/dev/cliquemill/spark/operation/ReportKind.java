package dev.cliquemill.spark.operation;

/** The layouts of a report. Results fit one if they have the columns of the operation that it is named for. */
public enum ReportKind {
    SOLVE,
    COMPARE,
    SCREEN,
    ALIGN,
    CLUSTER,
    CORE;

    public boolean hasPairs() {
        return this == SCREEN || this == ALIGN;
    }

    /** The column that names a row, or its query. */
    public String idColumn() {
        return switch (this) {
            case SOLVE, COMPARE -> "graph_id";
            case SCREEN, ALIGN -> "query_id";
            case CLUSTER -> "id";
            case CORE -> "group";
        };
    }
}
