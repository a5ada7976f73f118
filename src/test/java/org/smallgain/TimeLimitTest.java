package org.smallgain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.cli.Cli;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.io.CertificateFiles;
import org.smallgain.io.InputException;
import org.smallgain.io.ModelFiles;
import org.smallgain.model.Model;
import org.smallgain.proof.Certificate;
import org.smallgain.proof.Claim;
import org.smallgain.proof.Elimination;
import org.smallgain.proof.Proof;
import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.testing.Fixtures;

class TimeLimitTest {
  private static void assertStopsWhenInterrupted(Executable work) {
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, work);
    } finally {
      Thread.interrupted();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "small-gain, three-species",
    "goh, three-species",
    "graph, solimano-beretta1982",
    "refutation, stein2013",
    "refutation, hsu1978",
    "elimination, three-species",
    "polynomial, three-species",
    "hsu-lyapunov, hsu1978",
    "dulac, hsu1978",
    "volterra, gatto-rinaldi1975"
  })
  void everyMethodStopsWhenInterrupted(String method, String study) throws InputException {
    Model model = ModelFiles.read(Path.of("casestudies", study, "model.yaml"));
    Search search = Plan.of(model, Optional.of(Method.parse(method))).get(0).search();
    assertStopsWhenInterrupted(() -> search.extend(new Draft(model)));
  }

  @Test
  void soDoesTheChecker() {
    Certificate certificate = SmallGain.verify(Fixtures.model("1 1", "-2 1; 1 -2")).certificate();
    assertStopsWhenInterrupted(() -> Proof.check(certificate));
  }

  @Test
  void aJobThatIsGivenUpIsStopped() throws InterruptedException {
    Thread caller = Thread.currentThread();
    CountDownLatch stopped = new CountDownLatch(1);
    assertThrows(
        TimeoutException.class,
        () -> TimeLimit.call(() -> spin(caller, stopped), Duration.ofDays(1)));
    assertThat(Thread.interrupted()).isTrue();
    stopped.await();
  }

  private static Object spin(Thread caller, CountDownLatch stopped) {
    caller.interrupt();
    try {
      while (true) {
        Cancellation.check();
      }
    } finally {
      stopped.countDown();
    }
  }

  @Test
  void aCheckThatRunsOutOfTimeIsNeitherValidNorInvalid(@TempDir Path folder) throws InputException {
    // The step has the checker list a million faces.
    Model model =
        Fixtures.everyGrowth(Matrix.of(20, (i, j) -> Rational.of(i == j ? -30 : -1)))
            .withGrowth(Collections.nCopies(20, Rational.ONE));
    Path proof = folder.resolve("proof.json");
    CertificateFiles.write(
        new Certificate(
            model, Claim.of(Proof.about(model).facts()), List.of(new Elimination(List.of()))),
        proof);
    Cli run = Cli.run("check", proof, "--timeout", "1e-9", "--json");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("valid").isNull()).isTrue();
  }

  @Test
  void aCheckWithTimeToSpareSucceeds(@TempDir Path folder) {
    Path proof = folder.resolve("proof.json");
    Cli.run("verify", "casestudies/three-species/model.yaml", "--certificate", proof);
    assertThat(Cli.run("check", proof, "--timeout", "1e6").exit()).isZero();
    assertThat(Cli.run("check", proof, "--timeout", "0").exit()).isEqualTo(2);
  }
}
