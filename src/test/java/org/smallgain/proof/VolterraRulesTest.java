package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallgain.testing.Equations.box;
import static org.smallgain.testing.Equations.equations;
import static org.smallgain.testing.Equations.formula;
import static org.smallgain.testing.Equations.range;
import static org.smallgain.testing.Fixtures.accepted;
import static org.smallgain.testing.Fixtures.assertRejected;
import static org.smallgain.testing.Fixtures.vector;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Model;
import org.smallgain.model.Span;

class VolterraRulesTest {
  private static final Model ALLEE = equations("x*(-(x - 1)*(x - 5) - y)", "y*(x - 4)");

  /** The same text with the species x and y exchanged. */
  private static String swapped(String equation) {
    return equation.replace('x', '#').replace('y', 'x').replace('#', 'y');
  }

  private static String reversed(String pair) {
    return pair.replaceFirst("(.*) (.*)", "$2 $1");
  }

  private static Step global(String point, String weights) {
    return new VolterraGlobal(box(point), vector(weights));
  }

  @ParameterizedTest
  @CsvSource({
    "PROVED, x*(2 - x^2 - y), y*(x - 1), 1 1, 1 1",
    "PROVED, x*(1 - y), y*(x - y^2), 1 1, 1 1",
    "PROVED, x*(3 - 2*x - y), y*(3 - x - 2*y), 1 1, 1 1",
    "PROVED, x*(1 - x - y), y*(x - 1), 1 0, 1 1",
    "PROVED, x*(-1 - y), y*(x - 1), 0 0, 1 1",
    "PROVED, x*(2 - 2*x - y), y*(0.5 - x - 2*y), 1 0, 1 1",
    "PROVED, x*(1 + 2*x - x^2) - x*y/(1 + x), y*(x/(1 + x) - 3 - y), 2.414..2.415 0, 1 1",
    "PROVED, x*(-0.1 + x/(1 + x) - x), y*(x/(1 + x) - 2 - y), 0 0, 1 1",
    "PROVED, x*(2 - x^3 - y), y*(x/(1 + x) + 0.5 - y), 1 1, 1 1",
    "PROVED, x*(1 - x + (y - 1)/2), y*(1 - y + (x - 1)/2), 1 1, 1 1",
    "PROVED, x*(1 - x + (1 - y)/(-2 - y)), y*(1 - y), 1 1, 1 1",
    "PROVED, -x*log(x)*(1 + 1/(1 + y)), -y*log(y), 1 1, 1 1",
    "NEUTRAL, x*(1 - y), y*(2*x - 2), 1 1, 2 1"
  })
  void theGlobalRuleConcludes(
      Conclusion verdict, String x, String y, String point, String weights) {
    Facts facts = accepted(equations(x, y), global(point, weights));
    assertThat(facts.conclusion()).isEqualTo(verdict);
    assertThat(facts.equilibrium()).contains(box(point));
    Model mirror = equations(swapped(y), swapped(x));
    assertThat(accepted(mirror, global(reversed(point), reversed(weights))).conclusion())
        .isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "positive, x*(1 - y), y*(x - 1), 1 1, -1 -1",
    "defined, x*(2 - x - y) + 0/(y - 5), y*(x - 1), 1 1, 1 1",
    "equilibrium, x*(2 - x - y), y*(x - 1), 1 2, 1 1",
    "axes, x*(1 - x) - x*y/(x + y), y*(-1 - y), 1 0, 1 1",
    "axes, x*(1 - x), (x - 1)^2 - y, 1 0, 1 1",
    "axes, x*(1 - x), y*(-1 - sqrt(x)), 1 0, 1 1",
    "saturated, x*(2 - x - y), y*(x - 1), 2 0, 1 1",
    "saturated, x*(2 - x^2 - y), y*(x^2 - 2 + 1e-30 - y), 1.414..1.415 0, 1 1",
    "descent, x*(1 - x), 0*y, 1 0, 1 1",
    "descent, x*(1 - x - 1e-9*(y - 1)*y^2), y*(1 - y), 1 1, 1 1",
    "descent, x*(-x + y), y*(-x), 0 0, 1 1",
    "descent, x*(1 - y), y*(x - 1 + (y - 1)^3), 1 1, 1 1",
    "descent, x*(1 - y)*y, y*(x - 1)*y, 1 1, 1 1",
    "descent, x*(1 - x + y), y*(-1 + x*(x - 1)^2/1e6 - y), 1 0, 1 1",
    "descent, x*(1 - y), y*(x - 1), 1 1, 2 1",
    "descent, x*(2 - x - y), y*(x - 1), 1 1, 1 1.000000000000000000001",
    "descent, x*(-(x - 1)*(x - 5) - y), y*(x - 4), 4 3, 1 1",
    "descent, x*(1 - x)*(1 - x/1e12), y*(x - y), 1 1, 1 1",
    "descent, x*(1 - x)*(x - 1e-12)/(x + 1e-12), y*(1 - y)*(1 + x), 1 1, 1 1",
    "descent, x*(1 - x + 1e-12*x*(y - 1)^2), y*(1 - y), 1 1, 1 1",
    "descent, x*(1 - x), y*(-1e-9 + y - 1e6*y^2 + (x - 1)/1e9), 1 0, 1 1",
    "descent, -x*y, y*(-1 - y*(1 + x)), 0 0, 1 1",
    "descent, x*(1 - x), 0*y, 1 1, 1 1",
    "descent, x*(1 - x - y), y*x, 0 1, 1 1",
    "saturated, x*(1 - y), y*(x - 1), 0 0, 1 1",
    "descent, x*(2 - x - y), y*(2 - x - y), 1 1, 1 1",
    "descent, x*(x - 1), y*(y - 1), 1 1, 1 1",
    "descent, x*(1 - x), y*(y - 1), 1 1, 1 1",
    "descent, x*y*(1 - x), y*(-1 - y*(1 + x)^2), 1 0, 1 1"
  })
  void eachObligationOfTheGlobalRuleIsNeeded(
      String obligation, String x, String y, String point, String weights) {
    assertRejected(obligation, equations(x, y), global(point, weights));
    assertRejected(
        obligation, equations(swapped(y), swapped(x)), global(reversed(point), reversed(weights)));
  }

  private static Step region(String level, String box) {
    return new VolterraRegion(box("4 3"), vector("0.25 0.25"), Rational.parse(level), box(box));
  }

  /** The best level is ln 2 - 1/2 = 0.193147, where the region touches the line x = 2. */
  @Test
  void theRegionOfExampleThreeEndsAtItsTangent() {
    assertThat(accepted(ALLEE, region("0.1931", "2..8 1..7")).locallyStable()).isTrue();
    assertRejected("inside", ALLEE, region("0.1932", "2..8 1..7"));
    assertRejected("descent", ALLEE, region("0.1932", "1.9..8 1..7"));
    assertRejected("inside", ALLEE, region("0.19", "2..8 1..4"));
    assertRejected("inside", ALLEE, region("0.19", "2..8 2..7"));
    assertRejected("inside", ALLEE, region("0.19", "2..6 1..7"));
    assertRejected("box", ALLEE, region("0.1", "2..1e400 1..7"));
    assertRejected("box", ALLEE, region("0.1", "2..8 0..7"));
    assertRejected("positive", ALLEE, region("0", "2..8 1..7"));
    assertRejected("box", ALLEE, region("0.1", "0..8 1..7"));
    assertRejected("box", ALLEE, region("0.001", "5..8 1..7"));
    assertRejected("shape", ALLEE, region("0.1", "2..8"));
  }

  private static Step ellipse(String matrix, String level, String box) {
    return new QuadraticRegion(
        box("2 2"), SteadyStateRulesTest.rows(matrix), Rational.parse(level), box(box));
  }

  /** There is another equilibrium at (2.5, 2), half a unit away. */
  @Test
  void anEllipseEndsAtTheNextEquilibrium() {
    Model model = equations("(2 - x)*(2.5 - x)", "2 - y");
    String box = "1..3 1..3";
    assertThat(accepted(model, ellipse("1 0; 0 1", "0.24", box)).locallyStable()).isTrue();
    assertRejected("descent", model, ellipse("1 0; 0 1", "0.2501", box));
    assertRejected("inside", model, ellipse("1 0.9; 0.9 1", "0.2", box));
    Model holed = equations("2 - x + 0/(x - 2.1)", "2 - y");
    assertRejected("defined", holed, ellipse("1 0; 0 1", "0.1", box));
    Model lengthy = equations("2 - x + (x - 2)*(1 + x + y)^50/1e99", "2 - y");
    assertRejected("formula", lengthy, ellipse("1 0; 0 1", "0.1", box));
    assertRejected("definite", model, ellipse("1 1; 1 1", "0.1", box));
    assertRejected("symmetric", model, ellipse("1 0.1; 0 1", "0.1", box));
    assertRejected("descent", equations("x - 2", "y - 2"), ellipse("1 0; 0 1", "0.1", box));
    assertRejected("descent", equations("2 - x", "y - 2"), ellipse("1 0; 0 1", "0.1", box));
    assertRejected("descent", equations("2 - y", "x - 2"), ellipse("1 0; 0 1", "0.1", box));
  }

  @Test
  void aRegionGivesItsFunctionForDrawing() {
    assertThat(((AttractionRegion) region("0.1", "2..8 1..7")).value(2, 3))
        .isCloseTo(Math.log(2) - 0.5, within(1e-12));
    assertThat(((AttractionRegion) ellipse("2 1; 1 3", "1", "1..3 1..3")).value(3, 4))
        .isCloseTo(18, within(1e-12));
  }

  @Test
  void oneSpeciesIsReadOffItsLine() {
    assertThat(accepted(equations("x*log(2/x)"), new PhaseLine(range("2"))).equilibrium())
        .contains(box("2"));
    assertThat(accepted(equations("-x^3"), new PhaseLine(Range.ZERO)).diesOut(0)).isTrue();
    assertRejected("crossing", equations("x*(1 - x)*(1 - x/1e9)"), new PhaseLine(range("1")));
    assertRejected("crossing", equations("-x*(x - 1)^2"), new PhaseLine(Range.ZERO));
    assertRejected("crossing", equations("-1 - x"), new PhaseLine(range("-1")));
    assertRejected("equilibrium", equations("-1 - x"), new PhaseLine(Range.ZERO));
    assertRejected("smooth", equations("-sqrt(x)"), new PhaseLine(Range.ZERO));
    assertRejected("model", ALLEE, new PhaseLine(range("1")));
  }

  @Test
  void aCellIsJudgedByItsPointNearestToTheEquilibrium() {
    AttractionRegion region = (AttractionRegion) region("0.1", "2..8 1..7");
    Interval around = new Interval(1, 7);
    assertThat(region.least(new Interval[] {new Interval(1, 2), around}))
        .isCloseTo(Math.log(2) - 0.5, within(1e-12));
    assertThat(region.least(new Interval[] {new Interval(8, 9), around}))
        .isCloseTo(1 - Math.log(2), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "1 - x, 0.9..1.1, true",
    "1 - x, 0.9..2, false",
    "1 - x, 0..1.1, false",
    "1 - x, 1.1..0.9, false",
    "(1 - x)*(0.95 - x)*(1.05 - x), 0.9..1.1, false",
    "(1 - x)*(x - 0.5), 0.9..1.1, false",
    "(1 - x)*(1.5 - x), 0.9..1.1, false"
  })
  void aCrossingIsSingleAndInsideItsSpan(String f, String point, boolean holds) {
    Span span = Span.of(Rational.ZERO, Rational.of(2));
    assertThat(new Crossing(formula(f), 0, range(point), span).throughZero()).isEqualTo(holds);
  }

  /** Without self-limitation, only a negative growth rate holds an absent species at zero. */
  @Test
  void anAbsentSpeciesThatDoesNotDeclineIsNotPinned() {
    assertThat(accepted(equations("x*(1 - x)", "-y"), global("1 0", "1 1")).conclusion())
        .isEqualTo(Conclusion.PROVED);
    assertRejected("descent", equations("x*(1 - x)", "0*y"), global("1 0", "1 1"));
  }
}
