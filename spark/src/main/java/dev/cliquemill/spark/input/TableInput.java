package dev.cliquemill.spark.input;

import dev.cliquemill.Input;
import dev.cliquemill.Setting;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Listing;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.io.table.JdbcQuery;
import dev.cliquemill.io.table.OtherCell;
import dev.cliquemill.io.table.TableOptions;
import dev.cliquemill.io.table.TableReader;
import dev.cliquemill.io.table.TableSource;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.InputCopies;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.Session;
import dev.cliquemill.spark.engine.Stamps;
import dev.cliquemill.spark.engine.TableGuidance;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** What one setting names: a Dataset, or paths, catalog tables as {@code table:NAME} and {@code jdbc:} URLs. */
public final class TableInput<T> implements RunInput {
    private static final String JDBC = "jdbc:";

    /** The records of one kind of table: their class, how they are read, and what matters of one. */
    public record Records<T>(Class<T> type, ReaderFactory<T> reader, Function<T, String> content) {}

    /** A reader checks its records against the run's limits. */
    public interface ReaderFactory<T> {
        TableReader<T> of(TableOptions options, InputLimits limits);
    }

    /** Gives the cells of a record that are neither ids nor structures, or null if it does not show them. */
    public interface OtherCellsOf<T> extends Serializable {
        @Nullable
        List<OtherCell> of(T record);
    }

    private final Setting<?, Input> setting;
    private final List<String> names;
    private final @Nullable Dataset<Row> dataset;

    /** The names of all that is not a file. */
    private final List<String> tables;

    private final @Nullable Listing listing;
    private final @Nullable String sql;
    private final InputLimits limits;
    private final Records<T> records;
    private final Values values;
    private final Host host;

    /** An input that is not given has no records. {@code query} is the setting with the SQL for its URLs. */
    public TableInput(Setting<?, Input> setting, Setting<?, String> query, Records<T> records, Values values, Host host)
            throws IOException {
        Input input = values.find(setting);
        List<String> places = input == null ? List.of() : input.places();
        this.setting = setting;
        this.dataset = input == null ? null : input.dataset().orElse(null);
        this.names = dataset == null ? places : List.of(String.valueOf(input));
        this.tables = names.stream()
                .filter(name -> dataset != null || CatalogTable.isMeant(name) || name.startsWith(JDBC))
                .toList();
        List<String> paths =
                places.stream().filter(name -> !tables.contains(name)).toList();
        this.listing = paths.isEmpty() ? null : Listing.of(paths, host.storage(), host.messages()::say);
        this.sql = values.find(query);
        this.limits = RunInput.limits(values);
        this.records = records;
        this.values = values;
        this.host = host;
        TableGuidance.check(values);
        UsageException.require(
                (sql != null) == tables.stream().anyMatch(name -> name.startsWith(JDBC)),
                "a jdbc: URL in " + setting + " and a query in " + query + " go together. Give both or neither.");
    }

    public boolean isGiven() {
        return !names.isEmpty();
    }

    @Override
    public List<String> names() {
        return names.stream().map(TableInput::shown).toList();
    }

    @Override
    public Stream<Path> roots() {
        return listing == null ? Stream.ofNullable(dataset).flatMap(CatalogTable::files) : listing.roots();
    }

    @Override
    public Stamps prepare(RunContext context, InputCopies copies) throws IOException {
        Stamps stamps = listing == null ? Stamps.NONE : Stamps.of(Stamps.role(setting) + " ", listing.files());
        for (int i = 0; i < tables.size(); i++) {
            stamps = stamps.and(copies.take(copyName(i), query(tables.get(i), context), records.content));
        }
        return stamps;
    }

    public Setting<?, Input> setting() {
        return setting;
    }

    /** The files, if the input is nothing else; otherwise none. */
    public List<InputFile> onlyFiles() {
        return listing == null || !tables.isEmpty() ? List.of() : listing.files();
    }

    /** Whether reading it again gives the same records in the same order. */
    public boolean isRepeatable(RunContext context) {
        return tables.isEmpty() || context.copies() != null;
    }

    public JavaRDD<T> read(RunContext context) {
        return read(context, 1);
    }

    /** For a caller that does more with a record than reading it takes: a file that cannot be split is shared out. */
    public JavaRDD<T> readInStripes(RunContext context) {
        return read(context, context.cores());
    }

    /** The columns beside ids and structures. Files and queries are read through for them, but no Dataset or catalog table is. */
    public CellColumns columns(RunContext context, OtherCellsOf<T> cells) {
        if (!isGiven()) {
            return CellColumns.NONE;
        }
        context.session().spark().setJobDescription("Look for the columns of " + setting.name());
        TableReader<T> reader =
                records.reader.of(context.tables().options(setting, values).quiet(), limits(context));
        ColumnSurvey survey = new ColumnSurvey();
        if (listing != null) {
            survey.addAll(files(listing, reader, 1, context), cells);
        }
        for (int i = 0; i < tables.size(); i++) {
            String table = tables.get(i);
            if (table.startsWith(JDBC)) {
                survey.addAll(table(i, context), cells);
            } else {
                T blank = TableSource.blankRecord(rows(table, context).schema(), reader);
                survey.add(blank == null ? null : cells.of(blank));
            }
        }
        return survey.columns();
    }

    /** Those that a setting asks for, all of which must be there. None if it is not given. */
    public CellColumns columns(Setting<?, List<String>> choice, RunContext context, OtherCellsOf<T> cells) {
        return columns(choice, () -> columns(context, cells));
    }

    /** The same, for a caller that may know all columns already. */
    public CellColumns columns(Setting<?, List<String>> choice, Supplier<CellColumns> survey) {
        List<String> wanted = values.find(choice);
        if (wanted == null) {
            return CellColumns.NONE;
        }
        CellColumns all = survey.get();
        CellColumns.require(choice, CellColumns.named(wanted), all);
        return all.only(wanted);
    }

    private JavaRDD<T> read(RunContext context, int cores) {
        JavaRDD<T> all = listing == null
                ? context.session().spark().emptyRDD()
                : files(listing, reader(context), cores, context);
        for (int i = 0; i < tables.size(); i++) {
            all = all.union(table(i, context));
        }
        return all;
    }

    private JavaRDD<T> files(Listing listed, TableReader<T> reader, int cores, RunContext context) {
        Session session = context.session();
        return TableSource.files(
                session.spark(),
                listed.files(),
                file -> reader,
                session.storage(),
                limits(context),
                context.resources().splitBytes(),
                cores);
    }

    private JavaRDD<T> table(int index, RunContext context) {
        InputCopies copies = context.copies();
        return copies == null ? query(tables.get(index), context) : copies.read(copyName(index), records.type);
    }

    private Dataset<Row> rows(String table, RunContext context) {
        return dataset != null ? dataset : CatalogTable.open(table, context.session());
    }

    private TableReader<T> reader(RunContext context) {
        return records.reader.of(context.tables().options(setting, values), limits(context));
    }

    private InputLimits limits(RunContext context) {
        return limits.in(context.resources().heap());
    }

    /** A name as it may be stored or shown. */
    private static String shown(String name) {
        return name.startsWith(JDBC) ? new JdbcQuery(name, "", null, null).name() : name;
    }

    /** Two URLs may differ only in what their names leave out, so all but the first are numbered. */
    private String copyName(int index) {
        return Stamps.role(setting) + " " + shown(tables.get(index)) + (index == 0 ? "" : " (" + (index + 1) + ")");
    }

    private JavaRDD<T> query(String table, RunContext context) {
        TableReader<T> reader = reader(context);
        if (!table.startsWith(JDBC)) {
            return TableSource.dataset(rows(table, context), dataset == null ? table : setting.name(), reader);
        }
        JdbcQuery query = new JdbcQuery(
                table,
                String.valueOf(sql),
                host.secret("CLIQUEMILL_JDBC_USER"),
                host.secret("CLIQUEMILL_JDBC_PASSWORD"));
        return TableSource.jdbc(context.session().spark(), query, reader);
    }
}
