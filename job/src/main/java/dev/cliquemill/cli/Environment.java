package dev.cliquemill.cli;

import dev.cliquemill.cli.submit.Credentials;
import dev.cliquemill.cli.submit.HadoopSettings;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.Messages;
import dev.cliquemill.spark.engine.Session;
import java.io.PrintWriter;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** What a command runs in. Spark starts only when it is first needed, so a mistake is reported without the wait. */
final class Environment implements Host, AutoCloseable {
    /** Defaults, which a site's or a user's settings override. */
    private static final Map<String, String> DEFAULTS = Map.of(
            "spark.serializer", "org.apache.spark.serializer.KryoSerializer",
            "spark.kryoserializer.buffer.max", "2047m",
            "spark.ui.showConsoleProgress", "false");

    /**
     * Heartbeats carry the progress, so they come ten times as often as Spark's. An executor gives up after a number of
     * unanswered ones, so that number is ten times Spark's too. Whoever sets one of the two gets Spark's own default for
     * the other.
     */
    private static final Map<String, String> HEARTBEATS =
            Map.of("spark.executor.heartbeatInterval", "1s", "spark.executor.heartbeat.maxFailures", "600");

    private final PrintWriter out;
    private final Console console;
    private final boolean verbose;
    private @Nullable Session session;
    private @Nullable Storage storage;
    private @Nullable Credentials credentials;
    private boolean ownsSpark;

    Environment(PrintWriter out, Console console, boolean verbose) {
        this.out = out;
        this.console = console;
        this.verbose = verbose;
    }

    /** Runs commands in a Spark session that somebody else has started and will stop. */
    Environment(PrintWriter out, Console console, SparkContext spark) {
        this(out, console, false);
        this.session = session(spark);
        this.storage = session.storage();
    }

    /** Adds the settings that the job needs. */
    static SparkConf configure(SparkConf conf) {
        DEFAULTS.forEach(conf::setIfMissing);
        if (HEARTBEATS.keySet().stream().noneMatch(conf::contains)) {
            HEARTBEATS.forEach(conf::set);
        }
        if (conf.get("spark.master", "").matches("local(\\[.*])?")) {
            // The executor is the driver's own JVM. If a task's OutOfMemoryError ended it, nobody could say why.
            conf.setIfMissing("spark.executor.killOnFatalError.depth", "0");
        }
        return conf;
    }

    PrintWriter out() {
        return out;
    }

    Console console() {
        return console;
    }

    @Override
    public Messages messages() {
        return console;
    }

    @Override
    public Storage storage() {
        if (storage == null) {
            storage = new Storage(HadoopSettings.of(new SparkConf()));
        }
        return storage;
    }

    /** A variable that holds a credential: this process's own, or else that of the script that submitted it. */
    @Override
    public @Nullable String secret(String name) {
        String own = System.getenv(name);
        return own != null || credentials == null ? own : credentials.read(name);
    }

    void useCredentials(Credentials submitted) {
        credentials = submitted;
    }

    @Override
    public Session session() {
        if (session == null) {
            SparkConf conf = configure(new SparkConf());
            if (conf.get("spark.app.name", Main.class.getName()).equals(Main.class.getName())) {
                conf.setAppName("cliquemill");
            }
            session = session(SparkContext.getOrCreate(conf));
            ownsSpark = true;
            if (verbose) {
                session.spark().setLogLevel("INFO");
            }
        }
        return session;
    }

    private Session session(SparkContext spark) {
        return new Session(
                JavaSparkContext.fromSparkContext(spark),
                () -> SparkSession.builder().config(spark.getConf()).getOrCreate(),
                new Storage(spark.hadoopConfiguration()),
                console);
    }

    @Override
    public void close() {
        if (session != null && ownsSpark) {
            session.spark().stop();
        }
    }
}
