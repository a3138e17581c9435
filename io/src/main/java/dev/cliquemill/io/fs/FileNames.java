package dev.cliquemill.io.fs;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a name says about a file or folder that was found, rather than named by the user. */
public final class FileNames {
    /** What Spark, Hadoop and cliquemill leave beside their data. */
    private static final Pattern BOOKKEEPING = Pattern.compile(
            "_SUCCESS|_(manifest|index)\\.json|_(common_)?metadata|_(started|committed)_.*|\\..*\\.crc|.*_\\$folder\\$");

    private static final Pattern NOT_DATA =
            Pattern.compile("(?i)\\..*|~\\$.*|.*~|(readme|license|licence|copying|changelog)(\\..*)?"
                    + "|(md5|sha\\d*|check)sums?(\\.txt)?|thumbs\\.db|desktop\\.ini|.*\\.(md|rst|md5|sha\\d*|cksum)");

    /** The names that Hadoop, Flume, gsutil, rclone, WinSCP and browsers give a file until it is whole. */
    private static final Pattern UNFINISHED = Pattern.compile(
            "(?i).*\\.(_copying_|tmp|temp|gstmp|part|partial|filepart|crdownload|download|inprogress|incomplete)");

    private FileNames() {}

    static boolean isBookkeeping(String name) {
        return BOOKKEEPING.matcher(name).matches();
    }

    /** Whether a file of an archive is not data, by its own name or that of a folder around it. */
    public static boolean isNotData(String path) {
        String[] steps = path.split("/", -1);
        return IntStream.range(0, steps.length)
                .anyMatch(i -> !steps[i].equals(".")
                        && (isBookkeeping(steps[i]) || reasonToSkip(steps[i], i < steps.length - 1) != null));
    }

    /** Why the entry is not read, or null if it is. */
    static @Nullable String reasonToSkip(String name, boolean isFolder) {
        boolean hidden = (name.startsWith(".") || name.startsWith("_")) && !name.contains("=");
        if (isFolder ? hidden : NOT_DATA.matcher(name).matches()) {
            return "its name says that it is not data.";
        }
        return !isFolder && UNFINISHED.matcher(name).matches() ? "its name says that it is still being written." : null;
    }
}
