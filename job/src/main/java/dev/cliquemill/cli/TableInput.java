package dev.cliquemill.cli;

import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Listing;
import dev.cliquemill.io.table.JdbcQuery;
import dev.cliquemill.io.table.TableReader;
import dev.cliquemill.io.table.TableSource;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.Session;
import dev.cliquemill.spark.engine.Stamps;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.jspecify.annotations.Nullable;

/** What one flag names: paths, catalog tables as {@code table:NAME}, and {@code jdbc:} URLs. */
final class TableInput<T> {
    private static final String JDBC = "jdbc:";

    /** The records of one kind of table: their class, how they are read, and what matters of one. */
    record Records<T>(Class<T> type, ReaderFactory<T> layout, Function<T, String> content) {}

    /** A layout checks its records against the run's limits. */
    interface ReaderFactory<T> {
        TableReader<T> within(InputLimits limits);
    }

    private final String flag;
    private final List<String> databases;
    private final @Nullable Listing listing;
    private final @Nullable String sql;
    private final Records<T> records;
    private final Environment environment;

    TableInput(String flag, List<String> given, @Nullable String sql, Records<T> records, Environment environment)
            throws IOException {
        this.flag = flag;
        this.databases = given.stream()
                .filter(name -> CatalogTable.isMeant(name) || name.startsWith(JDBC))
                .toList();
        List<String> paths =
                given.stream().filter(name -> !databases.contains(name)).toList();
        this.listing = paths.isEmpty() ? null : Listing.of(paths, environment.storage(), environment.console()::say);
        this.sql = sql;
        this.records = records;
        this.environment = environment;

        Subcommand.require(
                (sql != null) == databases.stream().anyMatch(name -> name.startsWith(JDBC)),
                "a jdbc: URL in " + flag + " and a query in " + flag + "-sql go together. Give both or neither.");
    }

    Stream<Path> roots() {
        return listing == null ? Stream.empty() : listing.roots();
    }

    /** Copies the databases, and returns the stamps of those and of the files. */
    Stamps prepare(RunContext context, InputLimits limits) throws IOException {
        Stamps stamps = listing == null ? Stamps.NONE : Stamps.of(flag + " ", listing.files());
        for (int i = 0; i < databases.size(); i++) {
            JavaRDD<T> rows = query(databases.get(i), records.layout.within(limits), context.session());
            stamps = stamps.and(context.copies().take(copyName(i), rows, records.content));
        }
        return stamps;
    }

    JavaRDD<T> read(RunContext context, InputLimits limits) {
        Session session = context.session();
        TableReader<T> layout = records.layout.within(limits);
        JavaRDD<T> all = listing == null
                ? session.spark().emptyRDD()
                : TableSource.files(
                        session.spark(),
                        listing.files(),
                        file -> layout,
                        session.storage(),
                        limits,
                        context.resources().splitBytes());
        for (int i = 0; i < databases.size(); i++) {
            all = all.union(context.copies().read(copyName(i), records.type));
        }
        return all;
    }

    /** The input as it may be stored or shown. */
    static String name(String given) {
        return given.startsWith(JDBC) ? new JdbcQuery(given, "", null, null).name() : given;
    }

    /** Two URLs may differ only in what their names leave out, so all but the first are numbered. */
    private String copyName(int index) {
        return flag + " " + name(databases.get(index)) + (index == 0 ? "" : " (" + (index + 1) + ")");
    }

    private JavaRDD<T> query(String database, TableReader<T> layout, Session session) {
        if (!database.startsWith(JDBC)) {
            return TableSource.dataset(CatalogTable.open(database, session), database, layout);
        }
        JdbcQuery query = new JdbcQuery(
                database,
                String.valueOf(sql),
                environment.secret("CLIQUEMILL_JDBC_USER"),
                environment.secret("CLIQUEMILL_JDBC_PASSWORD"));
        return TableSource.jdbc(session.spark(), query, layout);
    }
}
