package dev.cliquemill;

import org.apache.spark.sql.SparkSessionExtensions;
import scala.Function1;
import scala.runtime.BoxedUnit;

/** Adds the SQL functions to every session, given {@code spark.sql.extensions=dev.cliquemill.SqlExtension}. */
public final class SqlExtension implements Function1<SparkSessionExtensions, BoxedUnit> {
    /** Called by Spark. */
    public SqlExtension() {}

    @Override
    public BoxedUnit apply(SparkSessionExtensions extensions) {
        // A rule is made just before a session's first query is analyzed. Unlike the hook for functions, this one has
        // the same types in every Spark and Scala version.
        extensions.injectCheckRule(session -> {
            CliqueMill.register(session);
            return plan -> BoxedUnit.UNIT;
        });
        return BoxedUnit.UNIT;
    }
}
