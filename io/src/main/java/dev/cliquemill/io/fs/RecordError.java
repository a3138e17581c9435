package dev.cliquemill.io.fs;

import java.io.EOFException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.nio.channels.ClosedByInterruptException;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/** Why a record was not read: its source, line and cause in one message. */
public record RecordError(String message, boolean tooLarge) implements Serializable {
    private static final int LONGEST_QUOTE = 40;
    private static final int LONGEST_CAUSE = 400;

    public static RecordError invalid(String source, String cause) {
        return new RecordError(source + ": " + cause, false);
    }

    public static RecordError tooLarge(String source, String cause) {
        return new RecordError(source + ": " + cause, true);
    }

    /**
     * Describes what reading a record threw. Decoders signal damaged content with all kinds of exceptions, so every
     * kind is taken for that, except what says nothing about the record, which is thrown on: a failure of the storage
     * or the JVM, a mistake in the command, or the end of the task.
     */
    public static RecordError of(String source, Exception thrown) {
        Throwable root = thrown;
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            // A file that turns out to have changed when it is closed explains whatever was found in it.
            for (Throwable atClose : cause.getSuppressed()) {
                if (atClose instanceof StorageException failure) {
                    throw failure;
                }
            }
            if (cause instanceof StorageException || cause instanceof UsageException || SparkTask.isKill(cause)) {
                throw (RuntimeException) cause;
            }
            if (cause instanceof VirtualMachineError || cause instanceof LinkageError) {
                throw (Error) cause;
            }
            if (cause instanceof InterruptedIOException || cause instanceof ClosedByInterruptException) {
                throw new CancellationException("interrupted while reading " + source);
            }
            if (cause instanceof BadRecordException bad) {
                String where = bad.line() > 0 ? source + ":" + bad.line() : source;
                return new RecordError(where + ": " + bad.getMessage(), bad.isTooLarge());
            }
            root = cause;
        }
        if (root instanceof EOFException) {
            return invalid(source, "the file ends too early. It was probably cut short; copy it again.");
        }
        String cause =
                Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
        return invalid(
                source, "cannot be read (" + shorten(cause.lines().findFirst().orElse(""), LONGEST_CAUSE) + ")");
    }

    /** A piece of the user's text, short enough for a message. */
    public static String quote(String text) {
        return "'" + shorten(text, LONGEST_QUOTE) + "'";
    }

    private static String shorten(String text, int longest) {
        return text.length() <= longest ? text : text.substring(0, longest) + "...";
    }
}
