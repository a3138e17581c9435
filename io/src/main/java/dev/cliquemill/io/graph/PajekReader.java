package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.TextLines;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A Pajek network: {@code *Vertices}, and then sections of edges or arcs as pairs, as lists or as a matrix, from 1. */
final class PajekReader {
    private static final Pattern START = Pattern.compile("(?i)\\*(network\\b|vertices\\s+\\d)");
    private static final Pattern LABEL =
            Pattern.compile("[\\s\\u00a0]*+\\+?\\d++[\\s\\u00a0]++(?:\"([^\"]*+)\"|([^\\s\\u00a0]++))");

    private final TextLines lines;
    private final Tokens tokens;
    private final EdgeCollector edges;
    private final IgnoredValues values = new IgnoredValues();

    /** In a network of two modes, the count of the first, whose vertices are a matrix's rows. Otherwise 0. */
    private final long firstMode;

    private String @Nullable [] labels;
    private long matrixRow;

    private PajekReader(TextLines lines, InputLimits limits) throws IOException {
        this.lines = lines;
        this.tokens = new Tokens(lines);
        String keyword;
        do {
            keyword = tokens.nextLineWithout("%#") ? tokens.word() : "";
        } while (keyword.equalsIgnoreCase("*network"));
        if (!keyword.equalsIgnoreCase("*vertices")) {
            throw lines.invalid("Pajek starts with '*Vertices' and their count.");
        }
        this.edges = new EdgeCollector(tokens.number("the vertex count"), limits, lines.number());
        this.firstMode = tokens.hasMore() ? tokens.number("the count of the first mode") : 0;
        if (firstMode < 0 || firstMode > edges.vertexCount()) {
            throw lines.invalid("the count of the first mode is outside 0.." + edges.vertexCount() + ".");
        }
        edges.checkFits();
    }

    static boolean recognizes(FileHead head) {
        return START.matcher(head.textWithout("%#")).lookingAt();
    }

    static GraphRecord read(TextLines lines, Origin origin, InputLimits limits) throws IOException {
        return new PajekReader(lines, limits).read(origin);
    }

    private GraphRecord read(Origin origin) throws IOException {
        String section = "";
        boolean directed = false;
        boolean matrix = false;
        boolean skipped = false;
        while (tokens.nextLineWithout("%#")) {
            if (tokens.peek() == '*') {
                endSection(section);
                String next = tokens.word().toLowerCase(Locale.ROOT);
                // A project's partitions and vectors count their vertices again.
                section = switch (next) {
                    case "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix" -> next;
                    case "*partition", "*vector", "*permutation", "*cluster" -> "other";
                    default -> {
                        if (next.equals("*vertices") && section.equals("other")) {
                            yield section;
                        }
                        throw lines.invalid(RecordError.quote(next)
                                + " is not part of one Pajek network. Save each network to its own file.");
                    }
                };
                continue;
            }
            directed |= section.startsWith("*arcs");
            switch (section) {
                case "" -> readVertex();
                case "*edges", "*arcs" -> {
                    edges.add(vertex(), vertex(), lines.number());
                    if (tokens.hasMore()) {
                        values.add(tokens.word());
                    }
                }
                case "*edgeslist", "*arcslist" -> {
                    int u = vertex();
                    while (tokens.hasMore()) {
                        edges.add(u, vertex(), lines.number());
                    }
                }
                case "*matrix" -> {
                    matrix = true;
                    readMatrixRow();
                }
                default -> skipped = true;
            }
        }
        endSection(section);
        if (section.isEmpty()) {
            throw lines.invalid("there is no '*Edges' or '*Arcs' line. The file was cut short, or is no network.");
        }
        GraphRecord.Parsed parsed = edges.build(
                values.noteIn(origin.noting("Pajek"))
                        .notingIf(matrix, "every entry but 0 is an edge")
                        .notingIf(skipped, "partitions and vectors ignored"),
                new Vertices(Vertices.fromOne(edges.vertexCount()), labels, null, null));
        return parsed.notingIf(
                directed || (matrix && firstMode == 0 && edges.hasOneWayEdges(parsed)), Origin.DIRECTIONS_DROPPED);
    }

    private void readVertex() throws BadRecordException {
        int vertex = vertex();
        Matcher word = LABEL.matcher(lines.text());
        if (word.lookingAt()) {
            if (labels == null) {
                labels = IntStream.rangeClosed(1, edges.vertexCount())
                        .mapToObj(String::valueOf)
                        .toArray(String[]::new);
            }
            labels[vertex] = Objects.requireNonNullElse(word.group(1), word.group(2));
        }
    }

    private void readMatrixRow() throws BadRecordException {
        if (matrixRow == matrixRows()) {
            throw lines.invalid("the matrix has more than " + matrixRows() + " rows.");
        }
        for (int v = (int) firstMode; v < edges.vertexCount(); v++) {
            if (MatrixRow.value(tokens.word(), lines.number()) != 0) {
                edges.add((int) matrixRow, v, lines.number());
            }
        }
        if (tokens.hasMore()) {
            throw lines.invalid("the row has more than " + (edges.vertexCount() - firstMode) + " values.");
        }
        matrixRow++;
    }

    private void endSection(String section) throws BadRecordException {
        if (section.equals("*matrix") && matrixRow < matrixRows()) {
            throw lines.invalid(
                    "the matrix has " + matrixRow + " of " + matrixRows() + " rows. It was probably cut short.");
        }
        matrixRow = 0;
    }

    private long matrixRows() {
        return firstMode == 0 ? edges.vertexCount() : firstMode;
    }

    private int vertex() throws BadRecordException {
        return tokens.vertex(1, edges.vertexCount(), "Pajek");
    }
}
