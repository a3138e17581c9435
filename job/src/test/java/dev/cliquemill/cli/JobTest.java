package dev.cliquemill.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.holdenkarau.spark.testing.JavaDatasetSuiteBase;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.unsafe.types.UTF8String;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this JVM, on a local Spark with the job's own settings. */
abstract class JobTest extends JavaDatasetSuiteBase {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final Path EXAMPLES = ROOT.resolve("examples");
    static final String TRIANGLE = "p edge 4 4\ne 1 2\ne 2 3\ne 1 3\ne 3 4\n";

    private static final long serialVersionUID = 1;

    @TempDir
    transient Path folder;

    /** The reference data, or a visible skip. */
    static Path data(String path) {
        String data = System.getenv("CLIQUEMILL_DATA");
        assumeTrue(data != null, "CLIQUEMILL_DATA is not set");
        return ROOT.resolve(data).resolve(path);
    }

    static JsonNode manifest(Path results) throws IOException {
        return new ObjectMapper().readTree(results.resolve("_manifest.json").toFile());
    }

    @Override
    public SparkConf conf() {
        return Environment.configure(super.conf().setMaster("local[2]"))
                // A record that crosses without the codec fails. These are what Spark SQL sends for the tests' own
                // queries.
                .set("spark.kryo.registrationRequired", "true")
                .registerKryoClasses(new Class<?>[] {
                    ArrayType.class,
                    InternalRow[].class,
                    UnsafeRow.class,
                    GenericInternalRow.class,
                    UTF8String.class,
                    Object[].class,
                    DataTypes.StringType.getClass(),
                    DataTypes.LongType.getClass(),
                    DataTypes.IntegerType.getClass(),
                    DataTypes.DoubleType.getClass()
                })
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.sql.shuffle.partitions", "2");
    }

    @Override
    public boolean enableHiveSupport() {
        return false;
    }

    @BeforeEach
    void startSpark() {
        runBefore();
    }

    @AfterAll
    static void stopSpark() {
        runAfterClass();
    }

    Run run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Environment environment = new Environment(new PrintWriter(out), new Console(new PrintWriter(err), 0), sc());
        int code =
                Main.run(environment, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Run(code, out.toString(), err.toString());
    }

    /** Runs a command that must succeed, and returns its output folder. */
    Path into(String name, String command, Object... options) {
        Path output = folder.resolve(name);
        run(Stream.concat(Stream.of(command, "--output", output), Arrays.stream(options))
                        .toArray())
                .succeeds();
        return output;
    }

    Path out() {
        return folder.resolve("out");
    }

    Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
