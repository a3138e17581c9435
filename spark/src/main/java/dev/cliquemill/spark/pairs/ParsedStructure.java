package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.fs.ContentHash;
import dev.cliquemill.io.fs.RecordError;
import org.jspecify.annotations.Nullable;

/**
 * A parsed compound or structure, or the fault that stands in its place.
 *
 * @param hash covers the id and the content
 * @param memory about how many bytes it takes once unpacked and compared
 */
@SuppressWarnings("ArrayRecordComponent")
public record ParsedStructure(
        String id,
        String hash,
        byte[] packed,
        long memory,

        @Nullable RecordError error) {
    public static ParsedStructure of(String id, byte[] packed, long memory) {
        return new ParsedStructure(id, new ContentHash().add(id).add(packed).finish(), packed, memory, null);
    }

    public static ParsedStructure unusable(String id, RecordError error) {
        return new ParsedStructure(id, "", new byte[0], 0, error);
    }

    public static ParsedStructure invalid(StructureRecord record, @Nullable String cause) {
        return unusable(record.id(), RecordError.invalid(record.source(), String.valueOf(cause)));
    }

    /** A later record with an id that is taken. */
    public static ParsedStructure duplicate(StructureRecord record, StructureRecord first) {
        return invalid(
                record,
                "duplicate id " + RecordError.quote(record.id()) + ", first used at " + first.source()
                        + ". Give each record an id of its own.");
    }
}
