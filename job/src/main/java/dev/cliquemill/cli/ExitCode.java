package dev.cliquemill.cli;

/** What the process ends with. */
public final class ExitCode {
    public static final int DONE = 0;
    public static final int FAILED = 1;
    public static final int BAD_USAGE = 2;

    /** Done, with rows of a status that {@code --fail-on} names. */
    public static final int FAIL_ON = 3;

    private ExitCode() {}
}
