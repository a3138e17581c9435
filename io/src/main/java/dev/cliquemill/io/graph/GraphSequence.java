package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A reader of a file that holds one graph after another. */
interface GraphSequence {
    /** Moves into the next graph. Returns false at the end of the file. */
    boolean findGraph() throws IOException;

    GraphRecord readGraph(Origin origin) throws IOException;

    /** The fault of a file without any graph. */
    String whyNone();

    /** The graphs, which are numbered behind the file's id if there are several. */
    default Cursor<GraphRecord> graphs(Origin whole) throws IOException {
        if (!findGraph()) {
            throw BadRecordException.invalid(1, whyNone());
        }
        return new Cursor<>() {
            private boolean atGraph = true;
            private long count;

            @Override
            public @Nullable GraphRecord next() throws IOException {
                if (!atGraph) {
                    return null;
                }
                GraphRecord read = readGraph(whole);
                // The rest is read before this graph is given out, so that a cut or a wrong checksum behind it is
                // noticed.
                atGraph = findGraph();
                return ++count == 1 && !atGraph
                        ? read
                        : read.withOrigin(read.origin().numbered(count));
            }
        };
    }
}
