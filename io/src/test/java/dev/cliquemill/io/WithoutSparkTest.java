package dev.cliquemill.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.clearspring.analytics.stream.cardinality.HyperLogLogPlus;
import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.fs.Saved;
import dev.cliquemill.io.graph.GraphTexts;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Runs {@link GraphReader} on the class path that Maven gives a user of this module. Some of the classes that it reaches
 * also have methods for Spark, which is harmless only as long as verifying and initializing them loads none of its types.
 */
class WithoutSparkTest {
    private static URLClassLoader loader;
    private static Function<byte[], String> withoutSpark;

    /** All that the API says about a file, or its complaint. */
    public static final class Describer implements Function<byte[], String> {
        @Override
        public String apply(byte[] content) {
            StringBuilder text = new StringBuilder();
            try {
                for (NamedGraph one : GraphReader.defaults().readAll(new ByteArrayInputStream(content), "in")) {
                    text.append(one.id())
                            .append(one.labels())
                            .append(Arrays.toString(one.weightedGraph().toBytes()));
                }
                return text.toString();
            } catch (IOException e) {
                return "refused " + e.getMessage();
            }
        }
    }

    @BeforeAll
    @SuppressWarnings("unchecked")
    static void load() throws Exception {
        // Those without a scope, and what jackson-databind brings.
        List<String> libraries = new ArrayList<>(List.of("jackson-annotations"));
        Pattern.compile("(?s)<dependency>.*?<artifactId>(.*?)<.*?</dependency>")
                .matcher(Files.readString(Path.of("pom.xml"))
                        .replaceAll("(?s)<dependencyManagement>.*</dependencyManagement>", ""))
                .results()
                .filter(dependency -> !dependency.group().contains("<scope>"))
                .forEach(dependency -> libraries.add(dependency.group(1)));
        List<URL> path = new ArrayList<>();
        for (Class<?> own : List.of(Graph.class, GraphReader.class, Describer.class)) {
            path.add(own.getProtectionDomain().getCodeSource().getLocation());
        }
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path jar = Path.of(entry);
            if (libraries.contains(String.valueOf(jar.getFileName()).replaceFirst("-\\d.*", ""))) {
                path.add(jar.toUri().toURL());
            }
        }
        loader = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        withoutSpark = (Function<byte[], String>)
                loader.loadClass(Describer.class.getName()).getConstructor().newInstance();
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    @Test
    void theClassPathHasNoSparkScalaHadoopOrParquet() {
        for (String name : List.of(
                "org.apache.spark.TaskContext",
                "org.apache.spark.sql.Row",
                "scala.Tuple2",
                "org.apache.hadoop.fs.Path",
                "org.apache.parquet.schema.Type")) {
            assertThatThrownBy(() -> loader.loadClass(name)).isInstanceOf(ClassNotFoundException.class);
        }
    }

    @Test
    void everyFormIsReadHoweverItIsSaved() {
        List<byte[]> files = new ArrayList<>();
        for (String text : GraphTexts.all()) {
            for (Saved saved : List.of(Saved.PLAIN, Saved.UTF_16_BIG, Saved.GZIP, Saved.BZIP2, Saved.ZSTD)) {
                files.add(saved.bytes(text));
            }
        }
        files.add("11\np edge 3 2\n\0\u0080@".getBytes(ISO_8859_1));
        files.add(("{'graph_id':7,'vertex_count':2,'src':[0],'dst':[1],'labels':['x',2.5],'weights':[4,5],"
                        + "'vertex_numbers':[3,8],'note':{'a':[true]},'big':99999999999999999999}")
                .replace('\'', '"')
                .getBytes(UTF_8));
        for (byte[] file : files) {
            assertThat(withoutSpark.apply(file)).doesNotStartWith("refused").isEqualTo(new Describer().apply(file));
        }
    }

    @Test
    void damageGivesTheSameAnswerAsWithSpark() {
        for (String text : GraphTexts.all()) {
            byte[] whole = text.getBytes(UTF_8);
            for (int at = 0; at < whole.length; at += 5) {
                byte[] changed = whole.clone();
                changed[at] = '!';
                for (byte[] file : List.of(changed, Arrays.copyOf(whole, at))) {
                    assertThat(withoutSpark.apply(file)).isEqualTo(new Describer().apply(file));
                }
            }
        }
        assertThat(withoutSpark.apply("PAR1".getBytes(UTF_8))).contains("spark.read().parquet");
    }

    /** The readers reach this library only when an edge list has outgrown the heap. */
    @Test
    void namesCanBeCountedWithoutTheLibrarysOwnDependencies() throws Exception {
        Class<?> type = loader.loadClass(HyperLogLogPlus.class.getName());
        Object counter = type.getConstructor(int.class).newInstance(16);
        type.getMethod("offer", Object.class).invoke(counter, "name");
        assertThat(type.getMethod("cardinality").invoke(counter)).isEqualTo(1L);
    }
}
