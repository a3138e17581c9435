package dev.cliquemill.io;

import java.io.IOException;

/**
 * A file's content is not a graph, or is past a limit. The message has the file, the line if the fault is on one, and
 * the cause, as in {@code pair.clq:204: vertex 0 is outside 1..120. DIMACS numbers vertices from 1.}
 */
public final class GraphFileException extends IOException {
    private static final long serialVersionUID = 1;

    GraphFileException(String message) {
        super(message);
    }
}
