package dev.cliquemill.spark.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliquemill.Align;
import dev.cliquemill.Generate;
import dev.cliquemill.Input;
import dev.cliquemill.Screen;
import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.Operations;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    private final Values screen = Operations.named("screen").defaults();

    @ParameterizedTest
    @CsvSource({"500ms, PT0.5S", "1.5m, PT90S", "2h, PT2H", "7, PT7S"})
    void durationsReadAsPeopleWriteThem(String text, Duration meant) {
        assertThat(screen.with("time-limit", text).get(Screen.TIME_LIMIT)).isEqualTo(meant);
    }

    @Test
    void aValueIsTakenWithItsTypeOrAsText() {
        Values align = Operations.named("align").defaults();
        Values generate = Operations.named("generate").defaults();

        for (Object chains : List.of("A,B", List.of("A", "B"), new char[] {'A', 'B'})) {
            assertThat(align.with("chains", chains).get(Align.CHAINS)).containsExactly("A", "B");
        }
        for (Object sizes : List.of("100..300:200", "100,300", List.of(100, 300.0))) {
            assertThat(generate.with("vertices", sizes).get(Generate.VERTICES)).containsExactly(100, 300);
        }
        assertThat(align.with("features", FeatureKind.SITE).recorded())
                .isEqualTo(align.with("FEATURES", "site").recorded());
        assertThat(screen.with("library", Path.of("a,b")).get(Screen.LIBRARY).places())
                .containsExactly("a,b");
        assertThat(screen.with(Screen.TIME_LIMIT, Duration.ofDays(1_000_000))
                        .get(Screen.TIME_LIMIT)
                        .toNanos())
                .isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void aWrongValueIsRefusedWithItsSetting() {
        Map<String, Object> wrong = Map.of(
                "top",
                1.5,
                "threshold",
                Double.NaN,
                "connected",
                "yes",
                "keep",
                "biggest",
                "id-column",
                List.of("id"),
                "time-limit",
                Duration.ZERO,
                "max-atoms",
                0,
                "library",
                "[\"a");

        wrong.forEach((name, value) -> assertThatThrownBy(() -> screen.with(name, value))
                .isInstanceOf(UsageException.class)
                .hasMessageStartingWith("`" + name + "`"));
    }

    @Test
    void aKeyThatAnOldManifestLacksMeansItsDefault() {
        Map<String, String> old = new TreeMap<>(screen.recorded());
        assertThat(old.remove("min-fragment")).isEqualTo("1");

        assertThat(screen.decisive(old))
                .isEqualTo(screen.decisive(screen.with("max-atoms", 9).recorded()));
        assertThat(screen.decisive(old))
                .isNotEqualTo(screen.decisive(screen.with("min-fragment", 2).recorded()));
    }

    @Test
    void noSecretIsShown() {
        Values values = screen.with(Screen.LIBRARY, Input.of("jdbc:postgresql://db/x?password=hunter2"));

        assertThat(values.toString()).contains("jdbc:postgresql").doesNotContain("hunter2");
    }

    @Test
    void anOperationHasJustTheSettingsOfItsClass() throws ReflectiveOperationException {
        for (Operation operation : Operations.all()) {
            List<Object> constants = new ArrayList<>();
            for (Field field : Class.forName("dev.cliquemill."
                            + StringUtils.capitalize(operation.manual().name()))
                    .getFields()) {
                constants.add(field.get(null));
            }
            assertThat(constants).containsExactlyInAnyOrderElementsOf(operation.settings());
        }
    }
}
