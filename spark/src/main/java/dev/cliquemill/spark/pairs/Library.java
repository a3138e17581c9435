package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.input.TableInput;
import java.io.IOException;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * One side of a library run, read from its records or from an index.
 *
 * @param hashes those of the usable structures, which an index gives without the structures
 */
public record Library(BlockSet blocks, JavaRDD<String> hashes, JavaRDD<ParsedStructure> unusable, long unusableCount) {
    /** Opens an input as an index, if it is one. */
    public interface IndexReader {
        IndexReader NONE = (input, context) -> null;

        @Nullable
        Library open(TableInput<StructureRecord> input, RunContext context) throws IOException;
    }

    /** Runs the jobs that read and parse an input, unless it is an index. */
    public static Library open(
            TableInput<StructureRecord> input, IndexReader indexes, Pairing pairing, RunContext context)
            throws IOException {
        Library index = indexes.open(input, context);
        if (index != null) {
            return index;
        }
        return pairing.matcher().filter() != PairFilter.NONE && input.isRepeatable(context)
                ? Batches.parseInPlace(input.readInStripes(context), pairing, context)
                : Batches.parseById(input.read(context), pairing, context);
    }

    public long usableCount() {
        return blocks.whole().count();
    }

    /** No two have one id. */
    ParsedStructures usable() {
        return ParsedStructures.of(blocks.structures());
    }

    JavaRDD<String> ids() {
        return blocks.structures().union(unusable).map(ParsedStructure::id);
    }
}
