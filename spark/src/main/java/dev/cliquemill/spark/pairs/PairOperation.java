package dev.cliquemill.spark.pairs;

import dev.cliquemill.PairSettings;
import dev.cliquemill.Setting;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.folder.Staging;
import dev.cliquemill.io.fs.Heap;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.Stamps;
import dev.cliquemill.spark.input.TableInput;
import dev.cliquemill.spark.operation.SearchOperation;
import dev.cliquemill.spark.operation.Workload;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;

/** An operation that compares pairs: from a table, queries with a library, or a library with itself. */
public abstract class PairOperation extends SearchOperation {
    protected static final List<Setting<?, ?>> PAIR_SETTINGS = List.of(
            PairSettings.LIBRARY,
            PairSettings.QUERIES,
            PairSettings.PAIRS,
            PairSettings.LIBRARY_SQL,
            PairSettings.QUERIES_SQL,
            PairSettings.PAIRS_SQL,
            PairSettings.DELIMITER,
            PairSettings.HEADER,
            PairSettings.ID_COLUMN,
            PairSettings.QUERY_ID_COLUMN,
            PairSettings.LIBRARY_ID_COLUMN,
            PairSettings.ROW_IDS,
            PairSettings.COLUMNS,
            PairSettings.THRESHOLD,
            PairSettings.TOP,
            PairSettings.EXPORT_GRAPHS);

    /**
     * What sets one such operation apart.
     *
     * @param libraryThreshold the threshold of a run over a library, unless one is given
     * @param takesSmiles whether a pairs table can hold the structures themselves
     * @param stamps of further inputs
     * @param exports by their folders
     */
    public record PairRules(
            TableInput.ReaderFactory<StructureRecord> reader,
            StructureParser parser,
            Library.IndexReader indexes,
            Function<Heap, PairMatcher<?>> matcher,
            double libraryThreshold,
            boolean takesSmiles,
            Stamps stamps,
            Map<String, PairExport> exports) {}

    /** Writes a further folder from the rows of the pairs that were compared. */
    public interface PairExport {
        List<StagedFile> write(JavaRDD<PairResult> compared, JavaRDD<StructureRecord> targets, Staging staging);
    }

    /** Checks the settings that all of these operations have, and lists the inputs. */
    protected static Workload open(PairRules rules, Values values, Host host) throws IOException {
        boolean ofTable = values.has(PairSettings.PAIRS);
        UsageException.require(
                !ofTable || !values.has(PairSettings.QUERIES),
                "`pairs` and `queries` are different modes. Give one of them.");
        UsageException.require(
                values.has(PairSettings.LIBRARY) || (ofTable && rules.takesSmiles),
                "there is no `library`. Give the structures to compare there.");
        UsageException.require(
                !ofTable || !values.has(PairSettings.TOP),
                "every row of `pairs` gets a result, so `top` does not apply. Leave it out.");
        return new PairWorkload(
                rules, values.withDefault(PairSettings.THRESHOLD, ofTable ? 0 : rules.libraryThreshold), host);
    }
}
