package dev.cliquemill;

import dev.cliquemill.chem.Keep;
import dev.cliquemill.spark.setting.Declaration;
import dev.cliquemill.spark.setting.ValueType;

/** Finds the maximum common edge substructure of pairs of compounds. */
public final class Screen implements PairSettings {
    public static final Setting<Screen, String> SMILES_COLUMN = Declaration.of(
                    "smiles-column",
                    ValueType.text("NAME"),
                    "The column with the SMILES or molfiles, in whichever of `queries` and `library` has it.")
            .changingAnswers();

    public static final Setting<Screen, String> QUERY_SMILES_COLUMN = Declaration.of(
                    "query-smiles-column", ValueType.text("NAME"), "As `smiles-column`, for `queries` alone.")
            .changingAnswers();

    public static final Setting<Screen, String> LIBRARY_SMILES_COLUMN = Declaration.of(
                    "library-smiles-column", ValueType.text("NAME"), "As `smiles-column`, for `library` alone.")
            .changingAnswers();

    public static final Setting<Screen, Keep> KEEP = Declaration.of(
                    "keep", ValueType.constant("WHICH", Keep.class), "The components of a salt to keep.")
            .byDefault(Keep.LARGEST)
            .changingAnswers();

    public static final Setting<Screen, Boolean> CONNECTED = Declaration.ofSwitch(
                    "connected", "The common part must be one fragment.")
            .changingAnswers();

    public static final Setting<Screen, Boolean> RING_MATCHES_RING = Declaration.ofSwitch(
                    "ring-matches-ring", "A ring bond matches only a ring bond.")
            .changingAnswers();

    public static final Setting<Screen, Boolean> COMPLETE_AROMATIC_RINGS = Declaration.ofSwitch(
                    "complete-aromatic-rings", "Match an aromatic bond only as part of a whole ring.")
            .changingAnswers();

    public static final Setting<Screen, Integer> MIN_FRAGMENT = Declaration.of(
                    "min-fragment", ValueType.integer("BONDS"), "The fewest bonds of a common fragment.")
            .byDefault(1)
            .atLeast(0)
            .changingAnswers();

    public static final Setting<Screen, Boolean> IGNORE_BOND_ORDER = Declaration.ofSwitch(
                    "ignore-bond-order", "Match bonds by their end atoms alone.")
            .changingAnswers();

    private Screen() {}

    /** The operation with every setting at its default. */
    public static Action<Screen> defaults() {
        return Action.of("screen");
    }
}
