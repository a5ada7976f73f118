package org.smallgain.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.proof.Facts;
import org.smallgain.proof.Proof;
import org.smallgain.proof.Rejection;
import org.smallgain.proof.Step;

/** Short ways to write models and proofs in tests. */
public final class Fixtures {
  private Fixtures() {}

  /** A file of {@code src/test/resources/cases}. */
  public static Path caseFile(String name) {
    return Path.of("src/test/resources/cases", name + ".yaml");
  }

  /** Numbers parted by spaces: {@code "1 -0.5 2/3"}. */
  public static List<Rational> vector(String numbers) {
    return Arrays.stream(numbers.trim().split(" +")).map(Rational::parse).toList();
  }

  /** Rows parted by semicolons: {@code "-1 0; 1 -2"}. */
  public static Matrix matrix(String rows) {
    return Matrix.ofRows(
        Arrays.stream(rows.split(";")).map(r -> Matrix.Row.dense(vector(r))).toList());
  }

  /** A model whose species are x1, x2 and so on. */
  public static LotkaVolterra model(String growth, String rows) {
    return everyGrowth(matrix(rows)).withGrowth(vector(growth));
  }

  /** A model whose numbers are the short decimals of these doubles. */
  public static LotkaVolterra model(double[] growth, double[][] a) {
    return everyGrowth(Matrix.of(a.length, (i, j) -> Rational.near(a[i][j])))
        .withGrowth(Arrays.stream(growth).mapToObj(Rational::near).toList());
  }

  /** A model with no growth rates. */
  public static LotkaVolterra everyGrowth(Matrix a) {
    List<String> species = IntStream.rangeClosed(1, a.size()).mapToObj(i -> "x" + i).toList();
    return new LotkaVolterra("test", species, Optional.empty(), a);
  }

  /** The facts that these steps prove. */
  public static Facts accepted(Model model, Step... steps) {
    Proof proof = Proof.about(model);
    for (Step step : steps) {
      proof = proof.then(step);
    }
    return proof.facts();
  }

  /** Asserts that the last step, and no other, fails, on this obligation, and that it is named. */
  public static void assertRejected(String obligation, Model model, Step... steps) {
    Rejection rejection = assertThrows(Rejection.class, () -> accepted(model, steps));
    assertThat(rejection.obligation()).as(rejection.getMessage()).isEqualTo(obligation);
    assertThat(rejection.getMessage())
        .startsWith("step " + steps.length + " (" + steps[steps.length - 1].rule() + ")");
  }
}
