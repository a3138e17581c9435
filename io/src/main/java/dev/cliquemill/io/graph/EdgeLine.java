package dev.cliquemill.io.graph;

import dev.cliquemill.io.table.Fields;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of an edge list that is not blank. */
record EdgeLine(long number, String text) {
    private static final Pattern VALUE = Pattern.compile("[-+]?[\\d.,]+([eE][-+]?\\d+)?|\\{.*");
    private static final Pattern BRACKETED = Pattern.compile("\\s*+[(\\[]([^()\\[\\]]*+)[)\\]],?\\s*+");

    /** A number, or the dictionary of attributes that networkx appends. */
    static boolean isValue(String cell) {
        return VALUE.matcher(cell).matches();
    }

    static boolean isNumbered(List<String> cells) {
        return cells.size() >= 2 && NamedEdges.number(cells.get(0)) >= 0 && NamedEdges.number(cells.get(1)) >= 0;
    }

    static boolean hasMark(String cell) {
        return cell.startsWith("#") || cell.startsWith("%");
    }

    /** The cells of a row, not counting networkx's dictionary. */
    static int width(List<String> cells) {
        return cells.size() > 2 && cells.get(2).startsWith("{") ? 2 : cells.size();
    }

    /** Whether it starts as a comment does. A vertex's name may too. */
    boolean isMarked() {
        return hasMark(text.stripLeading());
    }

    /** Whether its mark stands apart or is doubled, which a name's is not. */
    boolean isSurelyComment() {
        String line = text.strip();
        return hasMark(line) && (line.length() == 1 || " \t#%!".indexOf(line.charAt(1)) >= 0);
    }

    boolean isBracketed() {
        return BRACKETED.matcher(text).matches();
    }

    /** What stands between the brackets of a tuple as Python prints it, with the quotes that a table has. */
    EdgeLine unbracketed() {
        Matcher tuple = BRACKETED.matcher(text);
        return tuple.matches()
                ? new EdgeLine(number, tuple.group(1).replaceAll("(^|, ?)'([^'\"]*+)'(?=,|$)", "$1\"$2\""))
                : this;
    }

    /** Without the empty ones at the end. There are none if a quote is left open. */
    List<String> cells(char delimiter) {
        List<String> cells = Objects.requireNonNullElse(Fields.split(text, delimiter), List.of());
        int used = cells.size();
        while (used > 0 && cells.get(used - 1).isEmpty()) {
            used--;
        }
        return cells.subList(0, used);
    }
}
