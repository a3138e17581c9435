package dev.cliquemill.spark.operation;

import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.Messages;
import dev.cliquemill.spark.engine.Session;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.collection.Iterator;

/** Runs operations in a Spark session that is somebody else's, and leaves it as it was. */
public final class UserSession implements Host {
    private static final String JOB_DESCRIPTION = "spark.job.description";

    /** The one row of a run whose output is no table. */
    private static final StructType SUMMARY =
            new StructType().add("output", DataTypes.StringType).add("summary", DataTypes.StringType);

    private final SparkSession spark;
    private final Session session;

    public UserSession(SparkSession spark) {
        this.spark = spark;
        // As for Spark's own sources, a session's settings for a file system override those of the application.
        Configuration hadoop = new Configuration(spark.sparkContext().hadoopConfiguration());
        for (Iterator<Tuple2<String, String>> settings = spark.conf().getAll().iterator(); settings.hasNext(); ) {
            Tuple2<String, String> setting = settings.next();
            if (setting._1().startsWith("fs.")) {
                hadoop.set(setting._1(), setting._2());
            }
        }
        this.session = new Session(
                JavaSparkContext.fromSparkContext(spark.sparkContext()),
                () -> spark,
                new Storage(hadoop),
                new LogMessages());
    }

    @Override
    public Messages messages() {
        return session.messages();
    }

    @Override
    public Storage storage() {
        return session.storage();
    }

    @Override
    public Session session() {
        return session;
    }

    public Completion write(Operation operation, Values values) {
        return call(() -> operation.write(values, this).checked());
    }

    /** The operation's rows as a table. If it has an output, the table's first use writes that. */
    public BaseRelation relation(Operation operation, Values values) {
        return relation(() -> {
            Object output = values.find(values.named(Values.OUTPUT));
            if (output == null) {
                values.checkWithoutOutput();
            }
            LazyRows rows = operation.rows(values, this);
            if (output != null) {
                return written(operation, values, output.toString(), rows);
            }
            if (rows == null) {
                throw new UsageException(values.owner() + " writes a file. Set `output`.");
            }
            return rows;
        });
    }

    public BaseRelation relation(Mistakes.Body<LazyRows> source) {
        LazyRows rows = call(source);
        return new LazyRelation(spark, rows.schema(), () -> call(rows.planner()::plan));
    }

    /** {@code unwritten} are the operation's rows, if it has any. */
    private LazyRows written(Operation operation, Values values, String output, @Nullable LazyRows unwritten) {
        WriteOnce run = new WriteOnce(operation, values);
        if (unwritten == null) {
            return new LazyRows(
                    SUMMARY,
                    () -> Tasks.of(session.spark(), List.of(run.completion().text()), 1)
                            .map(text -> RowFactory.create(output, text)));
        }
        return new LazyRows(unwritten.schema(), () -> {
            run.completion();
            ResultsFolder folder = ResultsFolder.open(output, storage());
            if (folder.parquetFiles().isEmpty()) {
                return unwritten.planner().plan();
            }
            UsageException.require(
                    folder.schema(storage())
                            .catalogString()
                            .equals(unwritten.schema().catalogString()),
                    "the columns in " + output + " are no longer those of this Dataset. Load it again.");
            return session.rows(folder);
        });
    }

    private <T> T call(Mistakes.Body<T> body) {
        String description = session.spark().getLocalProperty(JOB_DESCRIPTION);
        try {
            return Mistakes.asIllegalArguments(body);
        } finally {
            session.spark().setLocalProperty(JOB_DESCRIPTION, description);
        }
    }

    private final class WriteOnce {
        private final Operation operation;
        private final Values values;
        private @Nullable Completion completion;

        WriteOnce(Operation operation, Values values) {
            this.operation = operation;
            this.values = values;
        }

        synchronized Completion completion() throws IOException {
            if (completion == null) {
                completion = operation.write(values, UserSession.this);
            }
            return completion.checked();
        }
    }
}
