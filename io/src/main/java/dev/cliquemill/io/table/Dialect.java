package dev.cliquemill.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * How a text table is written, as its first lines show.
 *
 * @param delimiter a space stands for any run of blanks
 * @param header as it is spelled; empty if there is none
 * @param linesAboveRows the header and the titles above it
 */
record Dialect(char delimiter, List<String> header, int linesAboveRows) {
    /** A tie goes to the earlier one, which is less likely to be part of a cell. */
    private static final char[] DELIMITERS = {'\t', ';', ',', '|', ' '};

    private static final int LINES_BELOW_A_HEADER = 3;

    static Dialect of(
            List<String> lines,
            Predicate<List<String>> isHeader,
            Predicate<List<String>> isData,
            TableOptions options) {
        char[] delimiters = options.delimiter() == null ? DELIMITERS : new char[] {options.delimiter()};
        Boolean headed = options.header();
        Dialect guessed = Objects.equals(headed, false)
                ? withoutHeader(lines, delimiters, isData)
                : guess(lines, delimiters, isHeader, isData);
        if (!Objects.equals(headed, true) || !guessed.header.isEmpty()) {
            return guessed;
        }
        int first = IntStream.range(0, lines.size())
                .filter(i -> !hasCommentMark(lines.get(i)))
                .findFirst()
                .orElse(0);
        return new Dialect(guessed.delimiter, split(lines.get(first), guessed.delimiter), first + 1);
    }

    /** The delimiter in words. */
    String delimiters() {
        return switch (delimiter) {
            case '\t' -> "tabs";
            case ';' -> "semicolons";
            case ',' -> "commas";
            case ' ' -> "blanks";
            default -> "'" + delimiter + "' between cells";
        };
    }

    private static Dialect guess(
            List<String> lines, char[] delimiters, Predicate<List<String>> isHeader, Predicate<List<String>> isData) {
        // A header cannot stand below a row. But a title, split at its blanks, can look like a row, so such a line
        // rules out only a later header that is also split at blanks.
        boolean blanksGaveRow = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            List<String> below = lines.stream()
                    .skip(i + 1)
                    .filter(later -> !hasCommentMark(later))
                    .toList();
            for (char delimiter : delimiters) {
                // numpy writes its header as a comment.
                List<String> cells =
                        split(line.startsWith("# ") || line.startsWith("% ") ? line.substring(2) : line, delimiter);
                boolean fits = isHeader.test(normalized(cells));
                if (fits
                        && (delimiter == ' '
                                ? !blanksGaveRow && !isTitle(cells, below, isHeader, isData)
                                : cells.size() > 1 || delimiters.length == 1)) {
                    List<String> header = new ArrayList<>(cells);
                    if (hasRowNames(line, cells.size(), below, delimiter)) {
                        header.add(0, "");
                    }
                    return new Dialect(delimiter, List.copyOf(header), i + 1);
                }
                if (!fits && cells.size() > 1 && !hasCommentMark(line) && isData.test(cells)) {
                    if (delimiter != ' ') {
                        return withoutHeader(lines, delimiters, isData);
                    }
                    blanksGaveRow = true;
                }
            }
        }
        return withoutHeader(lines, delimiters, isData);
    }

    static boolean hasCommentMark(String line) {
        String text = line.stripLeading();
        return text.startsWith("#") || text.startsWith("%");
    }

    static List<String> normalized(List<String> cells) {
        return cells.stream().map(TableCursor::normalize).toList();
    }

    /** Takes the delimiter that divides the most lines. A line that then looks like a row counts threefold. */
    private static Dialect withoutHeader(List<String> lines, char[] delimiters, Predicate<List<String>> isData) {
        char best = delimiters[delimiters.length - 1];
        int most = 0;
        for (char delimiter : delimiters) {
            int score = lines.stream()
                    .filter(line -> !hasCommentMark(line))
                    .map(line -> split(line, delimiter))
                    .filter(cells -> cells.size() > 1)
                    .mapToInt(cells -> isData.test(cells) ? 3 : 1)
                    .sum();
            if (score > most) {
                most = score;
                best = delimiter;
            }
        }
        return new Dialect(best, List.of(), 0);
    }

    /** "SMILES of March" passes for a header, unless another header, another delimiter or shorter rows follow. */
    private static boolean isTitle(
            List<String> words, List<String> below, Predicate<List<String>> isHeader, Predicate<List<String>> isData) {
        List<String> next = below.subList(0, Math.min(below.size(), LINES_BELOW_A_HEADER));
        for (String line : next) {
            for (char delimiter : DELIMITERS) {
                List<String> cells = split(line, delimiter);
                if (cells.size() > 1
                        && !cells.equals(words)
                        && (isHeader.test(normalized(cells)) || (delimiter > ' ' && isData.test(cells)))) {
                    return true;
                }
            }
        }
        return words.size() > 2
                && !next.isEmpty()
                && next.stream().allMatch(line -> split(line, ' ').size() < words.size());
    }

    /**
     * R's write.table starts each row with a quoted name that has no cell in the quoted header. A frame that pandas or
     * R has printed starts each with a number, under a blank in the header.
     */
    private static boolean hasRowNames(String header, int width, List<String> below, char delimiter) {
        boolean quoted = header.startsWith("\"") && below.stream().allMatch(line -> line.startsWith("\""));
        boolean printed = delimiter == ' '
                && header.startsWith("  ")
                && below.stream().allMatch(line -> Character.isDigit(line.charAt(0)));
        return (quoted || printed)
                && !below.isEmpty()
                && below.stream().allMatch(line -> split(line, delimiter).size() == width + 1);
    }

    private static List<String> split(String line, char delimiter) {
        return Objects.requireNonNullElse(Fields.split(line, delimiter), List.of());
    }
}
