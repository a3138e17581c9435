package dev.cliquemill.io.fs;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.util.TaskCompletionListener;

/** The task that a reader runs in, if any. Readers ask here, so that they also work with no Spark on the class path. */
final class SparkTask {
    private static final boolean HAS_SPARK = hasSpark();

    private SparkTask() {}

    static boolean isRunning() {
        return HAS_SPARK && WithSpark.isRunning();
    }

    /** Does nothing outside a task. */
    static void atEnd(Runnable action) {
        if (isRunning()) {
            WithSpark.atEnd(action);
        }
    }

    /** Whether this is what a task throws when Spark has killed it. */
    static boolean isKill(Throwable thrown) {
        return HAS_SPARK && WithSpark.isKill(thrown);
    }

    /** What the running task throws when Spark has killed it. */
    static RuntimeException killed(String reason) {
        return WithSpark.killed(reason);
    }

    /** How many tasks this JVM runs at once. */
    static int slots() {
        int processors = Runtime.getRuntime().availableProcessors();
        return HAS_SPARK ? WithSpark.slots(processors) : processors;
    }

    private static boolean hasSpark() {
        try {
            Class.forName("org.apache.spark.TaskContext", false, SparkTask.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    /** A class of its own, since verifying this code already loads Spark's classes. */
    private static final class WithSpark {
        static boolean isRunning() {
            return TaskContext.get() != null;
        }

        static void atEnd(Runnable action) {
            TaskContext.get().addTaskCompletionListener((TaskCompletionListener) ended -> action.run());
        }

        static boolean isKill(Throwable thrown) {
            return thrown instanceof TaskKilledException;
        }

        static RuntimeException killed(String reason) {
            return new TaskKilledException(reason);
        }

        static int slots(int processors) {
            SparkEnv spark = SparkEnv.get();
            if (spark == null) {
                return processors;
            }
            Matcher threads =
                    Pattern.compile("local\\[(\\d+).*").matcher(spark.conf().get("spark.master", ""));
            return threads.matches()
                    ? Integer.parseInt(threads.group(1))
                    : spark.conf().getInt("spark.executor.cores", processors);
        }
    }
}
