package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.graph.Graph;
import dev.cliquemill.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.List;

/**
 * The explicit bond correspondence graph of two molecules. Its clique number is their number of common bonds.
 *
 * <p>A vertex pairs two bonds with an orientation, and so two pairs of atoms. Two vertices are adjacent if they share
 * no bond and their atom pairs are one-to-one together. Hence a triangle cannot match a claw.
 *
 * @param labels by vertex: {@code 3-4:7-6} pairs query atoms 3 and 4 with target atoms 7 and 6, by input position
 */
public record BondCorrespondenceGraph(Graph graph, List<String> labels) {
    private record Vertex(int queryTail, int queryHead, int targetTail, int targetHead) {
        boolean agreesWith(Vertex other) {
            return agrees(other.queryTail, other.targetTail) && agrees(other.queryHead, other.targetHead);
        }

        private boolean agrees(int queryAtom, int targetAtom) {
            return (queryAtom == queryTail) == (targetAtom == targetTail)
                    && (queryAtom == queryHead) == (targetAtom == targetHead);
        }
    }

    public BondCorrespondenceGraph {
        labels = List.copyOf(labels);
    }

    /** The size that the graph would have, without building it. It is dense: memory grows with the square of this. */
    public static long vertexCount(Molecule query, Molecule target, McesOptions options) {
        BondGraph q = query.derived(Labeling.of(options));
        BondGraph t = target.derived(Labeling.of(options));
        long count = 0;
        for (int label : q.label) {
            for (int group = 0; group < t.groupLabel.length; group++) {
                if (t.groupLabel[group] == label) {
                    count += (t.groupStart[group + 1] - t.groupStart[group]) * (Labeling.isReversible(label) ? 2L : 1L);
                }
            }
        }
        return count;
    }

    /**
     * Builds the graph.
     *
     * @throws IllegalArgumentException unless {@link McesOptions#isPlainClique()}
     */
    public static BondCorrespondenceGraph of(Molecule query, Molecule target, McesOptions options) {
        if (!options.isPlainClique()) {
            throw new IllegalArgumentException(
                    "a plain clique cannot express connectedness, complete rings or a minimum fragment size");
        }
        List<Vertex> vertices = vertices(query.derived(Labeling.of(options)), target.derived(Labeling.of(options)));
        GraphBuilder builder = Graph.builder(vertices.size());
        List<String> labels = new ArrayList<>();
        for (int u = 0; u < vertices.size(); u++) {
            Vertex vertex = vertices.get(u);
            labels.add(query.position(vertex.queryTail) + "-" + query.position(vertex.queryHead) + ":"
                    + target.position(vertex.targetTail) + "-" + target.position(vertex.targetHead));
            for (int v = 0; v < u; v++) {
                if (vertex.agreesWith(vertices.get(v))) {
                    builder.edge(u, v);
                }
            }
        }
        return new BondCorrespondenceGraph(builder.build(), labels);
    }

    private static List<Vertex> vertices(BondGraph query, BondGraph target) {
        List<Vertex> vertices = new ArrayList<>();
        for (int q = 0; q < query.tail.length; q += 2) {
            int label = query.label[q >> 1];
            for (int t = 0; t < target.tail.length; t += Labeling.isReversible(label) ? 1 : 2) {
                if (target.label[t >> 1] == label) {
                    vertices.add(new Vertex(query.tail[q], query.head(q), target.tail[t], target.head(t)));
                }
            }
        }
        return vertices;
    }
}
