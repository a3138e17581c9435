package dev.cliquemill.io.fs;

/**
 * A user's mistake that stops the run. The message is one line that names the cause and the cure. A setting's name
 * stands in backticks, by which the command line knows to spell it as a flag.
 */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }

    public UsageException(String message, Throwable cause) {
        super(message, cause);
    }

    public static void require(boolean condition, String mistake) {
        if (!condition) {
            throw new UsageException(mistake);
        }
    }
}
