package org.smallgain.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Equations.box;
import static org.smallgain.testing.Equations.equations;
import static org.smallgain.testing.Equations.range;
import static org.smallgain.testing.Fixtures.vector;

import org.junit.jupiter.api.Test;
import org.smallgain.FalseCertificateException;
import org.smallgain.SmallGain;
import org.smallgain.exact.Rational;
import org.smallgain.model.Model;
import org.smallgain.proof.Gause;
import org.smallgain.proof.GausePermanence;
import org.smallgain.proof.PhaseLine;
import org.smallgain.proof.Proof;
import org.smallgain.proof.Step;
import org.smallgain.proof.VolterraGlobal;

/** A certificate may locate a point only roughly. The words must then claim no more. */
class EquationStoryTest {
  private static String told(Model model, Step step) throws FalseCertificateException {
    return ResultText.of(SmallGain.check(Proof.about(model).then(step).certificate()))
        .replaceAll("\\s+", " ");
  }

  private static String permanence(String k, String capacity, String threshold)
      throws FalseCertificateException {
    Rational tenth = Rational.near(0.1);
    return told(
        equations("x*(1 - x/" + k + ") - x*y/(1 + x)", "y*(2*x/(1 + x) - 1)"),
        new GausePermanence(
            new Gause("x", range(capacity), tenth, Rational.of(2), tenth, tenth),
            range(threshold)));
  }

  @Test
  void theMiddleOfAWideRangeIsNotGivenAsTheValue() throws FalseCertificateException {
    assertThat(told(equations("2 - x"), new PhaseLine(range("1..9")))).contains("below 1 to 9");
    assertThat(permanence("3", "2.9..9", "0.5..1.1"))
        .contains("K = 2.9 to 9", "x = 0.5 to 1.1")
        .containsPattern("slope, is -[0-9.]+ to [0-9.]+");
    Step volterra = new VolterraGlobal(box("1.4..1.42 0"), vector("1 1"));
    assertThat(told(equations("x*(2 - x^2)", "-y"), volterra)).contains("log(x/x_eq)");
  }

  /** H is (K - 3)/(2K). */
  @Test
  void aSlopeTooSmallForDoublesKeepsItsSign() throws FalseCertificateException {
    String k = "3.000000000000000000006";
    assertThat(permanence(k, k, "1")).contains("slope, is 1e-21.");
  }
}
