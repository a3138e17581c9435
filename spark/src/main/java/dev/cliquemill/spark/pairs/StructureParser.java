package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.chem.StructureRecord;
import java.io.Serializable;
import java.util.List;
import java.util.Set;

/** Turns text into the compact form that a {@link PairMatcher} compares, once per compound or structure. */
public interface StructureParser extends Serializable {
    /** Parses all records of one id, which are in input order. At most one of the structures is usable. */
    List<ParsedStructure> parse(List<StructureRecord> records);

    /** The ids that a further input says something about. The run tells of those that no record has. */
    default Set<String> namedIds() {
        return Set.of();
    }
}
