package dev.cliquemill.io.fs;

import java.io.Serializable;

/** The largest input that is read. Each limit is checked before memory is allocated for what it counts. */
public record InputLimits(int vertices, long edges, int atoms, int lineBytes, long expandedBytes, Heap heap)
        implements Serializable {
    /** The buffer, the string, and what a parser makes of it. */
    private static final int MEMORY_PER_TEXT_BYTE = 8;

    /** Text shrinks about fivefold. A file may expand past the limit in bytes only if it stays within this factor. */
    static final int ORDINARY_RATIO = 50;

    public static final InputLimits DEFAULTS = new InputLimits(5_000_000, 500_000_000, 5_000, 64 << 20, 256L << 20);

    /** Limits for reading in this JVM. */
    public InputLimits(int vertices, long edges, int atoms, int lineBytes, long expandedBytes) {
        this(vertices, edges, atoms, lineBytes, expandedBytes, Heap.ofThisJvm());
    }

    public InputLimits in(Heap other) {
        return new InputLimits(vertices, edges, atoms, lineBytes, expandedBytes, other);
    }

    /** The most bytes of a line or a record of text, as far as both the flag and the heap allow. */
    public int textBytes() {
        return (int) Math.min(lineBytes, heap.allowance() / MEMORY_PER_TEXT_BYTE);
    }

    /** The fault of a line or a record that is longer than {@link #textBytes}. */
    public BadRecordException tooLong(String item, long bytes, long line) {
        return bytes > lineBytes
                ? BadRecordException.tooLarge(
                        line, item + " is longer than " + lineBytes + " bytes. Raise `max-line-bytes`.")
                : heap.refusal(item, bytes * MEMORY_PER_TEXT_BYTE, line);
    }

    /** Makes room for text that has come to this many bytes and is still being read. */
    public static void growText(long bytes) {
        MemoryPool.takeToGrow(bytes * MEMORY_PER_TEXT_BYTE);
    }

    /** Makes room for parsing text of this many bytes. */
    public static void takeForText(long bytes) {
        MemoryPool.take(bytes * MEMORY_PER_TEXT_BYTE);
    }

    /** Returns the count, if it is within the limit. */
    public int checkVertices(long count, long line) throws BadRecordException {
        check(count, vertices, "vertices", "`max-vertices`", line);
        return (int) count;
    }

    public void checkEdges(long count, long line) throws BadRecordException {
        check(count, edges, "edges", "`max-edges`", line);
    }

    public void checkAtoms(long count, long line) throws BadRecordException {
        check(count, atoms, "atoms", "`max-atoms`", line);
    }

    /** Refuses content that has come to {@code expanded} bytes from so many stored ones. */
    public void checkExpansion(long expanded, long stored) throws BadRecordException {
        if (expanded > expandedBytes && expanded > ORDINARY_RATIO * stored) {
            throw BadRecordException.tooLarge(
                    0,
                    "the file expands to more than " + expandedBytes + " bytes and more than " + ORDINARY_RATIO
                            + " times its size. Raise `max-expanded-bytes`.");
        }
    }

    private static void check(long count, long limit, String what, String flag, long line) throws BadRecordException {
        if (count > limit) {
            throw BadRecordException.tooLarge(
                    line, count + " " + what + " are more than the limit of " + limit + ". Raise " + flag + ".");
        }
    }
}
