package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.proof.Witnesses.bracket;
import static org.smallgain.proof.Witnesses.exactly;
import static org.smallgain.proof.Witnesses.family;
import static org.smallgain.proof.Witnesses.near;
import static org.smallgain.testing.Fixtures.accepted;
import static org.smallgain.testing.Fixtures.assertRejected;
import static org.smallgain.testing.Fixtures.everyGrowth;
import static org.smallgain.testing.Fixtures.matrix;
import static org.smallgain.testing.Fixtures.model;
import static org.smallgain.testing.Fixtures.vector;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.testing.Fixtures;

/** The refutations that point at equilibria or at growth without bound. */
class RefutationRulesTest {
  private static final String RIVALS = "-1 -2; -2 -1";

  /** At (1, 2), J is [[-1, -4], [-4, -1]], whose eigenvalues are 3 and -5. */
  private static final LotkaVolterra SADDLE = model("5 5", "-1 -2; -4 -0.5");

  private static void assertRefutes(Model model, Step step) {
    Facts facts = accepted(model, step);
    assertThat(facts.conclusion()).isEqualTo(Conclusion.REFUTED);
    assertThat(facts.bounded() || facts.locallyStable()).isFalse();
  }

  private static Step unstable(Location at, String rate, String p, String v) {
    return new UnstableEquilibrium(
        at,
        Rational.parse(rate),
        Optional.ofNullable(p)
            .map(rows -> new UnstableEquilibrium.Inertia(Witnesses.vectors(rows), vector(v))));
  }

  @Test
  void twoStrictlySaturatedStatesRefute() {
    assertRefutes(model("1 1", RIVALS), new AlternativeStates(exactly("1 0"), near("0 7")));
    assertRefutes(
        model("1 1", "-1 -1; -1 -1"),
        new AlternativeStates(exactly("0.5 0.5"), exactly("1/3 2/3")));
    assertRefutes(model("-1", "1"), new AlternativeStates(exactly("0"), exactly("1")));
    assertRefutes(model("-1", "1"), new AlternativeStates(exactly("1"), exactly("0")));
  }

  @Test
  void theStatesMustBeDistinctAndStrict() {
    LotkaVolterra rivals = model("1 1", RIVALS);
    assertRejected("distinct", rivals, new AlternativeStates(exactly("1 0"), exactly("1 0")));
    assertRejected("distinct", rivals, new AlternativeStates(near("0.5 0"), near("2 0")));
    assertRejected("saturated", rivals, new AlternativeStates(exactly("1 0"), exactly("0 0")));
    // Here x1 = 0 attracts no start, although nothing invades it.
    LotkaVolterra tie = model("0", "1");
    assertRejected("strict", tie, new AlternativeStates(exactly("0"), exactly("0")));
    assertRejected(
        "strict", model("1 2", RIVALS), new AlternativeStates(exactly("1 0"), exactly("0 2")));
    assertRejected(
        "strict", model("1 2", RIVALS), new AlternativeStates(exactly("0 2"), exactly("1 0")));
    assertRejected(
        "enclosure",
        model("1 1", "-1 -1; -1 -1"),
        new AlternativeStates(near("0.5 0.5"), near("0.25 0.75")));
  }

  @Test
  void aGrowingDisturbanceRefutes() {
    assertRefutes(SADDLE, unstable(exactly("1 2"), "3", null, null));
    assertRefutes(SADDLE, unstable(near("3 3"), "2.99", "0; -1 0", "1 -1"));
    // P is definite here, and the face is not the first species.
    assertRefutes(model("-1 -6", "0 0; 0 3"), unstable(exactly("0 2"), "5.99", "1", "-1"));
    assertRefutes(model("-1 -6", "0 0; 0 3"), unstable(exactly("0 2"), "6", null, null));
    // J is [[1, 9], [0, 1]]: this P serves it, and would not serve its transpose.
    assertRefutes(model("-10 -1", "1 9; 0 1"), unstable(exactly("1 1"), "0.1", "1; 0 100", "1 0"));
  }

  @ParameterizedTest
  @CsvSource({
    "positive, 0, , ",
    "positive, -1, 0; -1 0, 1 -1",
    "unstable, 3.00000000000000000001, , ",
    "unstable, 3, 0; -1 0, 1 -1",
    "unstable, 1, 1; 0 1, 1 -1",
    "direction, 1, 0; -1 0, 1 1",
    "direction, 1, 0; -1 0, 1 0",
    // Past every eigenvalue, a negative definite P meets the inequality.
    "direction, 4, -1; 0 -1, 1 -1",
    "shape, 1, 0, 1 -1",
    "shape, 1, 0 -1; -1 0, 1 -1",
    "shape, 1, 0; -1 0, 1"
  })
  void eachObligationOfInstabilityIsNeeded(String obligation, String rate, String p, String v) {
    assertRejected(obligation, SADDLE, unstable(exactly("1 2"), rate, p, v));
  }

  @Test
  void onlyAStrictlySaturatedEquilibriumCounts() {
    assertRejected(
        "saturated", model("-1 1", "1 0; 0 -1"), unstable(exactly("1 0"), "1", null, null));
    assertRejected("strict", model("-1 0", "1 0; 0 -1"), unstable(exactly("1 0"), "1", null, null));
    assertRejected("unstable", model("-1", "1"), unstable(exactly("0"), "1", null, null));
  }

  @Test
  void routhsTestIsForSmallExactEquilibria() {
    assertRejected("size", SADDLE, unstable(near("1 2"), "1", null, null));
    assertRefutes(allee(20), unstable(exactly("1 ".repeat(20)), "1", null, null));
    assertRejected("size", allee(21), unstable(exactly("1 ".repeat(21)), "1", null, null));
    assertRejected("size", allee(20), unstable(exactly("1 ".repeat(20)), "1e-9999", null, null));
  }

  private static LotkaVolterra allee(int n) {
    return everyGrowth(Matrix.of(n, (i, j) -> Rational.of(i == j ? 1 : 0)))
        .withGrowth(vector("-1 ".repeat(n)));
  }

  @Test
  void aDirectionOfBlowUpRefutesForAnyGrowth() {
    assertRefutes(everyGrowth(matrix("-1 2; 2 -1")), new BlowUp(near("3 5")));
    assertRefutes(model("-5 9", "2 0; 1.99 -1"), new BlowUp(exactly("0.5 0")));
  }

  @ParameterizedTest
  @CsvSource({
    "non-zero, -1 0; 0 -1, 0 0",
    "non-negative, -1 0; 0 -1, -1 -1",
    "equilibrium, -1 1; 1 -1, 1 1",
    "strict, 1 0; 1 -1, 1 0",
    "saturated, 1 -1; 2 -9, 1 0"
  })
  void eachObligationOfBlowUpIsNeeded(String obligation, String rows, String direction) {
    assertRejected(obligation, everyGrowth(matrix(rows)), new BlowUp(exactly(direction)));
  }

  @Test
  void aMeanGrowthRateThatIsAlwaysPositiveRefutes() {
    assertRefutes(model("3 -1", "-1 3; 0.5 -1.5"), new AlwaysGrowing(vector("1 2")));
    assertRefutes(model("1e-400 1", "0 0; 0 -1"), new AlwaysGrowing(vector("1 0")));
  }

  @ParameterizedTest
  @CsvSource({
    "shape, 1 1, -1 1; 1 -1, 1",
    "non-negative, -1 -1, -1 0; 0 -1, -1 -1",
    "unchecked, 1 1, -1 1; 1 -1.00000000000000000001, 1 1",
    "unchecked, 1 1, -1 1; 0 0, 1 1",
    "grows, 1 -1, -1 1; 1 -1, 1 1",
    "grows, 1 1, -1 0; 0 -1, 0 0"
  })
  void eachObligationOfSteadyGrowthIsNeeded(
      String obligation, String growth, String rows, String p) {
    assertRejected(obligation, model(growth, rows), new AlwaysGrowing(vector(p)));
  }

  @Test
  void oneFailingGrowthRefutesTheQuestionForAll() {
    Step states = new AlternativeStates(exactly("1 0"), exactly("0 1"));
    LotkaVolterra open = everyGrowth(matrix(RIVALS));
    FailingGrowth failing = new FailingGrowth(vector("1 1"), states);
    assertRefutes(open, failing);
    assertRejected("model", model("1 3", RIVALS), failing);
    assertRejected("model", open, new FailingGrowth(vector("1 1"), failing));
    assertRejected("shape", open, new FailingGrowth(vector("1"), states));
    assertRejected("equilibrium", open, new FailingGrowth(vector("2 1"), states));
    assertRejected("refutes", open, new FailingGrowth(vector("1 1"), bracket("1 1", "1 1 > 0 0")));
    assertRejected(
        "refutes", everyGrowth(matrix("-1")), new FailingGrowth(vector("1"), new SignStable()));
  }

  private static Step member(String shifts, Step... steps) {
    return new FailingMember(Optional.ofNullable(shifts).map(Fixtures::vector), List.of(steps));
  }

  @Test
  void oneFailingMemberRefutesAFamily() {
    // With r2 = 1 and both rivalries at 1.2, the weak competition of the centre turns strong.
    LotkaVolterra weak = model("1 2", "-1 -0.8; -0.8 -1");
    String shifts = "0 -0.5 0 -0.5 -0.5 0";
    Step states = new AlternativeStates(exactly("1 0"), exactly("0 1"));
    assertRefutes(family(weak, "0.5"), member(shifts, states));
    assertRefutes(family(model("1 1", RIVALS), "0"), member(null, states));
    assertRefutes(
        family(everyGrowth(matrix("-1 1; 1 -1")), "0.5"),
        member("0 0.5 0 0", new BlowUp(near("1 1"))));
    assertRefutes(
        family(model("1 -1", "0 -1; 1 0"), "0.1"),
        member(null, new GraphNeutral(List.of(), vector("1 1"), vector("1 1"))));
    assertRejected("member", family(weak, "0.49999999999999999999"), member(shifts, states));
    assertRejected("model", weak, member(shifts, states));
    assertRejected("shape", family(weak, "0.5"), member("0 0 0 0 0", states));
    assertRejected("saturated", family(weak, "0.5"), member(null, states));
    assertRejected("refutes", family(weak, "0.5"), member(shifts));
    assertRejected("refutes", family(weak, "0.5"), member(null, new Dominance(vector("1 1"))));
  }
}
