package dev.cliquemill;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.ResidueMatch;
import dev.cliquemill.spark.setting.Declaration;
import dev.cliquemill.spark.setting.Declaration.Use;
import dev.cliquemill.spark.setting.ValueType;
import java.util.List;

/** Compares and superposes ligands, surfaces, proteins or binding sites in 3D. */
public final class Align implements PairSettings {
    public static final Setting<Align, FeatureKind> FEATURES = Declaration.of(
                    "features",
                    ValueType.constant("KIND", FeatureKind.class),
                    "What is paired. residues and site take PDB and mmCIF files, points a table, and the others an SDF.")
            .byDefault(FeatureKind.ATOMS)
            .changingAnswers();

    public static final Setting<Align, Double> TOLERANCE = Declaration.of(
                    "tolerance", ValueType.real("ANGSTROM"), "How far two distances may differ.")
            .whenAbsent("2 for residues and site, otherwise 1")
            .allowing(Align::isTolerance, "0 or more")
            .changingAnswers();

    public static final Setting<Align, Double> PROPERTY_TOLERANCE = Declaration.of(
                    "property-tolerance", ValueType.real("X"), "How far two points' properties may differ.")
            .byDefault(1.0)
            .allowing(Align::isTolerance, "0 or more")
            .changingAnswers();

    public static final Setting<Align, ResidueMatch> RESIDUE_MATCH = Declaration.of(
                    "residue-match", ValueType.constant("HOW", ResidueMatch.class), "What residues are paired by.")
            .byDefault(ResidueMatch.NAME)
            .changingAnswers();

    public static final Setting<Align, List<String>> CHAINS = Declaration.of(
                    "chains", ValueType.text("ID").withCommas(), "Use only these protein chains.")
            .changingAnswers();

    public static final Setting<Align, String> SITES = Declaration.of(
                    "sites", ValueType.text("TABLE"), "Columns structure and ligand: where each site is.")
            .notRecorded();

    public static final Setting<Align, String> EXPORT_STRUCTURES = Declaration.of(
                    "export-structures", ValueType.text("DIR"), "Also write each hit, moved onto its query.")
            .used(Use.WITH_OUTPUT)
            .notRecorded();

    private Align() {}

    /** The operation with every setting at its default. */
    public static Action<Align> defaults() {
        return Action.of("align");
    }

    private static boolean isTolerance(double value) {
        return value >= 0 && Double.isFinite(value);
    }
}
