package org.puzzlekit.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.puzzlekit");

  private static String inProject(String name) {
    return "org.puzzlekit." + name + "..";
  }

  @ParameterizedTest
  @CsvSource({
    "model, model",
    "api, api model",
    "toolkit, toolkit api model",
    "format, format toolkit api model",
    "batch, batch api model",
    "solver, solver model",
    "kind, kind solver api model",
    "testkit, testkit api model",
    "cli, cli batch api model"
  })
  void aModuleKnowsOnlyWhatIsBelowIt(String module, String allowed) {
    String[] packages =
        Stream.of(allowed.split(" ", -1)).map(ArchitectureTest::inProject).toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(inProject(module))
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.puzzlekit..").and(not(resideInAnyPackage(packages))))
        .check(CLASSES);
  }

  @Test
  void noFormatKnowsAnother() {
    slices().matching("org.puzzlekit.format.(*)..").should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void noKindKnowsAnother() {
    slices().matching("org.puzzlekit.kind.(*)..").should().notDependOnEachOther().check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({"cli", "batch"})
  void theCommandLineAndTheBatchKnowNoKind(String module) {
    noClasses()
        .that()
        .resideInAPackage(inProject(module))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            inProject("model.crossword"),
            inProject("model.nonogram"),
            inProject("kind"),
            inProject("solver"))
        .check(CLASSES);
  }

  @Test
  void ourFormatsHaveNoAccessThatOthersLack() {
    noClasses()
        .that()
        .resideOutsideOfPackages(inProject("api"), inProject("batch"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(inProject("api.internal"))
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLineOwnsTheProcess() {
    noClasses()
        .that()
        .resideOutsideOfPackage(inProject("cli"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ch.qos.logback..", "picocli..")
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({"batch.input, batch.work", "batch.input, batch.output", "batch.work, batch.output"})
  void aStageKnowsNoLaterOne(String stage, String later) {
    noClasses()
        .that()
        .resideInAPackage(inProject(stage))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(inProject(later))
        .check(CLASSES);
  }

  @Test
  void onlyThePublisherGivesAFileItsName() {
    noClasses()
        .that()
        .resideInAPackage(inProject("batch"))
        .and()
        .haveNameNotMatching(".*\\.Publisher(\\$.*)?")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "writes to a named file",
                call ->
                    call.getTarget()
                        .getFullName()
                        .matches(
                            ".*\\.(StagedFile.(create|replace)|RealPaths.openStream|Files.(newOutputStream|write|move|copy|createDir|delete)).*")))
        .check(CLASSES);
  }

  @Test
  void theModelTouchesNoFiles() {
    noClasses()
        .that()
        .resideInAPackage(inProject("model"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.nio.channels..")
        .check(CLASSES);
  }

  @Test
  void noUnexportedPackageHasMoreThanFifteenClasses() throws IOException {
    Set<String> exported = new HashSet<>();
    try (Stream<Path> files =
        Files.find(
            Path.of(".."),
            6,
            (path, attributes) -> path.endsWith("src/main/java/module-info.java"))) {
      for (Path file : files.toList()) {
        Pattern.compile("exports ([\\w.]+);")
            .matcher(Files.readString(file))
            .results()
            .forEach(found -> exported.add(found.group(1)));
      }
    }
    Map<String, Long> sizes =
        CLASSES.stream()
            .filter(
                type ->
                    type.isTopLevelClass()
                        && !type.getSimpleName().equals("package-info")
                        && !exported.contains(type.getPackageName()))
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
    assertThat(sizes)
        .containsKey("org.puzzlekit.cli")
        .allSatisfy((name, size) -> assertThat(size).as(name).isLessThanOrEqualTo(15));
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.puzzlekit.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
