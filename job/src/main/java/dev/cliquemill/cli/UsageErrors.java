package dev.cliquemill.cli;

import dev.cliquemill.spark.setting.Typos;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts a command line that cannot be parsed into one line that names the cause and the cure. */
final class UsageErrors {
    private UsageErrors() {}

    static String describe(ParameterException mistake, String[] args) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        String message = Objects.toString(mistake.getMessage())
                .replaceAll("\\s*\\R\\s*", " ")
                .replaceFirst("\\.$", "");
        // A mistyped flag that is required shows up as a missing one.
        if (mistake instanceof MissingParameterException || mistake instanceof UnmatchedArgumentException) {
            message = mistypedCommand(command)
                    .or(() -> mistypedFlag(command, args))
                    .orElse(message);
        }
        return message.endsWith("?") ? message : message + ". See '" + command.qualifiedName() + " --help'.";
    }

    private static Optional<String> mistypedCommand(CommandSpec root) {
        return root.commandLine().getUnmatchedArguments().stream()
                .findFirst()
                .flatMap(typed -> Typos.closest(typed, root.subcommands().keySet())
                        .map(meant -> "there is no command " + typed + ". Did you mean " + meant + "?"));
    }

    /** The flags of a command that is unknown itself cannot be judged. */
    private static Optional<String> mistypedFlag(CommandSpec command, String[] args) {
        return Arrays.stream(args)
                .limit(command.subcommands().isEmpty() ? args.length : 1)
                .filter(word ->
                        Flags.looksLikeOne(word) && !command.optionsMap().containsKey(word.replaceFirst("(?s)=.*", "")))
                .findFirst()
                .map(word -> Flags.unknown(word, command));
    }
}
