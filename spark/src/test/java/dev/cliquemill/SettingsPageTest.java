package dev.cliquemill;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.Operations;
import dev.cliquemill.spark.setting.Declaration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps docs/settings.md what the declarations say. With {@code -Dcliquemill.writeDocs} it writes the page. */
class SettingsPageTest {
    private static final Path PAGE = Path.of("../docs/settings.md");
    private static final String FIRST_HEADING = "\n## ";

    @Test
    void theReferencePageIsCurrent() throws IOException {
        String page = Files.readString(PAGE);
        String current = page.substring(0, page.indexOf(FIRST_HEADING)) + tables();
        if (System.getProperty("cliquemill.writeDocs") != null) {
            Files.writeString(PAGE, current);
        }

        assertThat(Files.readString(PAGE))
                .as("Run this test with -Dcliquemill.writeDocs")
                .isEqualTo(current);
    }

    /** A table for each set of operations that share some settings. */
    private static String tables() {
        Map<Setting<?, ?>, List<String>> owners = new LinkedHashMap<>();
        for (Operation operation : Operations.all()) {
            operation
                    .settings()
                    .forEach(setting -> owners.computeIfAbsent(setting, any -> new ArrayList<>())
                            .add(operation.manual().name()));
        }
        Map<List<String>, String> rows = new LinkedHashMap<>();
        owners.forEach((setting, names) -> rows.merge(names, row(Declaration.of(setting)), String::concat));
        return rows.entrySet().stream()
                .sorted(Comparator.comparing(table -> table.getKey().size()))
                .map(table -> FIRST_HEADING + String.join(", ", table.getKey())
                        + "\n\n| setting | value | meaning | must match for `reuse` |\n|---|---|---|---|\n"
                        + table.getValue())
                .collect(Collectors.joining());
    }

    private static String row(Declaration<?> setting) {
        String value = switch (setting.type().arity()) {
            case SWITCH -> "on or off";
            case ONE -> setting.type().label();
            case COMMAS -> setting.type().label() + ",...";
            case REPEATED, WORDS -> setting.type().label() + " ...";
        };
        return "| "
                + String.join(
                        " | ",
                        setting.toString(),
                        value,
                        setting.help(),
                        setting.effect() == Declaration.Effect.CHANGES_ANSWERS ? "yes" : "")
                + " |\n";
    }
}
