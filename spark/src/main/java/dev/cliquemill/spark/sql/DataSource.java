package dev.cliquemill.spark.sql;

import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.operation.Mistakes;
import dev.cliquemill.spark.operation.UserSession;
import dev.cliquemill.spark.setting.Declaration;
import dev.cliquemill.spark.setting.Values;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.sources.RelationProvider;
import scala.Tuple2;
import scala.collection.Iterator;

/** What the data sources share: their options are settings, and the path of {@code load} is the main input. */
abstract class DataSource implements RelationProvider, DataSourceRegister {
    /** Spark's name for the argument of {@code load}. */
    static final String PATH = "path";

    private static final List<String> MAIN_INPUTS = List.of("input", "library");

    /** The options' names are in lower case. */
    abstract BaseRelation open(UserSession session, Map<String, String> options);

    @Override
    public BaseRelation createRelation(SQLContext context, scala.collection.immutable.Map<String, String> parameters) {
        Map<String, String> options = new TreeMap<>();
        for (Iterator<Tuple2<String, String>> rest = parameters.iterator(); rest.hasNext(); ) {
            Tuple2<String, String> option = rest.next();
            options.put(option._1().toLowerCase(Locale.ROOT), option._2());
        }
        return Mistakes.asIllegalArguments(() -> open(new UserSession(context.sparkSession()), options));
    }

    static Values values(Values defaults, Map<String, String> options) {
        Values values = defaults;
        for (Map.Entry<String, String> option : options.entrySet()) {
            String name = option.getKey().equals(PATH) ? mainInput(defaults) : option.getKey();
            Declaration<?> setting = values.named(name);
            UsageException.require(!values.has(setting), setting + " is given twice. Leave out one.");
            values = values.with(name, option.getValue());
        }
        return values;
    }

    private static String mainInput(Values values) {
        return values.declared().stream()
                .map(Declaration::name)
                .filter(MAIN_INPUTS::contains)
                .findFirst()
                .orElseThrow(() -> new UsageException(values.owner() + " reads no path. Leave it out."));
    }
}
