package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.TextLines;
import java.io.IOException;
import java.util.regex.Pattern;

/** The graphs of the PACE challenges: {@code p td VERTICES EDGES}, and then the two ends of an edge on each line, from 1. */
final class PaceReader {
    private static final Pattern PROBLEM = Pattern.compile("p\\s+(td|tw|tww|cep|ds|vc|ocr)(\\s+\\d+){2,4}");
    private static final String COMMENTS = "c#%";

    private PaceReader() {}

    static boolean recognizes(FileHead head) {
        return head.filled().stream()
                .filter(line -> COMMENTS.indexOf(line.charAt(0)) < 0)
                .limit(1)
                .anyMatch(PROBLEM.asMatchPredicate());
    }

    static GraphRecord read(TextLines lines, Origin origin, InputLimits limits) throws IOException {
        Tokens tokens = new Tokens(lines);
        if (!tokens.nextLineWithout(COMMENTS) || tokens.letter() != 'p') {
            throw lines.invalid("PACE starts with a line like 'p td VERTICES EDGES'.");
        }
        // Crossing minimization counts its two layers apart, and may list the vertices in the order of a small
        // cutwidth.
        boolean layers = tokens.word().equals("ocr");
        long count = tokens.number("the vertex count") + (layers ? tokens.number("the vertex count") : 0);
        long declared = tokens.number("the edge count");
        long ordered = layers && tokens.hasMore() ? count : 0;
        EdgeCollector edges = new EdgeCollector(count, limits, lines.number());
        limits.checkEdges(declared, lines.number());
        while (tokens.nextLineWithout(COMMENTS)) {
            int u = tokens.vertex(1, edges.vertexCount(), "PACE");
            if (ordered-- <= 0) {
                edges.add(u, tokens.vertex(1, edges.vertexCount(), "PACE"), lines.number());
            }
            if (tokens.hasMore()) {
                throw lines.invalid("there is more on this line than an edge's two ends.");
            }
        }
        if (edges.listed() != declared) {
            throw lines.invalid("the file has " + edges.listed() + " edges and declares " + declared
                    + ". Copy it again if it was cut short, or correct the 'p' line.");
        }
        edges.checkFits();
        return edges.build(
                origin.noting("PACE"), new Vertices(Vertices.fromOne(edges.vertexCount()), null, null, null));
    }
}
