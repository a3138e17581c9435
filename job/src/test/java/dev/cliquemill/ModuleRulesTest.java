package dev.cliquemill;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.HasModifiers.Predicates.modifier;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.cliquemill.cli.submit.HadoopSettings;
import dev.cliquemill.spark.operation.Operations;
import dev.cliquemill.spark.sql.Functions;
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
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md, as far as the compiler does not already keep them. */
class ModuleRulesTest {
    private static final Path ROOT = Path.of("..");
    private static final List<String> MODULES =
            List.of("solver-core", "correspondence", "io", "spark", "job", "benchmarks");
    private static final String[] SOLVER = {
        "dev.cliquemill.graph", "dev.cliquemill.search", "dev.cliquemill.generate", "dev.cliquemill.classic"
    };
    private static final String[] API =
            ArrayUtils.addAll(SOLVER, "dev.cliquemill", "dev.cliquemill.chem", "dev.cliquemill.io");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.cliquemill");

    @Test
    void theSolverNeedsOnlyTheJdk() throws IOException {
        classes()
                .that()
                .resideInAnyPackage(SOLVER)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(ArrayUtils.add(SOLVER, "java.."))
                .check(CLASSES);
        assertThat(Files.readString(ROOT.resolve("solver-core/pom.xml"))).doesNotContain("<dependency>");
    }

    @Test
    void chemistryKnowsNothingOfSparkOrHadoop() {
        noClasses()
                .that()
                .resideInAPackage("dev.cliquemill.chem..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..", "scala..")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLineKnowsOfItself() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.cliquemill.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.cliquemill.cli..", "picocli..")
                .check(CLASSES);
    }

    @Test
    void callersAndTheEngineKnowNoOperationByName() {
        String[] operations = Operations.all().stream()
                .map(operation -> operation.getClass().getPackageName())
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAnyPackage(
                        "dev.cliquemill.cli..",
                        "..spark.engine",
                        "..spark.operation",
                        "..spark.input",
                        "..spark.setting",
                        "..spark.row")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(operations)
                .check(CLASSES);
    }

    @Test
    void innerPackagesFormNoCycle() {
        slices().matching("dev.cliquemill.(*).(*)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theApiMentionsNoInnerType() {
        DescribedPredicate<JavaClass> inner =
                resideInAPackage("dev.cliquemill..").and(resideOutsideOfPackages(API));
        List<JavaMember> members = CLASSES.that(resideInAnyPackage(API).and(modifier(JavaModifier.PUBLIC))).stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(modifier(JavaModifier.PUBLIC))
                .toList();

        assertThat(members)
                .isNotEmpty()
                .allSatisfy(member -> assertThat(member.getAllInvolvedRawTypes())
                        .as(member.getFullName())
                        .noneMatch(inner));
    }

    /** Vendors change Spark's internals. The two exceptions say why they cannot do without. */
    @Test
    void onlySparksPublicPackagesAreUsed() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Functions.class, HadoopSettings.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache.spark.sql.catalyst..",
                        "org.apache.spark.sql.execution..",
                        "org.apache.spark..internal..",
                        "org.apache.spark.deploy..",
                        "org.apache.spark.unsafe..")
                .check(CLASSES);
    }

    @Test
    void packagesAreTopicsAndSayWhich() throws IOException {
        for (String module : MODULES.subList(0, 5)) {
            for (String name : matches(module, "^package ([\\w.]+);")) {
                assertThat(name).doesNotContainPattern("\\.(utils?|common|impl|manager)\\b");
                assertThat(ROOT.resolve(module + "/src/main/java/" + name.replace('.', '/') + "/package-info.java"))
                        .exists();
            }
        }
    }

    @Test
    void aPackagesNameTellsItsModule() throws IOException {
        Map<String, String> prefixes = Map.of(
                "correspondence",
                "\\.chem\\b.*",
                "io",
                "\\.io\\b.*",
                "spark",
                "(\\.spark\\..*)?",
                "job",
                "\\.cli\\b.*");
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
