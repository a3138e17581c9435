package dev.cliquemill.spark.operation;

import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.folder.Staging;
import dev.cliquemill.spark.engine.Pipeline;
import dev.cliquemill.spark.engine.Plan;
import dev.cliquemill.spark.engine.Request;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.Session;
import dev.cliquemill.spark.input.RunInput;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** What a {@link SearchOperation} is to do, once its settings are checked and its inputs are listed. */
public interface Workload {
    /** A further folder that is made from the finished results. */
    record Export(String folder, ExportWriter writer) {}

    /** {@code plan} gives the run's own plan, with what that has parsed. */
    interface ExportWriter {
        List<StagedFile> write(ResultsFolder results, Pipeline.PlanMaker plan, RunContext context, Staging staging)
                throws IOException;
    }

    Request request();

    List<RunInput> inputs();

    /** The columns of the results. */
    StructType schema(RunContext context) throws IOException;

    Plan plan(RunContext context, @Nullable Reuse earlier) throws IOException;

    /** What an earlier run's folder is good for. Null, with a notice, if for nothing. */
    default @Nullable Reuse reuse(ResultsFolder earlier, Session session) {
        return Reuse.of(earlier, request().command(), request(), session);
    }

    default List<Export> exports() {
        return List.of();
    }
}
