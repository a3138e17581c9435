package dev.cliquemill;

import dev.cliquemill.spark.setting.Declaration;
import dev.cliquemill.spark.setting.Declaration.Use;
import dev.cliquemill.spark.setting.ValueType;

/** Parses a library of compounds once. The folder can be given wherever a library of compounds can. */
public final class Index implements TableSettings, OutputSettings, LimitSettings {
    public static final Setting<Index, Input> LIBRARY = Declaration.of(
                    "library",
                    ValueType.input("PATH"),
                    "The compounds. Files, folders, globs, table:NAME or a jdbc: URL.")
            .used(Use.REQUIRED)
            .notRecorded();
    public static final Setting<Index, String> LIBRARY_SQL = Declaration.of(
                    "library-sql", ValueType.text("SQL"), "The query for a jdbc: URL in `library`.")
            .recorded();
    public static final Setting<Index, String> ID_COLUMN = Declaration.of(
                    "id-column", ValueType.text("NAME"), "The column or SDF data field with the ids.")
            .recorded();
    public static final Setting<Index, String> SMILES_COLUMN = Declaration.of(
                    "smiles-column", ValueType.text("NAME"), "The column with the SMILES or molfiles.")
            .recorded();
    public static final Setting<Index, Boolean> ROW_IDS = Declaration.ofSwitch(
                    "row-ids", "Number the records, unless a column of ids is named.")
            .recorded();
    public static final Setting<Index, String> REUSE = Declaration.of(
                    "reuse",
                    ValueType.text("OLD_DIR"),
                    "Take the compounds that have not changed from an earlier index.")
            .recorded();

    private Index() {}

    /** The operation with every setting at its default. */
    public static Action<Index> defaults() {
        return Action.of("index");
    }
}
