package dev.cliquemill.io.graph;

import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.table.TableRow;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Watches the rows of an edge list for another reading that explains them as well, and refuses the list if there is one. */
final class EdgeListRivals {
    private static final String IF_EDGES = " If the first two columns are the ends, give `format` edge-list.";
    private static final Pattern LINK = Pattern.compile("[-=<>:~|]++|p[pdrm]|rc|cr|gl|mp|interacts.*");
    private static final Pattern LETTER_OR_NUMBER = Pattern.compile("\\p{L}|\\d++");
    private static final int FEWEST_FOR_A_PATTERN = 4;
    private static final long MIXER = 0x9e3779b97f4a7c15L;
    private static final int NAMES_COMPARED = 100;

    private final EdgeListLayout layout;
    private final GraphHints hints;
    private final TableRow first;
    private final int from;
    private long rows;
    private long largestLater;
    private boolean firstRecurs;
    private boolean rowsCounted = true;
    private boolean path = true;
    private boolean thirdVaries;
    private boolean graphIdFirst = true;
    private boolean linkBetween = true;
    private boolean triples = true;

    /** Is 0 if the second and third columns are neighbors of the first, each of which lists it in return. */
    private long unreturned;

    private long rowsWithWords;
    private @Nullable TableRow stray;
    private long lastLine;

    EdgeListRivals(EdgeListLayout layout, GraphHints hints, TableRow first) {
        this.layout = layout;
        this.hints = hints;
        this.first = first;
        this.from = layout.header().from();
    }

    void see(TableRow row) {
        String one = row.cell(from);
        String other = row.cell(layout.header().to());
        long u = NamedEdges.number(one);
        long v = NamedEdges.number(other);
        if (rows > 0) {
            largestLater = Math.max(largestLater, Math.max(u, v));
            firstRecurs = firstRecurs || isEndOfFirst(one) || isEndOfFirst(other);
        }
        if (u < 0 || v < 0) {
            rowsWithWords++;
            stray = row;
        }
        if (rowsCounted || graphIdFirst || linkBetween) {
            String third = row.cell(from + 2);
            boolean whole = NamedEdges.isNumber(third);
            rowsCounted &= whole && u == NamedEdges.number(first.cell(from)) + rows;
            path &= v == u + 1 || v == NamedEdges.number(first.cell(from));
            thirdVaries |= !third.equals(first.cell(from + 2));
            graphIdFirst &= u < 0 && v >= 0 && NamedEdges.number(third) >= 0;
            linkBetween &= !third.isEmpty()
                    && v < 0
                    && ((u >= 0 && whole) || LINK.matcher(other).matches());
        }
        triples = triples && u >= 0 && v >= 0 && NamedEdges.isNumber(row.cell(from + 2));
        if (triples) {
            unreturned += oneWay(u, v) + oneWay(u, Long.parseLong(row.cell(from + 2)));
        }
        lastLine = row.line();
        rows++;
    }

    /** What the user has said rules out the rivals that it is about. */
    void check(Set<String> names, Graph graph, boolean zeros) throws BadRecordException {
        if (!layout.konect().isEmpty()) {
            return;
        }
        if (hints.header() == null && !layout.header().named()) {
            checkFirstLine(names);
        }
        if (hints.format() == null) {
            long pairs = graph.vertexCount() * (graph.vertexCount() - 1L) / 2;
            refuseIf(
                    zeros && graph.vertexCount() >= FEWEST_FOR_A_PATTERN && graph.edgeCount() == pairs,
                    0,
                    "all pairs of vertices are listed, so the value zero may mean no edge. Delete those rows, or give `format` edge-list to keep them.");
            if (stray != null && rowsWithWords == 1 && rows > FEWEST_FOR_A_PATTERN) {
                boolean bothWords = NamedEdges.number(stray.cell(from)) < 0
                        && NamedEdges.number(stray.cell(layout.header().to())) < 0;
                refuseIf(
                        bothWords || stray.line() == lastLine,
                        stray.line(),
                        "only this line has more than numbers, so it may be no edge. Delete it, or give `format` edge-list to keep it.");
            }
            if (!layout.header().named()) {
                checkColumns(names);
            }
        }
    }

    /** Refuses Cytoscape's SIF and its like as soon as a row shows that it is no plain edge. */
    void checkNotLinked() throws BadRecordException {
        refuseIf(
                linkBetween && rows > 0,
                first.line(),
                "the second column seems to stand between the ends, as in Cytoscape's SIF, which is not read. Add a header such as 'src type dst'.");
    }

    private void checkFirstLine(Set<String> names) throws BadRecordException {
        List<String> header = layout.header().names();
        if (!header.isEmpty()) {
            if (!layout.header().hasRowNames() && header.size() == 2 && names.containsAll(header)) {
                throw EdgeHeaders.headerOrEdge(layout.header().line());
            }
            return;
        }
        refuseIf(
                firstCounts(),
                first.line(),
                "this line may be an edge, or count the vertices and edges. " + EdgeHeaders.CURE);
        if (firstRecurs || rows < 3 || names.size() == 2 * rows) {
            return;
        }
        // Its ends have no other edge, as a header's names would not.
        boolean ofPandas = layout.header().delimiter() != ' '
                && first.cells()
                        .equals(List.of("0", "1", "2")
                                .subList(0, Math.min(3, first.cells().size())));
        boolean unlike = first.cells().size() == 2
                && !EdgeLine.isNumbered(first.cells())
                && first.cells().stream()
                        .anyMatch(end -> names.stream()
                                .skip(2)
                                .limit(NAMES_COMPARED)
                                .noneMatch(name -> EdgeHeaders.areAlike(name, end)));
        if (ofPandas || unlike) {
            throw EdgeHeaders.headerOrEdge(first.line());
        }
    }

    /** The counts of vertices and edges, those of METIS with its format, or those of Matrix Market without its banner. */
    private boolean firstCounts() {
        long[] counts = first.cells().stream().mapToLong(NamedEdges::number).toArray();
        long later = rows - 1;
        return later > 2
                && largestLater > 0
                && counts[0] >= largestLater
                && (counts.length == 2
                        ? counts[1] == later
                        : counts.length == 3
                                && ((counts[0] == counts[1] && counts[2] == later)
                                        || (counts[2] == 0 && 2 * counts[1] == 3 * later)));
    }

    private void checkColumns(Set<String> names) throws BadRecordException {
        checkNotLinked();
        boolean headed = !layout.header().names().isEmpty();
        refuseIf(
                triples && unreturned == 0 && rows > 2 && !headed,
                first.line(),
                "each line may list a vertex and two neighbors. Write one edge on each line." + IF_EDGES);
        refuseIf(
                graphIdFirst && !headed,
                first.line(),
                "the first column may name a vertex or a graph. Add a header 'src dst weight' or 'graph_id src dst'.");
        refuseIf(
                rowsCounted
                        && thirdVaries
                        && !path
                        && rows >= FEWEST_FOR_A_PATTERN
                        && NamedEdges.number(first.cell(from)) <= 1,
                first.line(),
                "the first column may only number the rows. Add a header such as 'row src dst'." + IF_EDGES);
        refuseIf(
                !headed
                        && hints.header() == null
                        && names.size() == 2 * rows
                        && rowsWithWords > 0
                        && !areGenerated(names),
                first.line(),
                "no name occurs twice, so nothing shows that these lines are edges, and the file is in no other known format."
                        + IF_EDGES);
    }

    /** Names such as "a" and "b", or "n1" and "n2", were made up for vertices. */
    private boolean areGenerated(Set<String> names) {
        return names.stream().allMatch(LETTER_OR_NUMBER.asMatchPredicate())
                || (Character.isLetter(first.cell(from).charAt(0))
                        && names.stream().allMatch(name -> EdgeHeaders.areAlike(name, first.cell(from))));
    }

    /** A fingerprint that the opposite direction cancels. */
    private static long oneWay(long u, long v) {
        return Long.signum(u - v) * Long.rotateLeft((Math.min(u, v) + 1) * MIXER, 29) * (2 * Math.max(u, v) + 1);
    }

    private boolean isEndOfFirst(String name) {
        return name.equals(first.cell(0)) || name.equals(first.cell(1));
    }

    private static void refuseIf(boolean rival, long line, String cause) throws BadRecordException {
        if (rival) {
            throw BadRecordException.invalid(line, cause);
        }
    }
}
