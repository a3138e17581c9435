package dev.cliquemill.spark.screen;

import dev.cliquemill.chem.Keep;
import dev.cliquemill.chem.Metric;
import dev.cliquemill.chem.mces.Similarity;
import dev.cliquemill.chem.parse.InvalidMoleculeException;
import dev.cliquemill.chem.parse.LargeStack;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.chem.parse.MoleculeParser;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.spark.pairs.ParsedStructure;
import dev.cliquemill.spark.pairs.StructureParser;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Parses SMILES, molfiles and MOL2. Of several records with one id, the first is used and the others are reported. */
public record CompoundParser(Keep keep) implements StructureParser {
    private static final ThreadLocal<Map<Keep, MoleculeParser>> PARSERS =
            ThreadLocal.withInitial(() -> new EnumMap<>(Keep.class));

    /** The molecule, and the matcher's tables about it. */
    private static final int BYTES_PER_ATOM_OR_BOND = 100;

    @Override
    public List<ParsedStructure> parse(List<StructureRecord> records) {
        StructureRecord first = records.get(0);
        if (records.size() == 1) {
            return List.of(parse(first));
        }
        return Stream.concat(
                        Stream.of(parse(first)),
                        records.stream().skip(1).map(later -> ParsedStructure.duplicate(later, first)))
                .toList();
    }

    static ParsedStructure structure(String id, Molecule molecule) {
        return ParsedStructure.of(id, molecule.toBytes(), memory(size(molecule)));
    }

    /** Atoms plus bonds, by which an index is sorted. */
    static int size(Molecule molecule) {
        return Similarity.size(Metric.JOHNSON, molecule);
    }

    static long memory(int size) {
        return (10L + size) * BYTES_PER_ATOM_OR_BOND;
    }

    /** For a record that stands alone, however long its chains. */
    public ParsedStructure parseOne(StructureRecord record) {
        return LargeStack.call(() -> parse(record));
    }

    private ParsedStructure parse(StructureRecord record) {
        MoleculeParser parser = PARSERS.get().computeIfAbsent(keep, MoleculeParser::new);
        try {
            Molecule molecule = record.format() == StructureRecord.TextFormat.MOLFILE
                    ? parser.molfile(record.text())
                    : parser.smiles(record.text());
            return structure(record.id(), molecule);
        } catch (InvalidMoleculeException e) {
            return ParsedStructure.invalid(record, e.getMessage());
        }
    }
}
