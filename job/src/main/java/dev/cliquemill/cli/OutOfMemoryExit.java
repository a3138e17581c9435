package dev.cliquemill.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * Ends the process when one of its threads dies for lack of memory. If that thread was one of Spark's, the run would
 * otherwise wait for it forever. The output folder is left as after any crash.
 */
final class OutOfMemoryExit implements Thread.UncaughtExceptionHandler {
    // Nothing can be allocated when these are needed, not even to load a class.
    private final byte[] message =
            ("\ncliquemill: " + Failures.DRIVER_OUT_OF_MEMORY + "\n").getBytes(StandardCharsets.UTF_8);
    private final FileOutputStream err = new FileOutputStream(FileDescriptor.err);
    private final Class<OutOfMemoryError> fatal = OutOfMemoryError.class;
    private final Runtime runtime = Runtime.getRuntime();
    private final Thread.@Nullable UncaughtExceptionHandler earlier = Thread.getDefaultUncaughtExceptionHandler();

    private OutOfMemoryExit() {}

    static void install() {
        OutOfMemoryExit exit = new OutOfMemoryExit();
        exit.rehearse();
        Thread.setDefaultUncaughtExceptionHandler(exit);
    }

    @Override
    public void uncaughtException(Thread thread, Throwable thrown) {
        if (fatal.isInstance(thrown)) {
            halt();
        } else if (earlier != null) {
            earlier.uncaughtException(thread, thrown);
        } else {
            System.err.print(
                    "Exception in thread \"" + thread.getName() + "\" " + ExceptionUtils.getStackTrace(thrown));
        }
    }

    /** Loads the classes that {@link #halt} uses. A shutdown hook brings in those that end the JVM. */
    private void rehearse() {
        Thread hook = new Thread(() -> {});
        runtime.addShutdownHook(hook);
        runtime.removeShutdownHook(hook);
        write(0);
    }

    private synchronized void halt() {
        write(message.length);
        runtime.halt(ExitCode.FAILED);
    }

    private void write(int bytes) {
        try {
            err.write(message, 0, bytes);
        } catch (IOException closed) {
            // The exit code still tells.
        }
    }
}
