package dev.cliquemill.cli;

import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.TextLines;
import dev.cliquemill.io.fs.UsageException;
import java.io.BufferedInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.Path;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** {@code --config FILE}: lines of {@code flag = value}. A key may repeat, and the command line wins. */
final class ConfigFile {
    static final String FLAG = "--config";

    private ConfigFile() {}

    /** The arguments with those of the file added. */
    static String[] expand(CommandLine root, String[] args, Environment environment) throws IOException {
        Optional<CommandLine> command = Arrays.stream(args)
                .filter(root.getSubcommands()::containsKey)
                .findFirst()
                .map(root.getSubcommands()::get)
                .filter(found -> found.getCommandSpec().findOption(FLAG) != null);
        List<String> given = List.of(args);
        Optional<String> file = value(given);
        if (command.isEmpty() || file.isEmpty()) {
            return args;
        }
        List<String> all = new ArrayList<>(given);
        Storage storage = environment.storage();
        Path path = environment.driverFile(file.get());
        // It is read just once, so unlike an input it may be a pipe.
        try (InputStream in = new BufferedInputStream(storage.fileSystem(path).open(path))) {
            TextLines lines = new TextLines(in, InputLimits.DEFAULTS);
            while (lines.next()) {
                String line = lines.text().strip();
                if (!line.isEmpty() && !line.startsWith("#")) {
                    add(line, lines, command.get(), given, all);
                }
            }
        } catch (FileNotFoundException e) {
            throw new UsageException(file.get() + ": cannot be opened (" + e.getMessage() + ")", e);
        } catch (IOException e) {
            throw new UsageException(RecordError.of(file.get(), e).message(), e);
        }
        return all.toArray(String[]::new);
    }

    private static void add(String line, TextLines lines, CommandLine command, List<String> given, List<String> all)
            throws IOException {
        String[] parts = line.split("\\s*[=:]\\s*|\\s+", 2);
        String flag = "--" + parts[0].replaceFirst("^--", "");
        OptionSpec option = command.getCommandSpec().findOption(flag);
        if (option == null || flag.equals(FLAG)) {
            String cure = flag.startsWith("--spark.")
                    ? "Spark's settings go before '--', in --conf or --properties-file."
                    : Flags.closest(flag, command.getCommandSpec())
                            .map(name -> "Did you mean " + name.substring(2) + "?")
                            .orElse("Keys are the flags of '" + command.getCommandName() + " --help'.");
            throw lines.invalid("unknown key " + RecordError.quote(parts[0]) + ". " + cure);
        }
        if (given.stream().noneMatch(arg -> arg.equals(flag) || arg.startsWith(flag + "="))) {
            all.add(parts.length == 1 ? flag : flag + "=" + parts[1].replaceFirst("^\"(.*)\"$", "$1"));
        }
    }

    private static Optional<String> value(List<String> args) {
        int at = args.indexOf(FLAG);
        return at >= 0 && at + 1 < args.size()
                ? Optional.of(args.get(at + 1))
                : args.stream()
                        .filter(arg -> arg.startsWith(FLAG + "="))
                        .map(arg -> arg.substring(FLAG.length() + 1))
                        .findFirst();
    }
}
