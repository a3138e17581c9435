package dev.cliquemill.spark.input;

import dev.cliquemill.Input;
import dev.cliquemill.io.fs.ContentHash;
import dev.cliquemill.io.fs.Heap;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.graph.GraphRecord;
import dev.cliquemill.io.graph.GraphSource;
import dev.cliquemill.io.graph.Origin;
import dev.cliquemill.io.graph.PassThrough;
import dev.cliquemill.io.graph.Vertices;
import dev.cliquemill.spark.engine.InputCopies;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.Stamps;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A collection in a Dataset, or in Spark's catalog. */
final class GraphsInTable implements GraphInput {
    private final Input input;
    private final String name;
    private final InputLimits limits;
    private final Heap.GraphWork work;
    private PassThrough columns = PassThrough.of(List.of());

    GraphsInTable(Input input, InputLimits limits, Heap.GraphWork work) {
        this.input = input;
        this.name = input.toString();
        this.limits = limits;
        this.work = work;
    }

    @Override
    public List<String> names() {
        return List.of(name);
    }

    @Override
    public Stream<Path> roots() {
        return input.dataset().stream().flatMap(CatalogTable::files);
    }

    @Override
    public Stamps prepare(RunContext context, InputCopies copies) throws IOException {
        Dataset<Row> table = table(context);
        GraphSource source = read(table, context);
        columns = source.passThrough();
        return copies.take(name, source.records(), GraphsInTable::content)
                .and(Stamps.of("the schema of " + name, table.schema().catalogString()));
    }

    @Override
    public GraphSource source(RunContext context) {
        InputCopies copies = context.copies();
        return copies == null
                ? read(table(context), context)
                : new Copied(columns, copies.size(name), copies.read(name, GraphRecord.class));
    }

    private Dataset<Row> table(RunContext context) {
        return input.dataset().orElseGet(() -> CatalogTable.open(input.places().get(0), context.session()));
    }

    private GraphSource read(Dataset<Row> table, RunContext context) {
        return GraphSource.of(table, name, limits.in(context.resources().heap().with(work)), context.cores());
    }

    private static String content(GraphRecord record) {
        Origin origin = record.origin();
        ContentHash hash = new ContentHash()
                .add(origin.id())
                .add(Arrays.deepToString(origin.cells().values()));
        if (record instanceof GraphRecord.Parsed parsed) {
            Vertices vertices = parsed.vertices();
            hash.add(parsed.graph().toBytes())
                    .add(Arrays.deepToString(new Object[] {vertices.numbers(), vertices.labels(), vertices.weights()}));
        }
        return hash.finish();
    }

    private record Copied(PassThrough passThrough, long size, JavaRDD<GraphRecord> records) implements GraphSource {}
}
