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

    long usableCount() {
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
