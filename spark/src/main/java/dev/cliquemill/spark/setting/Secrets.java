package dev.cliquemill.spark.setting;

import java.util.regex.Pattern;

/** Keeps credentials that are part of a URL out of messages and manifests. */
public final class Secrets {
    private static final Pattern USER_INFO = Pattern.compile("(://[^/:@\\s]*:|jdbc:oracle:\\w+:[^/@\\s]*/)[^@\\s]*@");
    private static final Pattern PARAMETER =
            Pattern.compile("(?i)([?&;:(,][\\w.]*(?:password|pwd|secret|token|key)\\w*=)(\\{[^}]*}|[^&;\\s]*)");

    private Secrets() {}

    public static String hide(String text) {
        return PARAMETER.matcher(USER_INFO.matcher(text).replaceAll("$1***@")).replaceAll("$1***");
    }
}
