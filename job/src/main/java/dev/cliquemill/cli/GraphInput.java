package dev.cliquemill.cli;

import dev.cliquemill.io.GraphFormat;
import dev.cliquemill.io.fs.ContentHash;
import dev.cliquemill.io.fs.Heap;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Listing;
import dev.cliquemill.io.graph.GraphFiles;
import dev.cliquemill.io.graph.GraphRecord;
import dev.cliquemill.io.graph.GraphSource;
import dev.cliquemill.io.graph.Origin;
import dev.cliquemill.io.graph.PassThrough;
import dev.cliquemill.io.graph.Vertices;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.Session;
import dev.cliquemill.spark.engine.Stamps;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The graphs that {@code --input} names. */
interface GraphInput {
    /** The files and folders that the output must keep apart from. */
    Stream<Path> roots();

    /** Copies what has to be copied, and returns the input's stamps. */
    Stamps prepare(RunContext context) throws IOException;

    GraphSource source(RunContext context) throws IOException;

    /** Files of any format. */
    record InFiles(Listing listing, @Nullable GraphFormat format, InputLimits limits, Heap.GraphWork work)
            implements GraphInput {
        @Override
        public Stream<Path> roots() {
            return listing.roots();
        }

        @Override
        public Stamps prepare(RunContext context) {
            return Stamps.of("", listing.files());
        }

        @Override
        public GraphSource source(RunContext context) throws IOException {
            Session session = context.session();
            return new GraphFiles(
                    session.spark(),
                    listing.files(),
                    format,
                    session.storage(),
                    limits.in(context.resources().heap().with(work)),
                    context.resources(),
                    session.console()::say);
        }
    }

    /** A collection in Spark's catalog. */
    final class InTable implements GraphInput {
        private final String name;
        private final InputLimits limits;
        private final Heap.GraphWork work;
        private PassThrough columns = PassThrough.of(List.of());

        InTable(String name, InputLimits limits, Heap.GraphWork work) {
            this.name = name;
            this.limits = limits;
            this.work = work;
        }

        @Override
        public Stream<Path> roots() {
            return Stream.empty();
        }

        @Override
        public Stamps prepare(RunContext context) throws IOException {
            Dataset<Row> table = CatalogTable.open(name, context.session());
            GraphSource source = GraphSource.of(
                    table, name, limits.in(context.resources().heap().with(work)), context.cores());
            columns = source.passThrough();
            return context.copies()
                    .take(name, source.records(), InTable::content)
                    .and(Stamps.of("the schema of " + name, table.schema().catalogString()));
        }

        @Override
        public GraphSource source(RunContext context) {
            return new Copied(
                    columns, context.copies().size(name), context.copies().read(name, GraphRecord.class));
        }

        private static String content(GraphRecord record) {
            Origin origin = record.origin();
            ContentHash hash = new ContentHash()
                    .add(origin.id())
                    .add(Arrays.deepToString(origin.cells().values()));
            if (record instanceof GraphRecord.Parsed parsed) {
                Vertices vertices = parsed.vertices();
                hash.add(parsed.graph().toBytes())
                        .add(Arrays.deepToString(
                                new Object[] {vertices.numbers(), vertices.labels(), vertices.weights()}));
            }
            return hash.finish();
        }

        private record Copied(PassThrough passThrough, long size, JavaRDD<GraphRecord> records)
                implements GraphSource {}
    }
}
