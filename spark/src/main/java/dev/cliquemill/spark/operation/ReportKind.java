package dev.cliquemill.spark.operation;

/** The layouts of a report. Results fit one if they have the columns of the operation that it is named for. */
public enum ReportKind {
    SOLVE,
    COMPARE,
    SCREEN,
    ALIGN;

    public boolean hasPairs() {
        return this == SCREEN || this == ALIGN;
    }
}
