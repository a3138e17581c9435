package dev.cliquemill.cli.submit;

import dev.cliquemill.cli.Console;
import dev.cliquemill.cli.ExitCode;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.UsageException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.SparkConf;

/**
 * Submits a job in cluster mode, prints what its driver prints, and exits with the run's code. The code of spark-submit
 * is never taken for the run's: on YARN it is only 0 or 1, and elsewhere it is 0 after a failure too.
 */
public final class Relay {
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(1);

    private final Console console;
    private volatile boolean stopped;

    private Relay(Console console) {
        this.console = console;
    }

    /**
     * The arguments are a local file for the exit code, the master, a count, that many words for spark-submit and its
     * options, and then the job.
     */
    public static void main(String[] args) throws IOException {
        List<String> words = List.of(args).subList(3, args.length);
        int count = Integer.parseInt(args[2]);
        Console console = new Console(new PrintWriter(System.err, true, StandardCharsets.UTF_8), 0);
        int code = ExitCode.FAILED;
        try {
            code = new Relay(console).run(args[1], words.subList(0, count), words.subList(count, words.size()));
        } catch (UsageException e) {
            console.say("cliquemill: " + e.getMessage());
            code = ExitCode.BAD_USAGE;
        } catch (IOException | InterruptedException | RuntimeException e) {
            console.say("cliquemill: the outcome of the run is unknown: " + cause(e));
        }
        Files.writeString(java.nio.file.Path.of(args[0]), Integer.toString(code));
        System.exit(code);
    }

    private int run(String master, List<String> submit, List<String> job) throws IOException, InterruptedException {
        Exchange exchange;
        try {
            exchange = createExchange(master, job);
        } catch (IOException e) {
            console.say("cliquemill: nothing was submitted, since there is no folder where the driver can report ("
                    + cause(e) + "). Set " + ExchangePlaces.VARIABLE + " to one that it shares with this machine.");
            return ExitCode.FAILED;
        }
        atExit(1, () -> remove(exchange));
        Map<String, String> settings = Map.of(
                Exchange.SETTING,
                exchange.path().toString(),
                Credentials.SETTING,
                Credentials.send(System.getenv(), exchange));
        boolean verbose = job.contains("--verbose") || submit.contains("--verbose") || submit.contains("-v");
        SubmitProcess process = new SubmitProcess(submit, settings, job, verbose);
        atExit(2, () -> abandon(process));

        Inbox inbox = new Inbox(exchange, System.out, System.err);
        while (!process.endsWithin(POLL_INTERVAL)) {
            try {
                inbox.print();
            } catch (IOException | RuntimeException e) {
                // The run goes on while the file system is away. The files stay until they are printed.
            }
        }
        if (stopped) {
            return ExitCode.FAILED;
        }
        OptionalInt code = inbox.finish();
        if (code.isEmpty()) {
            process.messages().forEach(console::say);
            console.say(silence(process, inbox, exchange));
        }
        return code.orElse(ExitCode.FAILED);
    }

    private static Exchange createExchange(String master, List<String> job) throws IOException {
        SparkConf conf = new SparkConf();
        Storage storage = new Storage(HadoopSettings.of(conf));
        Path parent = ExchangePlaces.choose(System.getenv(ExchangePlaces.VARIABLE), master, conf, job, storage);
        return Exchange.create(parent, storage.configuration());
    }

    private static String silence(SubmitProcess process, Inbox inbox, Exchange exchange) {
        return "cliquemill: spark-submit ended with code " + process.exitCode() + ", and the driver left no outcome. "
                + (inbox.hasHeardFromDriver()
                        ? "It has died, or spark-submit has lost sight of it. See its log in the cluster."
                        : "It did not start, or cannot write to " + exchange + ". See its log in the cluster, or set "
                                + ExchangePlaces.VARIABLE + " to a folder that it shares with this machine.");
    }

    private void abandon(SubmitProcess process) {
        stopped = true;
        if (process.isRunning()) {
            process.stop();
            console.say("cliquemill: stopped. The application may still be running; end it in the cluster.");
        }
    }

    private void remove(Exchange exchange) {
        try {
            exchange.remove();
        } catch (IOException e) {
            console.say("cliquemill: cannot remove " + exchange + ": " + cause(e));
        }
    }

    /** Runs at any exit, also on a signal, before Hadoop closes its file systems. A higher rank runs earlier. */
    private static void atExit(int rank, Runnable action) {
        ShutdownHookManager.get().addShutdownHook(action, FileSystem.SHUTDOWN_HOOK_PRIORITY + rank);
    }

    private static String cause(Throwable thrown) {
        return ExceptionUtils.getRootCauseMessage(thrown).lines().findFirst().orElse("");
    }
}
