package dev.cliquemill.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print the completion script for bash and zsh.",
        footerHeading = Main.EXAMPLES,
        footer = "  source <(cliquemill completion)")
final class CompletionCommand implements Callable<Integer> {
    private final Environment environment;
    private final CommandLine root;

    CompletionCommand(Environment environment, CommandLine root) {
        this.environment = environment;
        this.root = root;
    }

    @Override
    public Integer call() {
        environment.out().print(AutoComplete.bash(root.getCommandName(), root));
        return ExitCode.DONE;
    }
}
