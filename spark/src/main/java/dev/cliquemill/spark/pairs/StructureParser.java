package dev.cliquemill.spark.pairs;

import dev.cliquemill.chem.parse.LargeStack;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.MemoryPool;
import dev.cliquemill.io.fs.RecordError;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Turns text into the compact form that a {@link PairMatcher} compares, once per compound or structure. */
public interface StructureParser extends Serializable {
    /** Parses all records of one id, which are in input order. At most one of the structures is usable. */
    List<ParsedStructure> parse(List<StructureRecord> records);

    /** The same for records of which some may be unreadable, within the memory and the stack that it takes. */
    default List<ParsedStructure> parseAll(List<StructureRecord> records) {
        List<ParsedStructure> structures = new ArrayList<>(records.size());
        List<StructureRecord> readable = new ArrayList<>(records.size());
        long longest = 0;
        for (StructureRecord record : records) {
            RecordError error = record.error();
            if (error == null) {
                readable.add(record);
                longest = Math.max(longest, record.text().length());
            } else {
                structures.add(ParsedStructure.unusable(record.id(), error));
            }
        }
        // A structure that lacks some of its points must not pass for the whole.
        if (!readable.isEmpty()
                && (structures.isEmpty() || readable.get(0).format() != StructureRecord.TextFormat.POINT)) {
            InputLimits.takeForText(longest);
            structures.addAll(LargeStack.call(() -> parse(readable)));
            MemoryPool.release();
        }
        return structures;
    }

    /** The ids that a further input says something about. The run tells of those that no record has. */
    default Set<String> namedIds() {
        return Set.of();
    }
}
