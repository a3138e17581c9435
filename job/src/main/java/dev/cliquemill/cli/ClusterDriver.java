package dev.cliquemill.cli;

import dev.cliquemill.cli.submit.Credentials;
import dev.cliquemill.cli.submit.Exchange;
import dev.cliquemill.cli.submit.Outbox;
import dev.cliquemill.cli.submit.YarnApplication;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.apache.spark.SparkConf;

/** A run in cluster mode, where neither the driver's streams nor its exit code reach the user by themselves. */
final class ClusterDriver {
    private ClusterDriver() {}

    static boolean isThisProcess() {
        // In its pod, a Kubernetes driver is submitted once more, in client mode.
        return "cluster".equals(System.getProperty("spark.submit.deployMode"))
                || Boolean.getBoolean("spark.kubernetes.submitInDriver");
    }

    /** Runs a command line and returns the code to exit with. On YARN a failure is thrown instead. */
    static int run(String[] args) {
        SparkConf conf = new SparkConf();
        PrintWriter log = Main.writer(FileDescriptor.err);
        Console console = new Console(log, 0);
        int code;
        boolean relayed = false;
        try {
            Exchange exchange = Exchange.join(conf);
            if (exchange == null) {
                code = execute(environment(Main.writer(FileDescriptor.out), console, args), args);
            } else {
                try (Outbox outbox = new Outbox(exchange)) {
                    console = new Console(outbox.err(log), 0);
                    Environment environment = environment(outbox.out(), console, args);
                    environment.useCredentials(Credentials.received(exchange, conf));
                    code = execute(environment, args);
                    relayed = outbox.finish(code);
                }
            }
        } catch (IOException e) {
            console.say("cliquemill: " + Failures.describe(e));
            code = ExitCode.FAILED;
        }

        // The cluster knows only success and failure, so code 3 is a success only if the script has learned of it. A
        // supervised driver that fails is restarted without end, which cannot cure a refusal.
        boolean settled = code == ExitCode.FAIL_ON
                || (code == ExitCode.BAD_USAGE && conf.getBoolean("spark.driver.supervise", false));
        if (code == ExitCode.DONE || (relayed && settled)) {
            return ExitCode.DONE;
        }
        if (conf.get("spark.master", "").equals("yarn")) {
            if (code != ExitCode.FAILED) {
                YarnApplication.makeThisTheLastAttempt(new Console(log, 0)::say);
            }
            throw new YarnApplication.Failure("cliquemill ended with exit code " + code + ". " + console.lastMessage());
        }
        return code;
    }

    private static Environment environment(PrintWriter out, Console console, String[] args) {
        return new Environment(out, console, List.of(args).contains("--verbose"));
    }

    /** Starts Spark before all else, since YARN fails and retries a driver that has no SparkContext after 100 s. */
    private static int execute(Environment environment, String[] args) {
        try (environment) {

            String id = environment.session().spark().sc().applicationId();
            environment.console().say("Running as " + id + ".");
            return Main.run(environment, args);
        } catch (Exception | LinkageError e) {
            // Spark throws checked exceptions without declaring them.
            environment.console().say("cliquemill: " + Failures.describe(e));
            return ExitCode.FAILED;
        }
    }
}
