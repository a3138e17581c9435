package dev.cliquemill.io.graph;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.TextLines;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** JSON objects with the lists "nodes" and "links" or "edges". A node without an id is known by its position, as in D3. */
final class NodeLinkReader implements GraphSequence {
    private static final Set<String> USED =
            Set.of("id", "key", "label", "name", "weight", "value", "source", "target", "from", "to");

    private final JsonParser json;
    private final InputLimits limits;

    NodeLinkReader(TextLines lines, InputLimits limits) throws IOException {
        this.json = JsonGraphReader.JSON.createParser(new Characters(lines));
        this.limits = limits;
    }

    @Override
    public String whyNone() {
        return "the file is empty.";
    }

    @Override
    public boolean findGraph() throws IOException {
        try {
            JsonToken token = json.nextToken();
            if (token != null && token != JsonToken.START_OBJECT) {
                throw invalid("node-link JSON is an object with the lists nodes and links.");
            }
            return token != null;
        } catch (JsonProcessingException e) {
            throw notJson(e);
        }
    }

    @Override
    public GraphRecord readGraph(Origin origin) throws IOException {
        DeclaredGraph graph = new DeclaredGraph(limits);
        boolean nodes = false;
        int edgeLists = 0;
        try {
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                JsonToken value = json.nextToken();
                if (value == JsonToken.START_ARRAY && key.equals("nodes")) {
                    nodes = true;
                    readNodes(graph);
                } else if (value == JsonToken.START_ARRAY && (key.equals("links") || key.equals("edges"))) {
                    edgeLists++;
                    readEdges(graph);
                } else if (value == JsonToken.START_ARRAY && key.equals("adjacency")) {
                    throw invalid(
                            "this is NetworkX's adjacency JSON, which is not read. Write node_link_data instead.");
                } else {
                    graph.noteIf(key.equals("directed") && value == JsonToken.VALUE_TRUE, Origin.DIRECTIONS_DROPPED);
                    json.skipChildren();
                }
            }
        } catch (JsonProcessingException e) {
            throw notJson(e);
        }
        if (!nodes || edgeLists != 1) {
            throw invalid("node-link JSON has a list of nodes, and one list of links or edges.");
        }
        return graph.build(origin.noting("node-link JSON"), true, 0);
    }

    private void readNodes(DeclaredGraph graph) throws IOException {
        for (int position = 0; json.nextToken() != JsonToken.END_ARRAY; position++) {
            Map<String, String> node =
                    json.currentToken() == JsonToken.START_OBJECT ? readObject() : Map.of("id", text());
            String id = node.getOrDefault("id", node.get("key"));
            graph.noteIf(id == null, "nodes known by their positions");
            int index = graph.node(id == null ? String.valueOf(position) : id, line());
            String label = node.getOrDefault("name", node.get("label"));
            if (label != null) {
                graph.label(index, label);
                graph.noteIf(true, node.containsKey("name") ? "labels from 'name'" : "labels from 'label'");
            }
            Optional.ofNullable(node.get("weight")).ifPresent(weight -> graph.weight(index, weight));
        }
    }

    private void readEdges(DeclaredGraph graph) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Map<String, String> edge = json.currentToken() == JsonToken.START_OBJECT ? readObject() : Map.of();
            String from = edge.getOrDefault("source", edge.get("from"));
            String to = edge.getOrDefault("target", edge.get("to"));
            if (from == null || to == null) {
                throw invalid("a link is not an object with a source and a target.");
            }
            graph.edge(from, to, line());
            Optional.ofNullable(edge.getOrDefault("weight", edge.get("value"))).ifPresent(graph::edgeValue);
        }
    }

    private Map<String, String> readObject() throws IOException {
        Map<String, String> values = new HashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            if (json.nextToken() != JsonToken.VALUE_NULL && USED.contains(key)) {
                values.put(key, text());
            } else {
                json.skipChildren();
            }
        }
        return values;
    }

    /** A Python tuple, which names the nodes of a grid, is a list. 1.0 is the node 1. */
    private String text() throws IOException {
        if (json.currentToken().isStructStart()) {
            return JsonGraphReader.JSON.readTree(json).toString();
        }
        long whole = json.currentToken() == JsonToken.VALUE_NUMBER_FLOAT ? NamedEdges.number(json.getText()) : -1;
        return whole >= 0 ? String.valueOf(whole) : json.getText();
    }

    private long line() {
        return json.currentLocation().getLineNr();
    }

    private BadRecordException invalid(String cause) {
        return BadRecordException.invalid(line(), cause);
    }

    private BadRecordException notJson(JsonProcessingException e) {
        return invalid("this is not whole JSON (" + JsonGraphReader.cause(e) + ").");
    }

    /** Jackson would take neither Windows-1252 nor a limit on lines. */
    private static final class Characters extends Reader {
        private final TextLines lines;
        private String line = "";
        private int at;

        Characters(TextLines lines) {
            this.lines = lines;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            if (at == line.length()) {
                if (!lines.next()) {
                    return -1;
                }
                line = (lines.number() > 1 ? "\n" : " ") + lines.text();
                at = 0;
            }
            int count = Math.min(length, line.length() - at);
            line.getChars(at, at + count, into, offset);
            at += count;
            return count;
        }

        @Override
        public void close() {}
    }
}
