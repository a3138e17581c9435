package dev.cliquemill.spark.input;

import dev.cliquemill.io.fs.Heap;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Listing;
import dev.cliquemill.io.graph.GraphFiles;
import dev.cliquemill.io.graph.GraphHints;
import dev.cliquemill.io.graph.GraphSource;
import dev.cliquemill.spark.engine.InputCopies;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.Session;
import dev.cliquemill.spark.engine.Stamps;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Graph files of any format. */
final class GraphsInFiles implements GraphInput {
    private final List<String> names;
    private final Listing listing;
    private final GraphHints hints;
    private final InputLimits limits;
    private final Heap.GraphWork work;
    private @Nullable GraphSource scanned;

    GraphsInFiles(List<String> names, Listing listing, GraphHints hints, InputLimits limits, Heap.GraphWork work) {
        this.names = names;
        this.listing = listing;
        this.hints = hints;
        this.limits = limits;
        this.work = work;
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Stream<Path> roots() {
        return listing.roots();
    }

    @Override
    public Stamps prepare(RunContext context, InputCopies copies) {
        return Stamps.of("", listing.files());
    }

    /** The files are scanned once, however often a Dataset of them is used. */
    @Override
    public synchronized GraphSource source(RunContext context) throws IOException {
        if (scanned == null) {
            Session session = context.session();
            scanned = new GraphFiles(
                    session.spark(),
                    listing.files(),
                    hints,
                    session.storage(),
                    limits.in(context.resources().heap().with(work)),
                    context.resources(),
                    session.messages()::say);
        }
        return scanned;
    }
}
