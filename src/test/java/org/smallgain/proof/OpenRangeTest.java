package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.smallgain.exact.Polynomial;
import org.smallgain.exact.Rational;
import org.smallgain.io.CertificateFiles;
import org.smallgain.io.InputException;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.PolynomialLyapunov.Squares;
import org.smallgain.testing.Fixtures;

/**
 * The three-species example is globally stable for every k from 0 to 57. These are the hypotheses
 * of "A segment of models" in {@code proofs/polynomial.md}.
 */
class OpenRangeTest {
  private static final Path STUDY = Path.of("casestudies/open-range");

  private record End(LotkaVolterra model, PolynomialLyapunov step) {}

  record StoredSquares(
      List<Integer> shares, List<List<Integer>> monomials, List<List<String>> rows) {
    Squares exact() {
      return new Squares(
          shares,
          monomials,
          rows.stream().map(row -> row.stream().map(Rational::parse).toList()).toList());
    }
  }

  /** The stored step for this k, checked against the paper's system and not the file's own. */
  private static End end(int k) throws InputException {
    LotkaVolterra model = Fixtures.model("-1 1 " + (k + 3), "-1 1 1; 1 -2 0; 0 " + -k + " -3");
    Step step = CertificateFiles.read(STUDY.resolve("k" + k + ".json")).steps().get(0);
    assertThat(Fixtures.accepted(model, step).conclusion()).isEqualTo(Conclusion.PROVED);
    return new End(model, (PolynomialLyapunov) step);
  }

  /** The remainder for one end's function in the other end's model. */
  private static Polynomial remainder(End function, End field, List<Squares> squares) {
    PolynomialLyapunov v = function.step();
    return new PolynomialLyapunov(v.equilibrium(), v.scale(), v.weights(), v.polynomial(), squares)
        .remainder(new ShareDynamics(field.model(), v.equilibrium(), v.scale()));
  }

  private static void requireMixedTermNegative(End a, End b, List<Squares> squares) {
    Polynomial.Sum sum = new Polynomial.Sum().add(Rational.ONE, remainder(a, b, squares));
    a.step().requireDominated(sum.add(Rational.ONE, remainder(b, a, List.of())).total());
  }

  @Test
  void bothEndsAndTheMixedTermAreNegative() throws InputException, IOException {
    End a = end(0);
    End b = end(57);
    assertThat(a.step().equilibrium()).isEqualTo(b.step().equilibrium());
    assertThat(a.step().scale()).isEqualTo(b.step().scale());
    StoredSquares[] stored =
        new ObjectMapper()
            .readValue(STUDY.resolve("mixed-squares.json").toFile(), StoredSquares[].class);
    List<Squares> squares = Arrays.stream(stored).map(StoredSquares::exact).toList();

    PolynomialLyapunov v = a.step();
    PolynomialLimits.check(
        new PolynomialLyapunov(v.equilibrium(), v.scale(), v.weights(), v.polynomial(), squares),
        b.model());
    assertThatCode(() -> requireMixedTermNegative(a, b, squares)).doesNotThrowAnyException();
    assertThatThrownBy(() -> requireMixedTermNegative(a, b, squares.subList(1, squares.size())))
        .isInstanceOf(Rejection.class);
  }

  @Test
  void theFunctionAtTheHopfPointFailsJustPastIt() throws InputException {
    LotkaVolterra unstable =
        Fixtures.model("-1 1 60.000000000000001", "-1 1 1; 1 -2 0; 0 -57.000000000000001 -3");
    Fixtures.assertRejected("decrease", unstable, end(57).step());
  }
}
