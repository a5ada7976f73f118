package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Equations.box;
import static org.smallgain.testing.Equations.equations;
import static org.smallgain.testing.Equations.range;
import static org.smallgain.testing.Fixtures.accepted;
import static org.smallgain.testing.Fixtures.assertRejected;
import static org.smallgain.testing.Fixtures.vector;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Model;

/**
 * In Rosenzweig and MacArthur's model as written here, x* is 1 and the equilibrium turns at K = 3.
 */
class GauseRulesTest {
  private static final String PREDATOR = "y*(2*x/(1 + x) - 1)";
  private static final Range ONE = range("1");

  private static Model rosenzweig(String k) {
    return equations("x*(1 - x/" + k + ") - x*y/(1 + x)", PREDATOR);
  }

  private static Gause gause(String capacity) {
    return gause(capacity, "0.1 2 0.1 0.1");
  }

  private static Gause gause(String capacity, String numbers) {
    List<Rational> v = vector(numbers);
    return new Gause("x", range(capacity), v.get(0), v.get(1), v.get(2), v.get(3));
  }

  @Test
  void theHypothesesGiveBoundednessAndPersistenceAndNoVerdict() {
    Facts facts =
        accepted(rosenzweig("5"), new GausePermanence(gause("4.9..5.1"), range("0.9..1.1")));
    assertThat(List.of(facts.bounded(), facts.persists(0), facts.persists(1))).containsOnly(true);
    assertThat(facts.conclusion()).isEqualTo(Conclusion.UNDECIDED);
  }

  @ParameterizedTest
  @CsvSource({
    "defined, x*(1 - x/2)*(x - 7)/(x - 7) - x*y, y*(x - 1)",
    "formula, x/0, y*(x - 1)",
    "form, x*(1 - x/2) - x*y^2, y*(x - 1)",
    "form, x*(1 - x/2) - x*y, y*(x - 1 - 1e-9*y)",
    "response, x*(1 - x/2) - x*y*(1 - x/1000), y*(x - 1)",
    "capacity, x*(1 - x/2)*(1 - x/1e9) - x*y, y*(x - 1)",
    "capacity, x*(1 - x/2)*(x - 1.5)^2 - x*y, y*(x - 1)",
    "lipschitz, x*(1 - x/2) - x*y - 1e-9*y*sqrt(x), y*(x - 1)",
    "recovery, x^2*(1 - x/2) - x*y, y*(x - 1)",
    "starvation, x*(1 - x/2) - x*y, y*x*(x - 1)",
    "threshold, x*(1 - x/2) - x*y, y*(x - 1)*(1.9 - x)",
    "threshold, x*(1 - x/2) - x*y, y*(x - 1)*(2 - x)",
    "threshold, x*(1 - x/2) - x*y, y*(x - 1.00000000000000000001)"
  })
  void eachHypothesisIsNeeded(String obligation, String prey, String predator) {
    assertRejected(obligation, equations(prey, predator), new GausePermanence(gause("2"), ONE));
  }

  @Test
  void theWitnessesMustBeWellFormed() {
    Model model = rosenzweig("2");
    for (String numbers : List.of("0 2 0.1 0.1", "0.1 2 0 0.1", "0.1 2 0.1 0")) {
      assertRejected("positive", model, new GausePermanence(gause("2", numbers), ONE));
    }
    for (String capacity : List.of("2.1..1.9", "0..3", "1.9", "2.1..3")) {
      assertRejected("capacity", model, new GausePermanence(gause(capacity), ONE));
    }
    for (String threshold : List.of("1.1..0.9", "0..1.5", "0.5..2", "0.5")) {
      assertRejected("threshold", model, new GausePermanence(gause("2"), range(threshold)));
    }
    assertRejected("threshold", rosenzweig("1"), new GausePermanence(gause("0.9..1.1"), ONE));
    assertRejected("threshold", rosenzweig("1"), new GausePermanence(gause("1..1.1"), ONE));
    assertRejected("formula", model, new GausePermanence(gause("1..1e9999"), ONE));
    assertRejected("model", equations("x*(1 - x)"), new PredatorFree(gause("1")));
    Gause stranger = new Gause("z", ONE, Rational.ONE, Rational.ONE, Rational.ONE, Rational.ONE);
    assertRejected("species", model, new PredatorFree(stranger));
  }

  @Test
  void hsusFunctionWorksUpToTheTieAndNoFurther() {
    Facts facts = accepted(rosenzweig("2"), new HsuLyapunov(gause("2"), ONE));
    assertThat(facts.conclusion()).isEqualTo(Conclusion.PROVED);
    assertThat(facts.equilibrium()).contains(box("1 1"));
    String past = "2.000000000000000000001";
    assertRejected("isocline", rosenzweig(past), new HsuLyapunov(gause(past), ONE));
  }

  @Test
  void anIsoclineThatRisesAnywhereItMattersIsRejected() {
    // G = 1 + (1 - x)(3 - 2x)(2 - x) falls through G(1) = 1, but is above it between 1.5 and 2.
    Model bump = equations("x*(1 + (1 - x)*(3 - 2*x)*(2 - x) - y)", "y*(x - 1)");
    assertRejected("isocline", bump, new HsuLyapunov(gause("2.2..2.5"), ONE));
    assertRejected("isocline", bump, new HsuLyapunov(gause("2.2..2.5"), range("0.9..2.1")));
  }

  @Test
  void dulacTakesTheTieWithItsOneBeta() {
    Rational beta = Rational.of(2, 3);
    assertThat(accepted(rosenzweig("3"), new Dulac(gause("3"), ONE, beta)).equilibrium())
        .contains(box("1 4/3"));
    for (String off : List.of("1e-20", "-1e-20")) {
      assertRejected(
          "divergence", rosenzweig("3"), new Dulac(gause("3"), ONE, beta.add(Rational.parse(off))));
    }
  }

  @Test
  void thePredatorDiesOutUpToTheTie() {
    assertThat(accepted(rosenzweig("1"), new PredatorFree(gause("1"))).equilibrium())
        .contains(box("1 0"));
    String past = "1.000000000000000000001";
    assertRejected("decline", rosenzweig(past), new PredatorFree(gause(past)));
    assertRejected("decline", rosenzweig("1.05"), new PredatorFree(gause("0.9..1.1")));
  }

  @Test
  void aCycleNeedsAnIsoclineThatRisesStrictly() {
    String past = "3.000000000000000000001";
    assertThat(accepted(rosenzweig(past), new GauseCycle(gause(past), ONE)).conclusion())
        .isEqualTo(Conclusion.REFUTED);
    assertRejected("rising", rosenzweig("3"), new GauseCycle(gause("3"), ONE));
    assertRejected("rising", rosenzweig("2.9"), new GauseCycle(gause("2.9"), range("0.5..1.1")));
  }

  @Test
  void anInexactThresholdGivesAnEnclosureOrARejection() {
    Range threshold = range("0.99..1.01");
    Range predator =
        accepted(rosenzweig("1.5"), new HsuLyapunov(gause("1.5"), threshold))
            .equilibrium()
            .orElseThrow()
            .get(1);
    assertThat(predator.contains(range("2/3"))).isTrue();
    assertThat(range("0.6..0.7").contains(predator)).isTrue();
    Model vast = equations("x*(1 - x/1.5) - 1e-400*x*y", PREDATOR);
    assertRejected("formula", vast, new HsuLyapunov(gause("1.5"), threshold));
  }

  @Test
  void thePreyMayComeSecond() {
    Model model = equations("x*(2*y/(1 + y) - 1)", "y*(1 - y/3) - x*y/(1 + y)");
    Gause x = gause("3");
    Gause y = new Gause("y", x.capacity(), x.rare(), x.attack(), x.refuge(), x.death());
    assertThat(accepted(model, new Dulac(y, ONE, Rational.of(2, 3))).equilibrium())
        .contains(box("4/3 1"));
    assertRejected("form", model, new Dulac(x, ONE, Rational.of(2, 3)));
  }

  /** With beta = 0 the divergence is x G', which here is positive on one side of x* = 1 alone. */
  @Test
  void dulacLooksAtBothSidesOfTheThreshold() {
    for (String isocline : List.of("4 - (x - 0.5)^2", "4 - (x - 1.5)^3 + (x - 1.5)/100")) {
      Model model = equations("x*(" + isocline + " - y)", "y*(x - 1)");
      assertRejected("divergence", model, new Dulac(gause("2.4..3.2"), ONE, Rational.ZERO));
    }
  }

  /** Neither a rising response nor a monotone h is needed: this response is humped. */
  @Test
  void aHumpedResponseQualifies() {
    Model model = equations("x*(1 - x/2) - x*y/(1 + x^2)", "y*(x/(1 + x^2) - 0.3)");
    assertThat(accepted(model, new GausePermanence(gause("2"), range("1/3"))).persists(1)).isTrue();
  }
}
