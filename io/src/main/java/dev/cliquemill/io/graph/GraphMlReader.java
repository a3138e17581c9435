package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import java.io.IOException;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** GraphML. Node ids are the labels, unless they are igraph's stand-ins for a "name". A node key "weight" has the weights. */
final class GraphMlReader implements GraphSequence {
    private final XmlEvents xml;
    private final InputLimits limits;

    /** networkx writes one key for the weights that are ints and another for the floats. */
    private final Set<String> weightKeys = new HashSet<>();

    private final Set<String> nameKeys = new HashSet<>();
    private final Set<String> edgeValueKeys = new HashSet<>();
    private @Nullable String defaultWeight;

    GraphMlReader(XmlEvents xml, InputLimits limits) {
        this.xml = xml;
        this.limits = limits;
    }

    @Override
    public String whyNone() {
        return "this XML has no <graph>, so it is not GraphML.";
    }

    /** Notes the keys on the way. */
    @Override
    public boolean findGraph() throws IOException {
        boolean inWeightKey = false;
        while (xml.next()) {
            String element = xml.started();
            if (element.equals("key")) {
                String name = xml.optional("attr.name");
                String owner = xml.optional("for");
                boolean ofNodes = !owner.equals("edge") && !owner.equals("graph");
                inWeightKey = ofNodes && name.equalsIgnoreCase("weight");
                if (inWeightKey) {
                    weightKeys.add(xml.required("id"));
                    defaultWeight = Objects.requireNonNullElse(defaultWeight, "1");
                } else if (ofNodes && name.equals("name")) {
                    nameKeys.add(xml.optional("id"));
                } else if (owner.equals("edge") && IgnoredValues.isName(name)) {
                    edgeValueKeys.add(xml.optional("id"));
                }
            } else if (element.equals("default") && inWeightKey) {
                defaultWeight = xml.text();
            } else if (element.equals("graph")) {
                return true;
            }
        }
        return false;
    }

    @Override
    public GraphRecord readGraph(Origin origin) throws IOException {
        DeclaredGraph graph = new DeclaredGraph(limits);
        graph.noteIf(xml.optional("edgedefault").equals("directed"), Origin.DIRECTIONS_DROPPED);
        if (defaultWeight != null) {
            graph.defaultWeight(defaultWeight);
        }
        int node = -1;
        boolean standIns = true;
        while (xml.next() && !xml.ends("graph")) {
            switch (xml.started()) {
                case "node" -> {
                    String id = xml.required("id");
                    node = graph.node(id, xml.line());
                    standIns = standIns && id.equals("n" + node);
                }
                case "edge" -> {
                    graph.edge(xml.required("source"), xml.required("target"), xml.line());
                    graph.noteIf(xml.optional("directed").equals("true"), Origin.DIRECTIONS_DROPPED);
                }
                case "data" -> {
                    String key = xml.optional("key");
                    if (node >= 0 && weightKeys.contains(key)) {
                        graph.weight(node, xml.text());
                    } else if (node >= 0 && standIns && nameKeys.contains(key)) {
                        graph.label(node, xml.text());
                        graph.noteIf(true, "labels from 'name'");
                    } else if (node < 0 && edgeValueKeys.contains(key)) {
                        graph.edgeValue(xml.text());
                    }
                }
                case "graph", "hyperedge" ->
                    throw BadRecordException.invalid(
                            xml.line(), "nested graphs and hyperedges have no cliques. Flatten the graph.");
                default -> node = xml.ends("node") ? -1 : node;
            }
        }
        graph.mergeRepeats();
        return graph.build(origin.noting("GraphML"), false, xml.line());
    }
}
