package dev.cliquemill.spark.align;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.Superposer;
import dev.cliquemill.chem.feature.Constitution;
import dev.cliquemill.chem.feature.Features;
import dev.cliquemill.chem.feature.SiteLocation;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.spark.pairs.ParsedStructure;
import dev.cliquemill.spark.pairs.StructureParser;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Computes each structure's points. Molfiles of one id are its conformers, if they are the molecule that the first is.
 *
 * @param sites by structure id
 */
record ShapeParser(AlignOptions options, Map<String, SiteLocation> sites) implements StructureParser {
    /** What became of the records of one id: those that are used, their shapes, and the faults of the others. */
    private record SortedRecords(List<StructureRecord> used, List<Shape> conformers, List<ParsedStructure> faults) {}

    /** What the files hold that give these features. */
    static StructureRecord.TextFormat inputOf(FeatureKind features) {
        if (features == FeatureKind.POINTS) {
            return StructureRecord.TextFormat.POINT;
        }
        return features.isOfProtein() ? StructureRecord.TextFormat.PROTEIN : StructureRecord.TextFormat.MOLFILE;
    }

    @Override
    public List<ParsedStructure> parse(List<StructureRecord> records) {
        SortedRecords sorted = sort(records);
        List<ParsedStructure> structures = new ArrayList<>(sorted.faults);
        if (!sorted.conformers.isEmpty()) {
            long memory = sorted.conformers.stream()
                    .mapToLong(Superposer.of(options, 0)::memoryBytes)
                    .sum();
            structures.add(ParsedStructure.of(records.get(0).id(), ShapePairMatcher.pack(sorted.conformers), memory));
        }
        return structures;
    }

    @Override
    public Set<String> namedIds() {
        return sites.keySet();
    }

    /** The records of one id that became its conformers, in their order. */
    List<StructureRecord> usable(List<StructureRecord> records) {
        return sort(records.stream().filter(record -> record.error() == null).toList()).used;
    }

    private SortedRecords sort(List<StructureRecord> records) {
        StructureRecord first = records.get(0);
        boolean points = first.format() == StructureRecord.TextFormat.POINT;
        SortedRecords sorted = new SortedRecords(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Constitution molecule = null;
        for (StructureRecord record : points ? List.of(first) : records) {
            try {
                if (record.format() == StructureRecord.TextFormat.PROTEIN && !record.equals(first)) {
                    sorted.faults.add(ParsedStructure.duplicate(record, first));
                    continue;
                }
                if (record.format() == StructureRecord.TextFormat.MOLFILE && !sorted.used.isEmpty()) {
                    molecule = molecule == null
                            ? Constitution.of(sorted.used.get(0).text())
                            : molecule;
                    if (!Constitution.of(record.text()).equals(molecule)) {
                        sorted.faults.add(ParsedStructure.duplicate(record, sorted.used.get(0)));
                        continue;
                    }
                }
                sorted.conformers.add(points ? UserPoints.shape(records) : shape(record));
                sorted.used.add(record);
            } catch (InvalidStructureException e) {
                sorted.faults.add(ParsedStructure.invalid(record, e.getMessage()));
            }
        }
        return sorted;
    }

    private Shape shape(StructureRecord record) throws InvalidStructureException {
        return record.format() == StructureRecord.TextFormat.MOLFILE
                ? Features.ofMolfile(record.text(), options)
                : Features.ofProtein(record.text().getBytes(StandardCharsets.UTF_8), sites.get(record.id()), options);
    }
}
