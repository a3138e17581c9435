package dev.cliquemill.io.table;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Splits a line into cells. Quotes follow RFC 4180. Beyond what a CSV library does, a CXSMILES block between bars stays
 * with the cell before it, though it holds blanks, commas and semicolons and is seldom quoted.
 */
public final class Fields {
    /** A line of delimiters must not take fifty times its size in memory, so the last cell takes all the rest. */
    private static final int MOST_CELLS = 1 << 17;

    private static final String BLANKS = " \t\u00a0";

    private Fields() {}

    /** The trimmed cells, or null if a quoted one goes on past the end. */
    public static @Nullable List<String> split(String line, char delimiter) {
        String text = delimiter == ' ' ? StringUtils.strip(line, BLANKS) : line;
        List<String> cells = new ArrayList<>();
        for (int at = 0; at <= text.length(); at++) {
            while (at < text.length()
                    && BLANKS.indexOf(text.charAt(at)) >= 0
                    && (delimiter == ' ' || text.charAt(at) != delimiter)) {
                at++;
            }
            if (cells.size() == MOST_CELLS) {
                cells.add(text.substring(at));
                break;
            }
            StringBuilder quoted = new StringBuilder(0);
            if (text.startsWith("\"", at)) {
                at = readQuoted(text, at + 1, quoted);
                if (at < 0) {
                    return null;
                }
            }
            String rest = text.substring(at, endOfCell(text, at, delimiter));
            at += rest.length();
            cells.add(StringUtils.strip(quoted.isEmpty() ? rest : quoted + rest, BLANKS));
        }
        return cells;
    }

    private static int endOfCell(String text, int start, char delimiter) {
        int at = start;
        for (; at < text.length(); at++) {
            char next = text.charAt(at);
            int blockEnd = next == ' ' && text.startsWith(" |", at) && !text.startsWith(" | ", at)
                    ? text.indexOf('|', at + 2)
                    : -1;
            if (blockEnd >= 0) {
                at = blockEnd;
            } else if (delimiter == ' ' ? BLANKS.indexOf(next) >= 0 : next == delimiter) {
                break;
            }
        }
        return at;
    }

    /** Returns the position behind the closing quote, or -1. */
    private static int readQuoted(String text, int start, StringBuilder cell) {
        for (int at = start; at < text.length(); at++) {
            if (text.charAt(at) == '"' && !text.startsWith("\"", ++at)) {
                return at;
            }
            cell.append(text.charAt(at));
        }
        return -1;
    }
}
