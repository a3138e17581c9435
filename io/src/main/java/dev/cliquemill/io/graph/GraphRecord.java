package dev.cliquemill.io.graph;

import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.fs.RecordError;
import org.jspecify.annotations.Nullable;

/** One record of a graph collection. */
public sealed interface GraphRecord {
    Origin origin();

    GraphRecord withOrigin(Origin other);

    /**
     * A graph without weights, and what the input says about its vertices.
     *
     * @param selfLoops how many loops were dropped
     */
    record Parsed(Origin origin, Graph graph, Vertices vertices, long selfLoops) implements GraphRecord {
        @Override
        public Parsed withOrigin(Origin other) {
            return new Parsed(other, graph, vertices, selfLoops);
        }

        Parsed notingIf(boolean applies, String remark) {
            return withOrigin(origin.notingIf(applies, remark));
        }

        /** The graph with its weights, if it has any; or why they cannot be used. */
        public GraphRecord weighted() {
            RecordError error = vertices.weightError();
            long @Nullable [] weights = vertices.weights();
            if (error != null) {
                return new Unreadable(origin, error);
            }
            if (weights == null) {
                return withOrigin(origin.noting("no weights on the vertices, so `weighted` counts each as 1"));
            }
            try {
                return new Parsed(origin, graph.withWeights(weights), vertices, selfLoops);
            } catch (IllegalArgumentException e) {
                return new Unreadable(origin, RecordError.invalid(origin.source(), e.getMessage() + "."));
            }
        }
    }

    /** A record that is not a graph. */
    record Unreadable(Origin origin, RecordError error) implements GraphRecord {
        @Override
        public Unreadable withOrigin(Origin other) {
            return new Unreadable(other, error);
        }
    }
}
