package dev.cliquemill.cli;

import dev.cliquemill.spark.engine.Messages;
import dev.cliquemill.spark.setting.Typos;
import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;

/** Settings as the command line spells them. */
final class Flags {
    /** A backtick behind a dot or a colon belongs to the name of a catalog table. */
    private static final Pattern SETTING = Pattern.compile("(?<![\\w.:'/])`([a-z][a-z-]*)`");

    /** Word processors turn two hyphens into a dash. */
    private static final Pattern FLAG = Pattern.compile("(?s)[-\u2013\u2014]{1,2}([A-Za-z][\\w-]*)(=.*)?");

    static final Messages.Spelling SPELLING =
            message -> SETTING.matcher(message).replaceAll("--$1");

    private Flags() {}

    static boolean looksLikeOne(String word) {
        return FLAG.matcher(word).matches();
    }

    /** Says that the command has no such flag, and which one was probably meant. */
    static String unknown(String word, CommandSpec command) {
        String typed = word.replaceFirst("(?s)=.*", "");
        return "there is no flag " + typed
                + closest(typed, command)
                        .map(flag -> ". Did you mean " + flag + "?")
                        .orElse("");
    }

    static Optional<String> closest(String typed, CommandSpec command) {
        return Typos.closest(typed, command.optionsMap().keySet());
    }
}
