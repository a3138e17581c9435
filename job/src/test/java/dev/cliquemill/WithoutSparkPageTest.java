package dev.cliquemill;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs the examples of docs/without-spark.md, and compares each value with the comment behind it. */
class WithoutSparkPageTest {
    private static final Path PAGE = Path.of("../docs/without-spark.md");
    private static final Pattern SHOWN = Pattern.compile("(?m)^(.*); +// (.*)$");
    private static final String PROGRAM = """
            import dev.cliquemill.chem.*;
            import dev.cliquemill.graph.*;
            import dev.cliquemill.io.*;
            import dev.cliquemill.search.*;
            import java.nio.file.Path;
            import java.time.Duration;
            import java.util.List;

            public class Example {
                public static void run(List<Object> shown) throws Exception {
                    CODE
                }
            }
            """;

    static Stream<String> examples() throws IOException {
        return Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(PAGE))
                .results()
                .map(block -> block.group(1));
    }

    @ParameterizedTest(name = "example {index}")
    @MethodSource("examples")
    void anExampleGivesTheValuesThatItShows(String example, @TempDir Path folder) throws Exception {
        String code = SHOWN.matcher(example).replaceAll("shown.add($1);").replace("\"examples/", "\"../examples/");
        Path source = Files.writeString(folder.resolve("Example.java"), PROGRAM.replace("CODE", code));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, null, errors, "-proc:none", source.toString());
        assertThat(exit).as(errors.toString(StandardCharsets.UTF_8)).isZero();

        List<Object> shown = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Example").getMethod("run", List.class).invoke(null, shown);
        }
        assertThat(shown.stream().map(WithoutSparkPageTest::text))
                .isNotEmpty()
                .isEqualTo(SHOWN.matcher(example)
                        .results()
                        .map(line -> line.group(2))
                        .toList());
    }

    @Test
    void theCoordinatesAreThoseOfThisBuild() throws IOException {
        String version = Files.readAllLines(Path.of("../pom.xml")).stream()
                .filter(line -> line.contains("<version>"))
                .findFirst()
                .orElseThrow();
        assertThat(Files.readString(PAGE)).contains(version.strip());
    }

    private static String text(Object value) {
        if (value instanceof int[] ints) {
            return Arrays.toString(ints);
        }
        if (value instanceof long[] longs) {
            return Arrays.toString(longs);
        }
        return value instanceof Double number ? String.format(Locale.ROOT, "%.3f", number) : value.toString();
    }
}
