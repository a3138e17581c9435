package dev.cliquemill.spark.solve;

import dev.cliquemill.io.graph.GraphSource;
import dev.cliquemill.spark.engine.Plan;
import dev.cliquemill.spark.engine.Request;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.input.GraphInput;
import dev.cliquemill.spark.input.RunInput;
import dev.cliquemill.spark.operation.Workload;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The work of an operation that searches the graphs of one input. */
public record GraphWorkload(Request request, GraphInput graphs, GraphPlans plans) implements Workload {
    /** Makes the operation's plan. */
    public interface GraphPlans {
        Plan of(GraphSource source, @Nullable Reuse earlier);
    }

    @Override
    public List<RunInput> inputs() {
        return List.of(graphs);
    }

    @Override
    public StructType schema(RunContext context) throws IOException {
        return plan(context, null).schema();
    }

    @Override
    public Plan plan(RunContext context, @Nullable Reuse earlier) throws IOException {
        return plans.of(graphs.source(context), earlier);
    }
}
