package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.Decompression;
import dev.cliquemill.io.fs.TextLines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * The start of a file, from which its format is told.
 *
 * @param bytes the first few, each as one character
 * @param lines stripped, the blank ones too
 * @param filled the lines that are not blank
 * @param whole whether this is all of the file
 * @param cut whether the last line may go on
 */
record FileHead(String bytes, List<String> lines, List<String> filled, boolean whole, boolean cut) {
    /** As far as {@link TextLines#head} looks. */
    private static final int BYTES = 1 << 14;

    private static final int LINES = 200;
    private static final Pattern BLANKS = Pattern.compile("[\\s\\u00a0]+");

    static FileHead of(InputStream content) throws IOException {
        byte[] bytes = Decompression.peek(content, BYTES);
        List<String> lines = TextLines.head(content).stream().map(String::strip).toList();
        boolean allLines = lines.size() < LINES;
        return new FileHead(
                new String(bytes, 0, Math.min(32, bytes.length), StandardCharsets.ISO_8859_1),
                lines,
                lines.stream().filter(line -> !line.isEmpty()).toList(),
                allLines && bytes.length < BYTES,
                allLines && bytes.length == BYTES);
    }

    static String[] words(String line) {
        return BLANKS.splitAsStream(line).filter(word -> !word.isEmpty()).toArray(String[]::new);
    }

    /** The lines that start with none of these marks, joined. */
    String textWithout(String marks) {
        return filled.stream().filter(line -> marks.indexOf(line.charAt(0)) < 0).collect(Collectors.joining("\n"));
    }

    /** The numbers on each complete line that is no % comment. Empty if a line has anything else. */
    List<long[]> numbers() {
        List<long[]> rows = new ArrayList<>();
        for (String line : lines.subList(0, Math.max(0, lines.size() - (cut ? 1 : 0)))) {
            if (!line.startsWith("%")) {
                String[] words = words(line);
                if (!Arrays.stream(words).allMatch(word -> word.length() < 19 && StringUtils.isNumeric(word))) {
                    return List.of();
                }
                rows.add(Arrays.stream(words).mapToLong(Long::parseLong).toArray());
            }
        }
        return rows;
    }
}
