package dev.cliquemill.spark.cluster;

import dev.cliquemill.Cluster;
import dev.cliquemill.chem.mces.McesOptions;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.fs.Heap;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.spark.engine.Plan;
import dev.cliquemill.spark.engine.Request;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.Session;
import dev.cliquemill.spark.input.RunInput;
import dev.cliquemill.spark.input.TableInput;
import dev.cliquemill.spark.operation.Workload;
import dev.cliquemill.spark.pairs.Library;
import dev.cliquemill.spark.pairs.LibraryPlan;
import dev.cliquemill.spark.pairs.PairColumns;
import dev.cliquemill.spark.pairs.Pairing;
import dev.cliquemill.spark.pairs.RecordColumns;
import dev.cliquemill.spark.screen.CompoundParser;
import dev.cliquemill.spark.screen.IndexLibrary;
import dev.cliquemill.spark.screen.McesPairMatcher;
import dev.cliquemill.spark.screen.ScreenOperation;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The library to cluster, and the screen that it takes. */
final class ClusterWorkload implements Workload {
    private final TableInput<StructureRecord> input;
    private final Values values;
    private @Nullable RecordColumns columns;

    ClusterWorkload(TableInput<StructureRecord> input, Values values) {
        this.input = input;
        this.values = values;
    }

    /** With the mode of the screen that has the same pairs. */
    @Override
    public Request request() {
        return Request.of(values, input.names()).withOption("mode", "all-against-all");
    }

    @Override
    public List<RunInput> inputs() {
        return List.of(input);
    }

    @Override
    public StructType schema(RunContext context) {
        return columns(context).appendTo(ClusterRow.schema());
    }

    @Override
    public @Nullable Reuse reuse(ResultsFolder earlier, Session session) {
        if (!earlier.manifest().command().equals(request().command())) {
            return Reuse.of(earlier, "screen", request(), session);
        }
        session.messages()
                .say("Nothing is reused from " + Storage.display(earlier.path())
                        + ": clusters keep no pairs. Give `reuse` the hits of an all-against-all screen.");
        return null;
    }

    @Override
    public Plan plan(RunContext context, @Nullable Reuse earlier) throws IOException {
        RecordColumns carried = columns(context);
        Heap heap = context.resources().heap();
        McesOptions matching = ScreenOperation.matching(values).withMetric(values.get(Cluster.METRIC));
        Pairing pairing = new Pairing(
                new CompoundParser(values.get(Cluster.KEEP)),
                new McesPairMatcher(matching, heap.size(), /* spellsOut= */ false),
                values.get(Cluster.THRESHOLD),
                /* top= */ 0,
                RunInput.limits(values).in(heap));
        context.session().spark().setJobDescription("Read and parse the input");
        Library library = Library.open(input, new IndexLibrary(values, matching), pairing, context);
        context.sayLayoutsUnlessStored();
        return new ClusterPlan(
                new LibraryPlan(null, library, pairing, PairColumns.NONE, earlier, context), library, carried, context);
    }

    private synchronized RecordColumns columns(RunContext context) {
        if (columns == null) {
            columns = new RecordColumns(
                    input, input.columns(Cluster.COLUMNS, context, StructureRecord::usableCells), 0, "");
        }
        return columns;
    }
}
