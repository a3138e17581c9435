package dev.cliquemill.spark.pairs;

import dev.cliquemill.PairSettings;
import dev.cliquemill.io.chem.PairRow;
import dev.cliquemill.io.chem.PairTableReader;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.Messages;
import dev.cliquemill.spark.engine.Request;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.input.RunInput;
import dev.cliquemill.spark.input.TableInput;
import dev.cliquemill.spark.operation.Workload;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The inputs of a {@link PairOperation}, and the plan that they call for. */
final class PairWorkload implements Workload {
    private final PairOperation.PairRules rules;
    private final Values values;
    private final TableInput<PairRow> pairs;
    private final TableInput<StructureRecord> queries;
    private final TableInput<StructureRecord> library;
    private @Nullable PairColumns columns;

    PairWorkload(PairOperation.PairRules rules, Values values, Host host) throws IOException {
        this.rules = rules;
        this.values = values;
        TableInput.Records<PairRow> rows = new TableInput.Records<>(
                PairRow.class,
                (options, limits) -> new PairTableReader(rules.takesSmiles(), options),
                PairRow::content);
        TableInput.Records<StructureRecord> structures = new TableInput.Records<>(
                StructureRecord.class,
                (options, limits) -> rules.reader()
                        .of(values.has(PairSettings.COLUMNS) ? options.withOtherColumns() : options, limits),
                StructureRecord::content);
        this.pairs = new TableInput<>(PairSettings.PAIRS, PairSettings.PAIRS_SQL, rows, values, host);
        this.queries = new TableInput<>(PairSettings.QUERIES, PairSettings.QUERIES_SQL, structures, values, host);
        this.library = new TableInput<>(PairSettings.LIBRARY, PairSettings.LIBRARY_SQL, structures, values, host);
    }

    @Override
    public Request request() {
        return Request.of(
                        values,
                        inputs().stream()
                                .flatMap(input -> input.names().stream())
                                .toList())
                .withOption("mode", pairs.isGiven() ? "pairs" : queries.isGiven() ? "queries" : "all-against-all")
                .withStamps(rules.stamps());
    }

    @Override
    public List<RunInput> inputs() {
        return List.of(pairs, queries, library);
    }

    @Override
    public StructType schema(RunContext context) {
        return columns(context).appendTo(matcher(context).schema());
    }

    @Override
    public PairPlan plan(RunContext context, @Nullable Reuse earlier) throws IOException {
        PairPlan plan = read(context, earlier);
        context.tables().checkFound(values);
        Messages messages = context.session().messages();
        Set<String> unmatched = plan.unmatched(rules.parser().namedIds());
        if (!unmatched.isEmpty()) {
            messages.say("Rows of `sites` that match no structure: " + unmatched.size() + ", for example "
                    + RecordError.quote(unmatched.iterator().next()) + ".");
        }
        context.sayLayoutsUnlessStored();
        return plan;
    }

    private PairPlan read(RunContext context, @Nullable Reuse earlier) throws IOException {
        PairColumns carried = columns(context);
        context.session().spark().setJobDescription("Read and parse the input");
        Pairing pairing = new Pairing(
                rules.parser(),
                matcher(context),
                values.get(PairSettings.THRESHOLD),
                Objects.requireNonNullElse(values.find(PairSettings.TOP), 0),
                RunInput.limits(values).in(context.resources().heap()));
        if (!pairs.isGiven()) {
            return new LibraryPlan(
                    queries.isGiven() ? Library.open(queries, rules.indexes(), pairing, context) : null,
                    Library.open(library, rules.indexes(), pairing, context),
                    pairing,
                    carried,
                    earlier,
                    context);
        }
        TablePlan plan = new TablePlan(pairs.read(context), library.read(context), pairing, carried, earlier, context);
        if (library.isGiven()) {
            plan.libraryErrors().ifPresent(context.session().messages()::say);
        }
        return plan;
    }

    /** Found once, so that a Dataset's rows have the columns of its schema. */
    private synchronized PairColumns columns(RunContext context) {
        if (columns == null) {
            columns = PairColumns.of(pairs, queries, library, values.find(PairSettings.COLUMNS), context);
        }
        return columns;
    }

    @Override
    public List<Export> exports() {
        List<Export> exports = new ArrayList<>();
        String graphs = values.find(PairSettings.EXPORT_GRAPHS);
        if (graphs != null) {
            exports.add(new Export(
                    graphs,
                    (results, plans, context, staging) -> GraphExport.write(
                            (PairPlan) plans.plan(context),
                            compared(results, context),
                            context.resources().heap(),
                            staging)));
        }
        rules.exports()
                .forEach((folder, export) -> exports.add(new Export(
                        folder,
                        (results, plans, context, staging) ->
                                export.write(compared(results, context), library.read(context), staging))));
        return exports;
    }

    private PairMatcher<?> matcher(RunContext context) {
        return rules.matcher().apply(context.resources().heap());
    }

    private JavaRDD<PairResult> compared(ResultsFolder results, RunContext context) {
        PairMatcher<?> matcher = matcher(context);
        return context.session()
                .rows(results)
                .map(row -> PairResult.of(row, matcher))
                .filter(row -> row.statistics().message() == null);
    }
}
