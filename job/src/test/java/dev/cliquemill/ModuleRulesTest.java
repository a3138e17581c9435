package dev.cliquemill;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md, as far as the compiler does not already keep them. */
class ModuleRulesTest {
    private static final Path ROOT = Path.of("..");
    private static final List<String> MODULES = List.of("solver-core", "correspondence", "io", "job", "benchmarks");

    @Test
    void theSolverNeedsOnlyTheJdk() throws IOException {
        assertThat(imports("solver-core")).isNotEmpty().allMatch(name -> name.matches("(java|dev\\.cliquemill)\\..*"));
        assertThat(Files.readString(ROOT.resolve("solver-core/pom.xml"))).doesNotContain("<dependency>");
    }

    @Test
    void chemistryKnowsNothingOfSparkOrHadoop() throws IOException {
        assertThat(imports("correspondence"))
                .isNotEmpty()
                .noneMatch(name -> name.matches("(org\\.apache\\.(spark|hadoop)|scala)\\..*"));
    }

    @Test
    void aModuleUsesOnlyThoseBeforeIt() throws IOException {
        Set<String> allowed = new TreeSet<>();
        for (String module : MODULES) {
            allowed.addAll(matches(module, "^package ([\\w.]+);"));
            assertThat(matches(module, "^import (?:static )?(dev\\.cliquemill[a-z.]*)\\.[A-Z]"))
                    .as(module)
                    .isSubsetOf(allowed);
        }
    }

    @Test
    void packagesAreTopicsAndSayWhich() throws IOException {
        for (String module : MODULES.subList(0, 4)) {
            for (String name : matches(module, "^package ([\\w.]+);")) {
                assertThat(name).doesNotContainPattern("\\.(utils?|common|impl|manager)\\b");
                assertThat(ROOT.resolve(module + "/src/main/java/" + name.replace('.', '/') + "/package-info.java"))
                        .exists();
            }
        }
    }

    @Test
    void aPackagesNameTellsItsModule() throws IOException {
        Map<String, String> prefixes =
                Map.of("correspondence", "\\.chem\\b.*", "io", "\\.io\\b.*", "job", "(\\.(spark|cli).*)?");
        for (String module : prefixes.keySet()) {
            assertThat(matches(module, "^package ([\\w.]+);"))
                    .isNotEmpty()
                    .allMatch(name -> name.matches("dev\\.cliquemill" + prefixes.get(module)));
        }
    }

    @Test
    void noTwoTypesHaveOneName() throws IOException {
        List<String> names = new ArrayList<>();
        for (String module : MODULES) {
            names.addAll(allMatches(module, "^ *(?:[a-z-]+ )*(?:class|record|interface|enum) ([A-Z]\\w*)"));
        }
        assertThat(names).contains("MaxClique", "Place").doesNotHaveDuplicates();
    }

    private static Set<String> imports(String module) throws IOException {
        return matches(module, "^import (?:static )?([\\w.]+);");
    }

    private static Set<String> matches(String module, String line) throws IOException {
        return new TreeSet<>(allMatches(module, line));
    }

    private static List<String> allMatches(String module, String line) throws IOException {
        Pattern pattern = Pattern.compile(line, Pattern.MULTILINE);
        List<String> found = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(ROOT.resolve(module + "/src/main/java"))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                pattern.matcher(Files.readString(file)).results().forEach(match -> found.add(match.group(1)));
            }
        }
        return found;
    }
}
