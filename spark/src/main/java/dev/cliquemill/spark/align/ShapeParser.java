package dev.cliquemill.spark.align;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.feature.Features;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.spark.pairs.ParsedStructure;
import dev.cliquemill.spark.pairs.StructureParser;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Computes each structure's points. Molfiles of one id are its conformers.
 *
 * @param ligands by structure id, for binding sites
 */
record ShapeParser(AlignOptions options, Map<String, String> ligands) implements StructureParser {
    /** What the files hold that give these features. */
    static StructureRecord.TextFormat inputOf(FeatureKind features) {
        return switch (features) {
            case ATOMS, PHARMACOPHORE, SURFACE -> StructureRecord.TextFormat.MOLFILE;
            case RESIDUES, SITE -> StructureRecord.TextFormat.PROTEIN;
            case POINTS -> StructureRecord.TextFormat.POINT;
        };
    }

    @Override
    public List<ParsedStructure> parse(List<StructureRecord> records) {
        StructureRecord first = records.get(0);
        List<ParsedStructure> structures = new ArrayList<>();
        List<Shape> conformers = new ArrayList<>();
        for (StructureRecord record : first.format() == StructureRecord.TextFormat.POINT ? List.of(first) : records) {
            try {
                if (record.format() == StructureRecord.TextFormat.PROTEIN && !record.equals(first)) {
                    structures.add(ParsedStructure.duplicate(record, first));
                } else {
                    conformers.add(
                            record.format() == StructureRecord.TextFormat.POINT
                                    ? UserPoints.shape(records)
                                    : shape(record));
                }
            } catch (InvalidStructureException e) {
                structures.add(ParsedStructure.invalid(record, e.getMessage()));
            }
        }
        if (!conformers.isEmpty()) {
            long memory = conformers.stream().mapToLong(Shape::memoryBytes).sum();
            structures.add(ParsedStructure.of(first.id(), ShapePairMatcher.pack(conformers), memory));
        }
        return structures;
    }

    /** The records of one id that became its conformers, in their order. */
    List<StructureRecord> usable(List<StructureRecord> records) {
        return records.stream()
                .filter(record ->
                        record.error() == null && parse(List.of(record)).get(0).error() == null)
                .toList();
    }

    private Shape shape(StructureRecord record) throws InvalidStructureException {
        return record.format() == StructureRecord.TextFormat.MOLFILE
                ? Features.ofMolfile(record.text(), options)
                : Features.ofProtein(record.text().getBytes(StandardCharsets.UTF_8), ligands.get(record.id()), options);
    }
}
