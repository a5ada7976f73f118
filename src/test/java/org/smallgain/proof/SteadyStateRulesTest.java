package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.smallgain.testing.Equations.box;
import static org.smallgain.testing.Equations.equations;
import static org.smallgain.testing.Fixtures.accepted;
import static org.smallgain.testing.Fixtures.assertRejected;
import static org.smallgain.testing.Fixtures.vector;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.ModelFamily;
import org.smallgain.testing.Equations;
import org.smallgain.testing.Fixtures;

class SteadyStateRulesTest {
  private static final Model ALLEE = equations("x*(-(x - 1)*(x - 5) - y)", "y*(x - 4)");
  private static final Model ROOT = equations("x*(1 - x) - y*sqrt(x)", "y*(sqrt(x) - 0.8)");

  static List<List<Rational>> rows(String text) {
    return Arrays.stream(text.split(";")).map(Fixtures::vector).toList();
  }

  private static Step stable(String point, String matrix) {
    return new StableSteadyState(box(point), rows(matrix));
  }

  @Test
  void anIrrationalEquilibriumIsEnclosed() {
    Model model = equations("x*(2 - x^2)", "-y");
    Facts facts = accepted(model, stable("1.414..1.415 0", "1 0; 0 1"));
    assertThat(facts.locallyStable()).isTrue();
    assertThat(facts.conclusion()).isEqualTo(Conclusion.UNDECIDED);
    for (String x :
        List.of("1.4143..1.415", "1.414..1.4142", "1.415..1.414", "1.4142135623730951")) {
      assertRejected("equilibrium", model, stable(x + " 0", "1 0; 0 1"));
    }
    assertRejected(
        "equilibrium", equations("x*(2 - x^2)", "1e-9 - y"), stable("1.414..1.415 0", "1 0; 0 1"));
    assertRejected("equilibrium", equations("(x - 1)^2 + 1e-6"), stable("0.9..1.2", "1"));
  }

  @Test
  void thePointMustBeWellFormedAndSmooth() {
    assertRejected("shape", ALLEE, stable("0", "1 0; 0 1"));
    assertRejected("shape", ALLEE, stable("0 0", "1 0"));
    assertRejected("shape", ALLEE, stable("0 0", "1 0; 0"));
    assertRejected("non-negative", equations("-1 - x"), stable("-1", "1"));
    assertRejected("non-negative", equations("1e400 - x"), stable("1e400", "1"));
    assertRejected("non-negative", ALLEE, stable("0..1e-9 0", "1 0; 0 1"));
    assertRejected("smooth", ROOT, stable("0 0", "1 0; 0 1"));
    assertRejected("smooth", equations("1 - x + 0/(x - 1)"), stable("1", "1"));
    assertRejected("smooth", equations("1 - x + 0*log(x - 2)"), stable("1", "1"));
  }

  @Test
  void stabilityNeedsALyapunovMatrixAndInvariantFaces() {
    assertRejected("symmetric", ALLEE, stable("0 0", "1 0.1; 0 1"));
    assertRejected("lyapunov", ALLEE, stable("1 0", "-1 0; 0 1"));
    assertRejected("lyapunov", equations("x*(x - 1)"), stable("1", "-1"));
    assertRejected("lyapunov", equations("x*(1 - y)", "y*(x - 1)"), stable("1 1", "1 0; 0 1"));
    assertRejected("faces", equations("-x - y/10", "-y"), stable("0 0", "1 0; 0 1"));
  }

  @Test
  void graphWeightsMustMakeTheJacobianDiagonallyStable() {
    Model model = equations("x*(1.1 - x/10 - y)", "y*(2*x - 1.9 - y/10)");
    assertThat(accepted(model, new LocalGraph(box("1 1"), vector("2 1"))).locallyStable()).isTrue();
    assertRejected("lyapunov", model, new LocalGraph(box("1 1"), vector("1 2")));
    assertRejected("shape", model, new LocalGraph(box("1 1"), vector("1")));
  }

  private static Step unstable(String point, String matrix, String shift, String direction) {
    return new UnstableSteadyState(
        box(point), rows(matrix), Rational.parse(shift), vector(direction));
  }

  @Test
  void instabilityNeedsAnInertiaWitnessAndAStartThatIsAttracted() {
    Model repels = equations("x*(x - 1)");
    assertThat(accepted(repels, unstable("1", "-1", "0", "1")).conclusion())
        .isEqualTo(Conclusion.REFUTED);
    Model logistic = equations("x*(1 - x)");
    assertRejected("attracts", logistic, unstable("0", "-1", "0", "1"));
    assertRejected("inertia", logistic, unstable("1", "-1", "-2", "1"));
    assertRejected("inertia", logistic, unstable("1", "1", "0", "1"));
    assertRejected("inertia", logistic, unstable("1", "1", "0", "0"));
    assertRejected("inertia", logistic, unstable("1", "-1", "0", "1"));
    Model sink = equations("1 - x", "1 - y");
    assertRejected("inertia", sink, unstable("1 1", "0 1; 1 0", "2", "1 -1"));
    assertRejected("symmetric", sink, unstable("1 1", "0 1; 2 0", "2", "1 -1"));
    assertRejected("shape", repels, unstable("1", "-1", "0", "1 1"));
  }

  @Test
  void rivalsMustBeDistinctAndEachAttractAStart() {
    assertThat(accepted(ALLEE, new RivalSteadyStates(box("4 3"), box("0 0"))).conclusion())
        .isEqualTo(Conclusion.REFUTED);
    assertThat(accepted(ALLEE, new RivalSteadyStates(box("0 0"), box("4 3"))).conclusion())
        .isEqualTo(Conclusion.REFUTED);
    assertRejected("distinct", ALLEE, new RivalSteadyStates(box("4 3"), box("4 3")));
    assertRejected(
        "distinct", ALLEE, new RivalSteadyStates(box("4 3"), box("3.999..4.001 2.99..3.01")));
    assertRejected("attracts", ALLEE, new RivalSteadyStates(box("5 0"), box("4 3")));
    assertRejected("attracts", equations("x^2*(1 - x)"), new RivalSteadyStates(box("1"), box("0")));
    assertRejected(
        "attracts",
        equations("x*(1 - x)", "x - x*y - y"),
        new RivalSteadyStates(box("1 0.5"), box("0 0")));
  }

  private static Step polygon(String corners) {
    return new RepellingPolygon(box("2 2"), corners.isEmpty() ? List.of() : rows(corners));
  }

  @Test
  void aPolygonMustSurroundTheEquilibriumAndBeCrossedOutwardEverywhere() {
    Model source = equations("x - 2", "y - 2");
    String square = "1 1; 3 1; 3 3; 1 3";
    assertThat(accepted(source, polygon(square)).conclusion()).isEqualTo(Conclusion.REFUTED);
    assertRejected("shape", source, polygon(""));
    assertRejected("shape", source, polygon("1 1; 3; 3 3"));
    assertRejected("positive", source, polygon("0 1; 3 1; 3 3; 1 3"));
    assertRejected("around", equations("2 - x", "2 - y"), polygon("1 3; 3 3; 3 1; 1 1"));
    assertRejected("outward", equations("2 - x", "2 - y"), polygon(square));
    // This spiral is tangent to the square at its corners, and crosses it outward elsewhere.
    assertRejected("outward", equations("x - y", "x + y - 4"), polygon(square));
    assertRejected("outward", equations("x + y - 4", "y - x"), polygon(square));
    assertRejected("positive", source, polygon("1 0; 3 1; 3 3; 1 3"));
    assertRejected("around", source, polygon("1 1; 3 1; 3 3"));
    assertRejected("model", equations("x - 2"), polygon(square));
    String thousandTurns = (square + ";").repeat(1_000);
    assertThat(accepted(source, polygon(thousandTurns)).conclusion()).isEqualTo(Conclusion.REFUTED);
    assertRejected("shape", source, polygon(thousandTurns + "1 2"));
    assertRejected("outward", equations("x - 2", "(y - 2)*(x - 2)^2"), polygon(square));
    assertRejected("equilibrium", equations("x - 2.1", "y - 2"), polygon(square));
    assertRejected("defined", equations("x - 2 + 0/(x - 1.5)", "y - 2"), polygon(square));
  }

  private static Step exit(String point, String order, String... survival) {
    return new BoundaryExit(
        "x",
        vector(point),
        Rational.parse(order),
        Arrays.stream(survival).findFirst().map(Equations::box));
  }

  @Test
  void anExitWarnsAndWithASurvivingStateRefutes() {
    assertThat(accepted(ROOT, exit("0 1", "0.5")).conclusion()).isEqualTo(Conclusion.UNDECIDED);
    assertThat(accepted(ROOT, exit("0 1", "0.5", "0.64 0.288")).conclusion())
        .isEqualTo(Conclusion.REFUTED);
    assertRejected("shape", ROOT, exit("0", "0.5"));
    assertRejected("boundary", ROOT, exit("1 1", "0.5"));
    assertRejected("boundary", ROOT, exit("0 0", "0.5"));
    assertRejected("order", ALLEE, exit("0 1", "1"));
    assertRejected("continuous", ROOT, exit("0 1", "0.75"));
    assertRejected("continuous", equations("-1", "1/x"), exit("0 1", "0"));
    assertRejected("falling", ROOT, exit("0 1", "0"));
    assertRejected("attracts", ROOT, exit("0 1", "0.5", "1 0"));
    Model doomed = equations("-x - (y - 2)^2*x^2 - (y - 2)^2", "2 - y");
    assertRejected("attracts", doomed, exit("0 1", "0", "0 2"));
    assertRejected("faces", equations("2 - x - y", "y*(x - 1)"), exit("0 3", "0", "1 1"));
    Model singular = equations("x*(1 - x) - y*sqrt(x)", "y*(sqrt(x) - 0.8)/(y - 9)^2");
    assertRejected("faces", singular, exit("0 1", "0.5", "0.64 0.288"));
  }

  @Test
  void anEnclosureIsFoundWhateverTheOrderOfTheEquations() {
    Model model = equations("2 - y^2", "x^2 - 2 + (2 - y^2)");
    Step step = stable("1.414..1.415 1.414..1.415", "3 -1; -1 2");
    assertThat(accepted(model, step).locallyStable()).isTrue();
  }

  @Test
  void aModelWithoutExactGrowthRatesHasNoField() {
    Step step = stable("1", "1");
    LotkaVolterra logistic = Fixtures.model("1", "-1");
    assertThat(accepted(logistic, step).locallyStable()).isTrue();
    assertRejected("formula", new ModelFamily(logistic, Rational.near(0.1)), step);
    assertRejected("formula", Fixtures.everyGrowth(Fixtures.matrix("-1")), step);
  }

  @Test
  void aVerdictAboutAllSpeciesIsNotTakenForOneAboutTheRemaining() {
    Facts known =
        new Facts(Fixtures.model("1 -1", "-1 0; 0 -1"))
            .withBounded()
            .withExclusion(BitSet.valueOf(new long[] {2}));
    assertThatThrownBy(() -> new VolterraGlobal(box("1 0"), vector("1 1")).check(known))
        .isInstanceOf(Rejection.class)
        .hasMessageContaining("'shape'");
  }
}
