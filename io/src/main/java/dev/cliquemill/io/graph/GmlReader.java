package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.TextLines;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GML: keys, each with a value or a list in square brackets. A node's label is its "name", as igraph writes it, or its "label". */
final class GmlReader implements GraphSequence {
    private static final Pattern START =
            Pattern.compile("(?i)(\\w++\\s++(\"[^\"]*+\"|[-+.\\d]++)\\s++){0,20}graph\\s*+\\[");
    private static final Pattern KEY = Pattern.compile("[A-Za-z_]\\w*+");
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|amp|quot|lt|gt|apos);");
    private static final Set<String> USED = Set.of("id", "label", "name", "weight", "value", "source", "target");

    private final TextLines lines;
    private final InputLimits limits;
    private String line = "";
    private int at;

    GmlReader(TextLines lines, InputLimits limits) {
        this.lines = lines;
        this.limits = limits;
    }

    static boolean recognizes(FileHead head) {
        return START.matcher(head.textWithout("#")).lookingAt();
    }

    @Override
    public String whyNone() {
        return "there is no 'graph [', so this is not GML.";
    }

    @Override
    public boolean findGraph() throws IOException {
        while (hasToken()) {
            String key = key(token());
            String value = token();
            if (key.equals("graph") && value.equals("[")) {
                return true;
            }
            skip(value);
        }
        return false;
    }

    @Override
    public GraphRecord readGraph(Origin origin) throws IOException {
        DeclaredGraph graph = new DeclaredGraph(limits);
        for (String token = token(); !token.equals("]"); token = token()) {
            String key = key(token);
            String value = token();
            if (key.equals("node") && value.equals("[")) {
                Map<String, String> node = readList();
                int index = graph.node(required(node, "id"), lines.number());
                String label = node.getOrDefault("name", node.get("label"));
                if (label != null) {
                    graph.label(index, label);
                    graph.noteIf(node.containsKey("name"), "labels from 'name'");
                }
                Optional.ofNullable(node.get("weight")).ifPresent(weight -> graph.weight(index, weight));
            } else if (key.equals("edge") && value.equals("[")) {
                Map<String, String> edge = readList();
                graph.edge(required(edge, "source"), required(edge, "target"), lines.number());
                Optional.ofNullable(edge.getOrDefault("weight", edge.get("value")))
                        .ifPresent(graph::edgeValue);
            } else {
                graph.noteIf(key.equals("directed") && value.equals("1"), Origin.DIRECTIONS_DROPPED);
                skip(value);
            }
        }
        return graph.build(origin.noting("GML"), true, 0);
    }

    /** The values that a node or an edge is made of. Lists within it, such as "graphics", are passed over. */
    private Map<String, String> readList() throws IOException {
        Map<String, String> values = new HashMap<>();
        for (String token = token(); !token.equals("]"); token = token()) {
            String key = key(token);
            String value = token();
            skip(value);
            if (!value.equals("[") && USED.contains(key)) {
                values.putIfAbsent(key, unquoted(value));
            }
        }
        return values;
    }

    private String required(Map<String, String> values, String key) throws BadRecordException {
        String value = values.get(key);
        if (value == null) {
            throw lines.invalid("the list that ends here has no " + key + ".");
        }
        return value;
    }

    private String key(String token) throws BadRecordException {
        if (!KEY.matcher(token).matches()) {
            throw lines.invalid(RecordError.quote(token) + " stands where GML has a key.");
        }
        return token.toLowerCase(Locale.ROOT);
    }

    /** Moves behind the value that starts with this token. */
    private void skip(String first) throws IOException {
        if (first.equals("]")) {
            throw lines.invalid("a key has no value.");
        }
        for (long depth = first.equals("[") ? 1 : 0; depth > 0; ) {
            String token = token();
            depth += token.equals("[") ? 1 : token.equals("]") ? -1 : 0;
        }
    }

    private boolean hasToken() throws IOException {
        while (true) {
            while (at < line.length() && isBlank(line.charAt(at))) {
                at++;
            }
            if (at < line.length() && line.charAt(at) != '#') {
                return true;
            }
            if (!nextLine()) {
                return false;
            }
        }
    }

    /** A bracket, a word, or a string with its opening quote only. */
    private String token() throws IOException {
        if (!hasToken()) {
            throw lines.invalid("the file ends inside a list. It was probably cut short.");
        }
        int start = at;
        char first = line.charAt(at++);
        if (first == '"') {
            return string();
        }
        while (first != '['
                && first != ']'
                && at < line.length()
                && !isBlank(line.charAt(at))
                && "[]\"".indexOf(line.charAt(at)) < 0) {
            at++;
        }
        return line.substring(start, at);
    }

    private String string() throws IOException {
        long opened = lines.number();
        StringBuilder text = new StringBuilder("\"");
        int end = line.indexOf('"', at);
        for (; end < 0; end = line.indexOf('"')) {
            text.append(line, at, line.length()).append('\n');
            if (text.length() > limits.textBytes() || !nextLine()) {
                throw BadRecordException.invalid(opened, "a quote is opened and never closed.");
            }
        }
        text.append(line, at, end);
        at = end + 1;
        return text.toString();
    }

    private boolean nextLine() throws IOException {
        boolean found = lines.next();
        line = found ? lines.text() : "";
        at = 0;
        return found;
    }

    private static boolean isBlank(char character) {
        return character <= ' ' || character == '\u00a0';
    }

    private static String unquoted(String token) {
        return token.startsWith("\"")
                ? ENTITY.matcher(token.substring(1))
                        .replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))))
                : token;
    }

    private static String character(String entity) {
        return switch (entity) {
            case "amp" -> "&";
            case "quot" -> "\"";
            case "lt" -> "<";
            case "gt" -> ">";
            case "apos" -> "'";
            default ->
                Character.toString(
                        entity.startsWith("#x")
                                ? Integer.parseInt(entity.substring(2), 16)
                                : Integer.parseInt(entity.substring(1)));
        };
    }
}
