package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.TextLines;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** The blank-separated words of the current line, with whole numbers parsed straight from its bytes. */
final class Tokens {
    private final TextLines lines;
    private byte[] bytes = {};
    private int at;
    private int end;

    Tokens(TextLines lines) {
        this.lines = lines;
    }

    /** Moves to the next line that is not blank. Returns false at the end of the file. */
    boolean nextLine() throws IOException {
        while (nextLineEvenIfBlank()) {
            if (hasMore()) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next line that is neither blank nor starts with one of these marks. */
    boolean nextLineWithout(String marks) throws IOException {
        while (nextLine()) {
            if (marks.indexOf(peek()) < 0) {
                return true;
            }
        }
        return false;
    }

    boolean nextLineEvenIfBlank() throws IOException {
        if (!lines.next()) {
            return false;
        }
        bytes = lines.bytes();
        at = lines.start();
        end = lines.end();
        return true;
    }

    boolean hasMore() {
        while (at < end) {
            if (bytes[at] == ' ' || bytes[at] == '\t') {
                at++;
            } else if (isNoBreakSpace()) {
                at += 2;
            } else {
                return true;
            }
        }
        return false;
    }

    /** The next word's first character, which stays unread. There must be one. */
    char peek() {
        return (char) bytes[at];
    }

    /** Reads the next word and returns it, in lower case, if it is one character long; otherwise returns 0. */
    char letter() {
        int start = skipWord();
        return at - start == 1 ? Character.toLowerCase((char) bytes[start]) : 0;
    }

    String word() {
        int start = skipWord();
        return new String(bytes, start, at - start, StandardCharsets.UTF_8);
    }

    /** Reads a whole number, called {@code what} in messages. */
    long number(String what) throws BadRecordException {
        int start = skipWord();
        long value = 0;
        int i = start;
        for (; i < at && i - start < 18 && bytes[i] >= '0' && bytes[i] <= '9'; i++) {
            value = 10 * value + bytes[i] - '0';
        }
        if (i == at && i > start) {
            return value;
        }
        String text = new String(bytes, start, at - start, StandardCharsets.UTF_8);
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw lines.invalid(
                    text.isEmpty()
                            ? what + " is missing."
                            : what + " " + RecordError.quote(text) + " is not a whole number of at most 64 bits.");
        }
    }

    /** Reads one of {@code count} vertices that {@code format} numbers from {@code first}, and returns its index. */
    int vertex(int first, int count, String format) throws BadRecordException {
        long number = number("the vertex");
        if (number < first || number - first >= count) {
            throw lines.invalid("vertex " + number + " is outside " + first + ".." + (count - 1L + first) + ". "
                    + format + " numbers vertices from " + first + ".");
        }
        return (int) (number - first);
    }

    private int skipWord() {
        hasMore();
        int start = at;
        while (at < end && bytes[at] != ' ' && bytes[at] != '\t' && !isNoBreakSpace()) {
            at++;
        }
        return start;
    }

    private boolean isNoBreakSpace() {
        return bytes[at] == (byte) 0xc2 && at + 1 < end && bytes[at + 1] == (byte) 0xa0;
    }
}
