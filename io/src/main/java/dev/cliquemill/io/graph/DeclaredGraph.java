package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects a graph from a format that declares its nodes by id, and may give them labels and weights. */
final class DeclaredGraph {
    private final NamedEdges edges;
    private final BitSet declared = new BitSet();
    private final Map<Integer, String> labels = new HashMap<>();
    private final Map<Integer, String> weights = new HashMap<>();
    private final IgnoredValues values = new IgnoredValues();
    private final Set<String> remarks = new LinkedHashSet<>();
    private @Nullable String defaultWeight;
    private @Nullable String repeated;

    DeclaredGraph(InputLimits limits) {
        this.edges = new NamedEdges(limits);
    }

    /** Returns the node's index. */
    int node(String id, long line) throws BadRecordException {
        int node = edges.vertex(id, line);
        repeated = repeated == null && declared.get(node) ? id : repeated;
        declared.set(node);
        return node;
    }

    void label(int node, String label) {
        edges.hold(label);
        labels.put(node, label);
    }

    void weight(int node, String weight) {
        edges.hold(weight);
        weights.put(node, weight);
    }

    /** Makes the graph weighted even if no node has a weight of its own. */
    void defaultWeight(String weight) {
        defaultWeight = weight;
    }

    void edge(String from, String to, long line) throws BadRecordException {
        edges.edge(from, to, line);
    }

    void edgeValue(String value) {
        values.add(value);
    }

    void noteIf(boolean applies, String remark) {
        if (applies) {
            remarks.add(remark);
        }
    }

    /** Takes nodes that share an id for one, which is otherwise a fault. */
    void mergeRepeats() {
        noteIf(repeated != null, "nodes with the same id merged");
        repeated = null;
    }

    /**
     * The reader is behind the graph by now, so a fault is a record and spoils no other graph of the file.
     *
     * @param keepsNumbers whether ids that are all numbers become the vertices' numbers. Otherwise they count from 0.
     */
    GraphRecord build(Origin place, boolean keepsNumbers, long line) {
        try {
            edges.checkFits();
            List<String> ids = List.copyOf(edges.names());
            if (declared.nextClearBit(0) < ids.size()) {
                throw BadRecordException.invalid(
                        line,
                        "an edge ends in " + RecordError.quote(ids.get(declared.nextClearBit(0)))
                                + ", which is not a node.");
            }
            if (repeated != null) {
                throw BadRecordException.invalid(0, "two nodes have the id " + RecordError.quote(repeated) + ".");
            }
            Origin origin = values.noteIn(place.noting(String.join(", ", remarks)));
            Vertices given = vertices(ids, place.source());
            return keepsNumbers && ids.stream().allMatch(NamedEdges::isNumber)
                    ? edges.buildNumbered(
                            origin, ids.stream().mapToLong(Long::parseLong).toArray(), given)
                    : edges.buildLabeled(origin, given);
        } catch (BadRecordException e) {
            return new GraphRecord.Unreadable(place, RecordError.of(place.source(), e));
        }
    }

    private Vertices vertices(List<String> ids, String source) {
        String[] names = labels.isEmpty()
                ? null
                : IntStream.range(0, ids.size())
                        .mapToObj(v -> labels.getOrDefault(v, ids.get(v)))
                        .toArray(String[]::new);
        if (weights.isEmpty() && defaultWeight == null) {
            return new Vertices(null, names, null, null);
        }
        String missing = Objects.requireNonNullElse(defaultWeight, "1");
        try {
            long[] all = IntStream.range(0, ids.size())
                    .mapToLong(
                            v -> new BigDecimal(weights.getOrDefault(v, missing).strip()).longValueExact())
                    .toArray();
            return new Vertices(null, names, all, null);
        } catch (NumberFormatException | ArithmeticException e) {
            return new Vertices(
                    null,
                    names,
                    new long[ids.size()],
                    RecordError.invalid(source, "a node's weight is not a 64-bit integer."));
        }
    }
}
