package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.RecordError;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * What the input says about a graph's vertices. Weights are unchecked, since only a weighted run needs them right.
 *
 * @param numbers each vertex's number in the input, ascending; null if they count from 0
 * @param weightError the first weight that the reader found unusable, with its line
 */
@SuppressWarnings("ArrayRecordComponent")
public record Vertices(
        long @Nullable [] numbers,
        String @Nullable [] labels,
        long @Nullable [] weights,
        @Nullable RecordError weightError) {
    public static final Vertices PLAIN = new Vertices(null, null, null, null);

    /** Numbers for a format that counts from 1. */
    static long[] fromOne(int vertexCount) {
        return LongStream.rangeClosed(1, vertexCount).toArray();
    }

    /** Moves the label and the weight of each vertex to its {@code position} among the new numbers. */
    Vertices renumbered(long[] newNumbers, int[] position) {
        String[] movedLabels = labels == null ? null : labels.clone();
        long[] movedWeights = weights == null ? null : weights.clone();
        for (int v = 0; v < position.length; v++) {
            if (labels != null && movedLabels != null) {
                movedLabels[position[v]] = labels[v];
            }
            if (weights != null && movedWeights != null) {
                movedWeights[position[v]] = weights[v];
            }
        }
        return new Vertices(newNumbers, movedLabels, movedWeights, weightError);
    }

    public long number(int vertex) {
        return numbers == null ? vertex : numbers[vertex];
    }
}
