package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/** GEXF of any version. A node attribute "weight" has the weights. */
final class GexfReader {
    private GexfReader() {}

    static GraphRecord read(XmlEvents xml, Origin origin, InputLimits limits) throws IOException {
        DeclaredGraph graph = new DeclaredGraph(limits);
        Set<String> weightKeys = new HashSet<>();
        int graphs = 0;
        int node = -1;
        boolean ofNodes = false;
        boolean inWeightKey = false;
        while (xml.next()) {
            switch (xml.started()) {
                case "graph" -> {
                    graphs++;
                    graph.noteIf(xml.optional("defaultedgetype").equals("directed"), Origin.DIRECTIONS_DROPPED);
                    graph.noteIf(xml.optional("mode").equals("dynamic"), "times ignored");
                }
                case "attributes" -> ofNodes = xml.optional("class").equals("node");
                case "attribute" -> {
                    inWeightKey = ofNodes && xml.optional("title").equalsIgnoreCase("weight");
                    if (inWeightKey) {
                        weightKeys.add(xml.required("id"));
                    }
                }
                case "default" -> {
                    if (inWeightKey) {
                        graph.defaultWeight(xml.text());
                    }
                }
                case "node" -> {
                    if (node >= 0) {
                        throw BadRecordException.invalid(
                                xml.line(), "nested nodes have no cliques. Flatten the graph.");
                    }
                    node = graph.node(xml.required("id"), xml.line());
                    if (!xml.optional("label").isEmpty()) {
                        graph.label(node, xml.optional("label"));
                    }
                }
                case "attvalue" -> {
                    // Version 1.0 says "id" where later ones say "for".
                    if (node >= 0
                            && (weightKeys.contains(xml.optional("for")) || weightKeys.contains(xml.optional("id")))) {
                        graph.weight(node, xml.required("value"));
                    }
                }
                case "edge" -> {
                    graph.edge(xml.required("source"), xml.required("target"), xml.line());
                    graph.noteIf(xml.optional("type").equals("directed"), Origin.DIRECTIONS_DROPPED);
                    if (!xml.optional("weight").isEmpty()) {
                        graph.edgeValue(xml.optional("weight"));
                    }
                }
                default -> node = xml.ends("node") ? -1 : node;
            }
        }
        if (graphs != 1) {
            throw BadRecordException.invalid(0, "GEXF has one <graph>, and this XML has " + graphs + ".");
        }
        return graph.build(origin.noting("GEXF"), false, 0);
    }
}
