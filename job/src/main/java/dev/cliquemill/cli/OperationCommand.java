package dev.cliquemill.cli;

import dev.cliquemill.RunSettings;
import dev.cliquemill.Setting;
import dev.cliquemill.Status;
import dev.cliquemill.cli.show.Printer;
import dev.cliquemill.cli.show.TextTable;
import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.spark.operation.Completion;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.SearchOperation;
import dev.cliquemill.spark.setting.Declaration;
import dev.cliquemill.spark.setting.ValueType;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;

/** An operation as a command: its settings as flags, and a few flags that only a terminal has use for. */
final class OperationCommand implements Callable<Integer> {
    private static final Setting<Object, String> CONFIG = Declaration.of(
                    ConfigFile.FLAG.substring(2),
                    ValueType.text("FILE"),
                    "Further options, as lines of 'flag = value'.")
            .notRecorded();
    private static final Setting<Object, List<Status>> FAIL_ON = Declaration.of(
                    "fail-on",
                    ValueType.constant("STATUS", Status.class).withCommas(),
                    "Exit with 3 if any item has such a status.")
            .byDefault(List.of())
            .notRecorded();
    private static final Setting<Object, Boolean> SHOW =
            Declaration.ofSwitch("show", "Print the first results when done.").notRecorded();

    private final Operation operation;
    private final Environment environment;
    private final Values defaults;
    private final Values terminalDefaults;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    private final Map<Declaration<?>, ArgSpec> arguments = new HashMap<>();

    private OperationCommand(Operation operation, Environment environment) {
        this.operation = operation;
        this.environment = environment;
        this.defaults = operation.defaults();
        List<Setting<?, ?>> own =
                new ArrayList<>(operation instanceof SearchOperation ? List.of(FAIL_ON, SHOW) : List.of());
        own.add(CONFIG);
        this.terminalDefaults = Values.of(defaults.owner(), own);
    }

    static CommandSpec of(Operation operation, Environment environment) {
        return new OperationCommand(operation, environment).describe();
    }

    @Override
    public Integer call() throws IOException {
        Values values = given(defaults);
        Values terminal = given(terminalDefaults);
        Completion completion = operation.write(values, environment);
        environment.console().say(completion.text());
        if (terminal.has(SHOW) && terminal.get(SHOW)) {
            Storage storage = environment.storage();
            new Printer(ResultsFolder.open(values.get(RunSettings.OUTPUT), storage), storage)
                    .print(
                            Printer.Format.TABLE,
                            Printer.RowChoice.FIRST,
                            environment.out(),
                            environment.console()::say);
        }
        boolean failing = terminal.get(FAIL_ON).stream().anyMatch(status -> completion.count(status) > 0);
        if (!failing) {
            completion.checked();
        }
        SearchOperation.Overview overview =
                operation instanceof SearchOperation search ? search.overview(values, environment.storage()) : null;
        if (overview != null) {
            TextTable table = new TextTable(overview.headers());
            overview.rows().forEach(table::add);
            table.print(environment.out());
        }
        return failing ? ExitCode.FAIL_ON : ExitCode.DONE;
    }

    private CommandSpec describe() {
        Operation.Manual manual = operation.manual();
        spec.name(manual.name())
                .usageMessage()
                .description(manual.description())
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(Main.HELP_WIDTH)
                .footerHeading(Main.EXAMPLES)
                .footer(manual.examples().stream()
                        .map(example -> "  cliquemill " + manual.name() + " " + example)
                        .toArray(String[]::new));
        Stream.concat(defaults.declared().stream(), terminalDefaults.declared().stream())
                .forEach(setting -> {
                    arguments.put(setting, argument(setting));
                    spec.add(arguments.get(setting));
                });
        return spec;
    }

    /** Picocli only splits the command line into words. The settings read them. */
    private static ArgSpec argument(Declaration<?> setting) {
        ValueType<?> type = setting.type();
        String help = Flags.SPELLING.of(setting.help()).replace("%", "%%");
        if (setting.use() == Declaration.Use.POSITIONAL) {
            return PositionalParamSpec.builder()
                    .index("0")
                    .arity("1")
                    .required(true)
                    .type(String.class)
                    .paramLabel(type.label())
                    .description(help)
                    .build();
        }
        OptionSpec.Builder flag = OptionSpec.builder("--" + setting.name())
                .required(setting.use() == Declaration.Use.REQUIRED)
                .paramLabel(type.label())
                .description(help)
                .completionCandidates(type.choices().isEmpty() ? null : type.choices());
        return (switch (type.arity()) {
                    case SWITCH -> flag.type(boolean.class);
                    case ONE -> flag.type(String.class);
                    case COMMAS -> flag.type(String[].class).splitRegex(",");
                    case REPEATED -> flag.type(String[].class);
                    case WORDS -> flag.type(String[].class).arity("1..*");
                })
                .build();
    }

    private Values given(Values unset) throws IOException {
        Values values = unset;
        for (Declaration<?> setting : unset.declared()) {
            ArgSpec argument = Objects.requireNonNull(arguments.get(setting));
            if (spec.commandLine().getParseResult().matchedArgs().contains(argument)) {
                if (setting.type().arity() == ValueType.Arity.WORDS) {
                    refuseFlags(argument.stringValues());
                }
                values = values.with(setting.name(), argument.getValue());
            }
        }
        return values;
    }

    /** A flag that takes several paths also swallows a misspelled flag behind them. */
    private void refuseFlags(List<String> paths) throws IOException {
        for (String word : paths) {
            if (Flags.looksLikeOne(word) && !exists(word)) {
                throw new ParameterException(spec.commandLine(), Flags.unknown(word, spec));
            }
        }
    }

    private boolean exists(String typed) throws IOException {
        Path path = environment.storage().resolve(typed);
        return environment.storage().fileSystem(path).exists(path);
    }
}
