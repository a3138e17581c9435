package dev.cliquemill.spark.operation;

import java.util.List;

/** The layouts of a report. Results fit one if they have the columns of the operation that it is named for. */
public enum ReportKind {
    SOLVE("graph_id", "clique_size", "clique_weight", "vertices"),
    COMPARE("graph_id", "clique_size", "clique_weight", "vertices"),
    SCREEN("query_id", "similarity", "common_bonds", "common_atoms"),
    ALIGN("query_id", "similarity", "clique_size", "query_points", "target_points"),
    CLUSTER("id", "cluster_size", "cluster_size"),
    CORE("group", "common_bonds", "common_bonds", "members");

    private final String idColumn;
    private final String answerColumn;
    private final String foundColumn;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> sizeColumns;

    ReportKind(String idColumn, String answerColumn, String foundColumn, String... sizeColumns) {
        this.idColumn = idColumn;
        this.answerColumn = answerColumn;
        this.foundColumn = foundColumn;
        this.sizeColumns = List.of(sizeColumns);
    }

    public boolean hasPairs() {
        return this == SCREEN || this == ALIGN;
    }

    /** The column that names a row, or its query. */
    public String idColumn() {
        return idColumn;
    }

    /** The column whose distribution is shown. */
    public String answerColumn() {
        return answerColumn;
    }

    /** The objective that {@code upper_bound} limits. */
    public String foundColumn() {
        return foundColumn;
    }

    /** The columns whose product is the size of a row's problem. */
    public List<String> sizeColumns() {
        return sizeColumns;
    }
}
