package dev.cliquemill.spark.input;

import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.engine.Session;
import java.net.URI;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** An input that is given as {@code table:NAME}. */
final class CatalogTable {
    private static final String PREFIX = "table:";

    /** Parts with dots between. One in backticks may hold anything, as in {@code delta.`/data/compounds`}. */
    private static final Pattern NAME = Pattern.compile("([\\w.-]|`[^`]*`)+");

    private CatalogTable() {}

    static boolean isMeant(String input) {
        return input.startsWith(PREFIX);
    }

    /** The files that a Dataset reads, as far as Spark can tell. */
    static Stream<Path> files(Dataset<Row> dataset) {
        return Arrays.stream(dataset.inputFiles()).map(file -> new Path(URI.create(file)));
    }

    static Dataset<Row> open(String input, Session session) {
        String table = input.substring(PREFIX.length());
        String cause = "";
        try {
            if (NAME.matcher(table).matches()) {
                return session.sql().get().table(table);
            }
        } catch (Exception e) {
            // It is checked but undeclared, so it cannot have a clause of its own.
            if (!(e instanceof AnalysisException)) {
                throw e;
            }
            cause = " (" + String.valueOf(e.getMessage()).lines().findFirst().orElse("") + ")";
        }
        throw new UsageException("Spark's catalog has no table '" + table + "' that it can read" + cause
                + ". Check the name and spark.sql.catalogImplementation.");
    }
}
