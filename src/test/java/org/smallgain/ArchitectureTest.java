package org.smallgain;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.smallgain.proof.Facts;
import org.smallgain.proof.Proof;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.smallgain");

  private static final String EXACT = "org.smallgain.exact..";
  private static final String MODEL = "org.smallgain.model..";
  private static final String PROOF = "org.smallgain.proof..";
  private static final String SEARCH = "org.smallgain.search..";
  private static final String SIMULATION = "org.smallgain.simulation..";
  private static final String ROOT = "org.smallgain";
  private static final String COMMONS_MATH = "org.apache.commons.math3..";

  private static void mayUse(String user, String... used) {
    String[] allowed =
        Stream.concat(Stream.of(user, "java..", "org.jspecify.."), Arrays.stream(used))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage(user)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(SOURCE);
  }

  @Test
  void theTrustedPackagesUseOneLibraryAndNothingElse() {
    mayUse(EXACT, "org.apache.commons.numbers.fraction..");
    mayUse(MODEL, EXACT);
    mayUse(PROOF, EXACT, MODEL);
  }

  @Test
  void dataFlowsOneWay() {
    mayUse(SIMULATION, EXACT, MODEL, COMMONS_MATH);
    mayUse(
        SEARCH,
        EXACT,
        MODEL,
        PROOF,
        SIMULATION,
        COMMONS_MATH,
        "org.ejml..",
        "org.ojalgo..",
        "org.jgrapht..");
    mayUse(ROOT, EXACT, MODEL, PROOF, SEARCH);
    mayUse("org.smallgain.study..", ROOT, COMMONS_MATH, MODEL);
    slices().matching("org.smallgain.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void nothingUsesTheCommandsOrPrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.smallgain.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.smallgain.cli..")
        .check(SOURCE);
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(SOURCE);
  }

  /** A search that waits for the common pool never ends if its callers have filled that pool. */
  @Test
  void nothingUsesAParallelStream() {
    assertThat(SOURCE.stream().flatMap(type -> type.getMethodCallsFromSelf().stream()))
        .noneMatch(call -> call.getName().matches("parallel|parallelStream|commonPool"));
  }

  @Test
  void onlyTheCheckerCanMakeFactsOrAResult() {
    assertThat(Facts.class.getConstructors()).isEmpty();
    assertThat(Proof.class.getConstructors()).isEmpty();
    assertThat(Result.class.getConstructors()).isEmpty();
    assertThat(Facts.class.getMethods()).noneMatch(m -> m.getReturnType() == Facts.class);
    assertThat(Facts.class.getDeclaredFields()).allMatch(f -> Modifier.isPrivate(f.getModifiers()));
  }
}
