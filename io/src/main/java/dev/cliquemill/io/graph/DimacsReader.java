package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.TextLines;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text DIMACS: a {@code p} line, then {@code e} lines for edges and {@code n} lines for weights, counting from 1. */
final class DimacsReader {
    private static final Pattern PROBLEM = Pattern.compile("(?i)edges?|col|clq|clique|graph|mis");

    private final TextLines lines;
    private final Tokens tokens;
    private final Origin origin;
    private final EdgeCollector edges;
    private final BitSet weighed = new BitSet();
    private long declaredEdges = -1;
    private long @Nullable [] weights;
    private @Nullable RecordError weightError;

    /** Reads up to and including the {@code p} line. Whatever stands above it is a title or a comment. */
    DimacsReader(TextLines lines, Origin origin, InputLimits limits) throws IOException {
        this.lines = lines;
        this.tokens = new Tokens(lines);
        this.origin = origin;
        findProblemLine();
        long vertexCount = tokens.number("the vertex count");
        if (tokens.hasMore()) {
            declaredEdges = tokens.number("the edge count");
            if (declaredEdges < 0) {
                throw lines.invalid("the edge count " + declaredEdges + " is negative.");
            }
        }
        this.edges = new EdgeCollector(vertexCount, limits, lines.number());
        limits.checkEdges(declaredEdges, lines.number());
    }

    static GraphRecord read(TextLines lines, Origin origin, InputLimits limits) throws IOException {
        DimacsReader reader = new DimacsReader(lines, origin.noting("DIMACS"), limits);
        reader.readBody();
        return reader.finish();
    }

    /** Where a format that shares the header adds its edges. */
    EdgeCollector edges() {
        return edges;
    }

    void readBody() throws IOException {
        while (tokens.nextLine()) {
            char first = tokens.peek();
            char kind = tokens.letter();
            if (kind == 'e') {
                edges.add(vertex(), vertex(), lines.number());
                if (tokens.hasMore() && tokens.letter() == 'e') {
                    throw lines.invalid("there are two edges on this line. Give each its own.");
                }
            } else if (kind == 'n' || kind == 'v') {
                readWeight();
            } else if (kind == 'p') {
                throw lines.invalid("this is a second 'p' line. A DIMACS file holds one graph.");
            } else if (first != 'c' && first != 'C' && first != '#' && first != '%' && kind != 'd' && kind != 'x') {
                throw lines.invalid(RecordError.quote(lines.text()) + " is not a DIMACS line. Edges read 'e 1 2'.");
            }
        }
    }

    GraphRecord.Parsed finish() throws BadRecordException {
        long listed = edges.listed();
        edges.checkFits();
        GraphRecord.Parsed parsed =
                edges.build(origin, new Vertices(Vertices.fromOne(edges.vertexCount()), null, weights, weightError));
        // Some writers count each edge in both directions and list it once. A file that lists both directions and was
        // cut in half has the same count, but repeats edges.
        boolean doubled = declaredEdges == 2 * listed && parsed.graph().edgeCount() + parsed.selfLoops() == listed;
        boolean halfCut = listed - parsed.selfLoops() > declaredEdges
                && parsed.graph().edgeCount() + parsed.selfLoops() < declaredEdges;
        if ((listed < declaredEdges && !doubled) || halfCut) {
            throw lines.invalid(
                    "the file has " + (halfCut ? parsed.graph().edgeCount() : listed) + " of the " + declaredEdges
                            + " edges that it declares. It was probably cut short; if not, correct the 'p' line.");
        }
        return parsed.notingIf(doubled && listed > 0, "the 'p' line taken to count each edge twice");
    }

    private void findProblemLine() throws IOException {
        while (tokens.nextLine()) {
            char kind = tokens.letter();
            if (kind == 'p' && tokens.hasMore()) {
                String problem = Character.isDigit(tokens.peek()) ? "edge" : tokens.word();
                if (!PROBLEM.matcher(problem).matches()) {
                    throw lines.invalid(
                            "the problem " + RecordError.quote(problem) + " is not a graph. Expected 'p edge'.");
                }
                return;
            }
            if ((kind == 'e' || kind == 'n') && tokens.hasMore() && Character.isDigit(tokens.peek())) {
                throw lines.invalid("there is no 'p edge VERTICES EDGES' line above this one.");
            }
        }
        throw lines.invalid("there is no 'p edge VERTICES EDGES' line.");
    }

    private int vertex() throws BadRecordException {
        long number = tokens.number("the vertex");
        if (number < 1 || number > edges.vertexCount()) {
            throw lines.invalid("vertex " + number + " is outside 1.." + edges.vertexCount()
                    + (number == 0 ? ". DIMACS numbers vertices from 1." : ". Correct the edge or the 'p' line."));
        }
        return (int) number - 1;
    }

    private void readWeight() throws BadRecordException {
        int vertex = vertex();
        if (weights == null) {
            edges.checkFits();
            weights = new long[edges.vertexCount()];
            Arrays.fill(weights, 1);
        }
        try {
            long weight = tokens.number("the weight");
            if (weight <= 0) {
                throw lines.invalid("weight " + weight + " is not positive.");
            }
            if (weighed.get(vertex) && weights[vertex] != weight) {
                throw lines.invalid("vertex " + (vertex + 1) + " has two different weights.");
            }
            weighed.set(vertex);
            weights[vertex] = weight;
        } catch (BadRecordException e) {
            weights[vertex] = 0;
            weightError = weightError == null ? RecordError.of(origin.source(), e) : weightError;
        }
    }
}
